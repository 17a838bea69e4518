import { statSync } from 'node:fs';
import { LAST_CODE_POINT } from '../../builder/characters/ranges.js';
import { sourceOfBytes, tagAt, viewOf } from '../../builder/faces/byte-source.js';
import type { FaceInfo } from '../../builder/faces/face-info.js';
import { type FontFile, fontFileError, type Wrapper } from '../../builder/faces/font-file.js';
import { readTables } from '../../builder/faces/sfnt-tables.js';
import { LayoutTable } from '../../shaping/layout-table.js';
import { checkFace, loadFontFile } from '../fonts/load-face.js';
import { openFace } from '../freetype/rasterizer.js';
import { type Coverage, coverageOf } from './coverage.js';

export interface FaceReport extends FaceInfo, Coverage {
  /** What its glyphs are made of, such as `TrueType outlines`. */
  glyphKind: string;
  /** OpenType tags, as `features` takes them. */
  features: string[];
  hasKerning: boolean;
}

export interface FontFileReport {
  kind: 'font-file';
  path: string;
  bytes: number;
  format: 'ttf' | 'otf' | 'collection' | 'bdf' | 'pcf';
  /** Outermost first. */
  wrappers: Wrapper[];
  faces: FaceReport[];
}

/** By the table that holds them. */
const GLYPH_KINDS = {
  CBDT: 'colour bitmaps',
  sbix: 'colour bitmaps',
  glyf: 'TrueType outlines',
  'CFF ': 'CFF outlines',
  CFF2: 'CFF2 outlines',
};

function readLayout({ bytes, format }: FontFile, index: number) {
  if (format !== 'sfnt') return { glyphKind: 'bitmaps', features: [], hasKerning: false };
  checkFace(bytes, index);
  const tables = readTables(sourceOfBytes(bytes))[index];
  const features = ['GSUB', 'GPOS'].flatMap((tag) => {
    const table = tables.get(tag);
    return table
      ? new LayoutTable(tag, bytes.subarray(table.offset, table.offset + table.length)).featureTags()
      : [];
  });
  return {
    glyphKind: Object.entries(GLYPH_KINDS).find(([tag]) => tables.has(tag))?.[1] ?? 'bitmaps',
    features: [...new Set(features)].filter((tag) => /^\w{4}$/.test(tag)).sort(),
    hasKerning: tables.has('kern') || features.includes('kern'),
  };
}

function reportFace(path: string, file: FontFile, face: FaceInfo): FaceReport {
  let layout: ReturnType<typeof readLayout>;
  try {
    layout = readLayout(file, face.index);
  } catch (error) {
    throw fontFileError(path, error);
  }
  const source = {
    family: face.family,
    file: path,
    faceIndex: face.index,
    syntheticBold: false,
    syntheticItalic: false,
  };
  const codePoints = openFace(source, { ...file, faceIndex: face.index }).codePointsIn(0, LAST_CODE_POINT);
  return { ...face, ...layout, ...coverageOf(codePoints) };
}

const SFNT_FORMATS: Record<string, FontFileReport['format']> = { OTTO: 'otf', ttcf: 'collection' };

/** Rejects, as a build would, for a file that is cut or damaged. */
export async function reportFontFile(path: string): Promise<FontFileReport> {
  const file = await loadFontFile(path);
  return {
    kind: 'font-file',
    path,
    bytes: statSync(path).size,
    format: file.format === 'sfnt' ? (SFNT_FORMATS[tagAt(viewOf(file.bytes), 0)] ?? 'ttf') : file.format,
    wrappers: file.wrappers,
    faces: file.faces.map((face) => reportFace(path, file, face)),
  };
}
