import { type FontFile, recognise } from '../../builder/faces/font-file.js';
import { inflate } from '../../builder/faces/inflate.js';
import { readCodes } from '../../builder/faces/x11-charsets.js';
import { lookOf } from '../../builder/spec/look-of.js';
import { FormatError } from '../../formats/common/format-error.js';
import { MAX_FILE_BYTES } from '../../formats/common/limits.js';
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

const ZLIB_START = 0x78;

function encodingNotices(
  file: string,
  { bytes, format, faces: [face] }: FontFile,
  kept: number,
  encoding?: string,
) {
  if (format === 'sfnt') return [];
  const notices = face.encodingDoubt && !encoding ? [`${file}: ${face.encodingDoubt}`] : [];
  // FreeType takes a PCF's glyph 0 for the missing-character glyph, so one short is no loss.
  const lost = readCodes(bytes, format).size - kept;
  if (lost > 1) {
    notices.push(
      `${file} has ${lost} glyphs whose codes are no known characters in ${JSON.stringify(encoding ?? face.charset)}; they are left out. If that is not its encoding, give --encoding.`,
    );
  }
  return notices;
}

/** The rasterizer reads fonts that are pixels already. Unlike a build, an import keeps blank and control cells. */
async function readBitmapFont(file: string, font: FontFile, options: ImportOptions): Promise<ImportedFont> {
  const { createFreeTypeRasterizer } = await import('../freetype/rasterizer.js');
  const { encoding } = options;
  const [face] = font.faces;
  const { family, style, pixelSizes, index: faceIndex } = face;
  const wanted = (options.size ?? 0) * (options.density ?? 1);
  const size = pixelSizes.includes(wanted) ? wanted : pixelSizes[0];
  const source = { family, file, faceIndex, encoding, syntheticBold: false, syntheticItalic: false };
  const typeface = await createFreeTypeRasterizer().open(source);
  const strike = typeface.strike({ size, density: 1, look: lookOf({}) });
  const spaceWidth = strike.glyph(' ')?.advance ?? 0;
  const glyphs = typeface.codePointsIn(0, 0x10ffff).map((codePoint) => {
    const text = String.fromCodePoint(codePoint);
    return strike.glyph(text) ?? blankGlyph(text, spaceWidth);
  });
  const weight = face.weight === 400 ? 'normal' : face.weight === 700 ? 'bold' : face.weight;
  const notices = encodingNotices(file, font, glyphs.length, encoding);
  return finishImport({ file, family, style, weight, size, line: strike.line, glyphs, notices }, options);
}

/** The content of a gzip or zlib file, and any other as it is. */
async function unpacked(bytes: Uint8Array, path: string): Promise<Uint8Array> {
  const isGzip = recognise(bytes) === 'gzip';
  if (!isGzip && bytes[0] !== ZLIB_START) return bytes;
  const content = await inflate(bytes, isGzip ? 'gzip' : 'deflate', MAX_FILE_BYTES).catch((error) => {
    // One byte is too little to know zlib by.
    if (!isGzip) return bytes;
    throw new FormatError(path, undefined, error.message);
  });
  if (content) return content;
  throw new FormatError(
    path,
    undefined,
    `it unpacks to over ${MAX_FILE_BYTES / 2 ** 20} MB, which is the limit`,
  );
}

/** The web's name for an encoding that may be given as `cp932`. Throws, suggesting near names, for an unknown one. */
export async function standardEncodingName(encoding: string): Promise<string | undefined> {
  const { decoderFor, encodingName } = await import('../../builder/characters/legacy-encodings.js');
  decoderFor(encoding);
  return encodingName(encoding);
}

/** Reads whatever `bitmaptext import` takes, told apart by content. */
export async function importFile(path: string, options: FileImportOptions = {}): Promise<ImportedFont> {
  const { bytes: stored, ...source } = await openFromDisk(path);
  const bytes = await unpacked(stored, path);
  // A TGA may start with the four bytes of a TrueType font.
  if (!recognise(bytes) || isTga(bytes)) {
    return importFont(bytes, {
      ...options,
      ...source,
      encoding: options.encoding && (await standardEncodingName(options.encoding)),
    });
  }
  const { readFontFile } = await import('../fonts/read-font.js');
  const font = await readFontFile(path);
  if (font.faces[0].pixelSizes.length) return readBitmapFont(path, font, options);
  throw new FormatError(
    path,
    undefined,
    'it is an outline font; use "bitmaptext build --font FILE --size N"',
  );
}
