import type { FaceInfo } from '../../builder/faces/face-info.js';
import { recognise } from '../../builder/faces/font-file.js';
import { lookOf } from '../../builder/spec/look-of.js';
import { FormatError } from '../../formats/common/format-error.js';
import { isTga } from '../../formats/images/tga.js';
import { importFont } from '../../formats/import-font.js';
import {
  blankGlyph,
  finishImport,
  type ImportedFont,
  type ImportOptions,
} from '../../formats/reading/imported-font.js';
import type { SheetOptions } from '../../formats/sheets/read-sheet.js';
import { openFromDisk } from './open-file.js';

export type FileImportOptions = Omit<SheetOptions, 'file'>;

/** The rasterizer reads fonts that are pixels already. Unlike a build, an import keeps blank and control cells. */
async function readBitmapFont(file: string, face: FaceInfo, options: ImportOptions): Promise<ImportedFont> {
  const { createFreeTypeRasterizer } = await import('../freetype/rasterizer.js');
  const { family, style, pixelSizes, index: faceIndex } = face;
  const wanted = (options.size ?? 0) * (options.density ?? 1);
  const size = pixelSizes.includes(wanted) ? wanted : pixelSizes[0];
  const source = { family, file, faceIndex, syntheticBold: false, syntheticItalic: false };
  const typeface = await createFreeTypeRasterizer().open(source);
  const strike = typeface.strike({ size, density: 1, look: lookOf({}) });
  const spaceWidth = strike.glyph(' ')?.advance ?? 0;
  const glyphs = typeface.codePointsIn(0, 0x10ffff).map((codePoint) => {
    const text = String.fromCodePoint(codePoint);
    return strike.glyph(text) ?? blankGlyph(text, spaceWidth);
  });
  const weight = face.weight === 400 ? 'normal' : face.weight === 700 ? 'bold' : face.weight;
  return finishImport({ file, family, style, weight, size, line: strike.line, glyphs, notices: [] }, options);
}

/** Reads whatever `bitmaptext import` takes, told apart by content. */
export async function importFile(path: string, options: FileImportOptions = {}): Promise<ImportedFont> {
  const { bytes, ...source } = await openFromDisk(path);
  // A TGA may start with the four bytes of a TrueType font.
  if (!recognise(bytes) || isTga(bytes)) return importFont(bytes, { ...options, ...source });
  const { readFaces } = await import('../fonts/read-font.js');
  const [face] = await readFaces(path);
  if (face.pixelSizes.length) return readBitmapFont(path, face, options);
  throw new FormatError(
    path,
    undefined,
    'it is an outline font; use "bitmaptext build --font FILE --size N"',
  );
}
