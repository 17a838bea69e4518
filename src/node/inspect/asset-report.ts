/** What an asset folder holds. Every font is decoded, so that a damaged one shows. */
import { join } from 'node:path';
import { byId } from '../../builder/build-report.js';
import { messageOf } from '../../builder/message-of.js';
import { MANIFEST_FILE } from '../../font/asset-file.js';
import type { FontStyle, FontWeight } from '../../font/font-properties.js';
import type { ManifestFont } from '../../font/manifest.js';
import type { Font, LineMetrics } from '../../font/model.js';
import { readAsset } from '../../formats/assets/read-assets.js';
import { fontsOnDisk, readFolderManifest, readIfThere } from '../build/folder-manifest.js';
import { type Coverage, coverageOf } from './coverage.js';

export interface AssetFontReport extends Pick<ManifestFont, 'id' | 'files' | 'source'>, Coverage {
  family: string;
  style: FontStyle;
  weight: FontWeight;
  /** Both are `any` for a scalable font. */
  size: number | 'any';
  density: number | 'any';
  /** Of a scalable font. */
  unitsPerEm?: number;
  bytes: number;
  glyphCount: number;
  pixels: 'one-bit' | 'gray' | 'colour';
  hasOutline: boolean;
  hasKerning: boolean;
  /** In device px, or in a scalable font's units. */
  line: LineMetrics;
}

export interface AssetReport {
  kind: 'asset-folder';
  path: string;
  /** Of the sound fonts' files. */
  bytes: number;
  fonts: AssetFontReport[];
  /** A sentence for each file that would not load. */
  problems: string[];
}

function pixelKindOf({ glyphs, unitsPerEm, levels }: Font): AssetFontReport['pixels'] {
  if (glyphs.some(({ isColor }) => isColor)) return 'colour';
  if (unitsPerEm) return levels === 2 ? 'one-bit' : 'gray';
  return glyphs.some(({ pixels }) => pixels?.some((value) => value % 255)) ? 'gray' : 'one-bit';
}

function reportFont(directory: string, { id, files, source }: ManifestFont): AssetFontReport {
  const read = (name: string) => readIfThere(join(directory, name));
  const { font, properties } = readAsset(read, id);
  const characters = font.glyphs.map(({ text }) => [...text]).filter((parts) => parts.length === 1);
  return {
    id,
    family: properties.fontFamily,
    style: properties.fontStyle,
    weight: properties.fontWeight,
    size: font.unitsPerEm ? 'any' : properties.fontSize,
    density: font.unitsPerEm ? 'any' : properties.pixelDensity,
    unitsPerEm: font.unitsPerEm,
    source,
    files,
    bytes: files.reduce((sum, name) => sum + (read(name)?.length ?? 0), 0),
    glyphCount: font.glyphs.length,
    pixels: pixelKindOf(font),
    hasOutline: !!font.outlineWidth || font.glyphs.some(({ outline }) => outline),
    hasKerning: font.kerning.values.some(Boolean),
    line: font.line,
    ...coverageOf(characters.map(([character]) => character.codePointAt(0) as number)),
  };
}

/** With `onlyFile`, just the font that this file belongs to. */
export function reportAssets(directory: string, onlyFile?: string): AssetReport {
  const problems: string[] = [];
  // Files that were copied in by hand load too, so they are shown with those that the manifest lists.
  const found = new Map(fontsOnDisk(directory).map((font) => [font.id, font]));
  try {
    const { fonts, damage } = readFolderManifest(directory);
    for (const font of fonts) found.set(font.id, font);
    if (damage) problems.push(`${MANIFEST_FILE}: ${damage}`);
  } catch (error) {
    problems.push(`${MANIFEST_FILE}: ${messageOf((error as Error).cause ?? error)}`);
  }

  const listed = [...found.values()].filter(({ files }) => !onlyFile || files.includes(onlyFile));
  if (!listed.length && !problems.length) {
    throw new Error(
      onlyFile
        ? `${join(directory, onlyFile)} is damaged, or part of no font`
        : `${directory} holds no font assets`,
    );
  }
  const fonts = listed.sort(byId).flatMap((entry) => {
    try {
      return reportFont(directory, entry);
    } catch (error) {
      problems.push(messageOf(error));
      return [];
    }
  });
  return {
    kind: 'asset-folder',
    path: directory,
    bytes: fonts.reduce((sum, font) => sum + font.bytes, 0),
    fonts,
    problems,
  };
}
