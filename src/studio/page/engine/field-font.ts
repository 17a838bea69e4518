/** Reads where the glyphs lie in an export of distance fields. `importFont` refuses these, as they are not pixels. */
import type { RgbaImage } from '../../../font/model.js';
import { parseBinary } from '../../../formats/bmfont/binary-syntax.js';
import { type Char, gatherRecords } from '../../../formats/bmfont/gather-records.js';
import { parseJson } from '../../../formats/bmfont/json-syntax.js';
import { parseText } from '../../../formats/bmfont/text-syntax.js';
import { parseXml } from '../../../formats/bmfont/xml-syntax.js';
import type { ExportFormat } from '../../../formats/export-font.js';
import { DEFAULT_RADIUS } from '../../../formats/writing/export-options.js';
import type { ExportedFont } from './export-files.js';

/** In BMFont's terms: the offsets are from the pen, at the top of the line. */
export type FieldGlyph = Omit<Char, 'id' | 'chnl' | 'letter' | 'place'>;

interface FieldLayout {
  lineHeight: number;
  glyphs: Map<string, FieldGlyph>;
  /** By the text of both glyphs. */
  kerning: Map<string, number>;
}

export interface FieldFont extends FieldLayout {
  pages: RgbaImage[];
  isMultiChannel: boolean;
  /** The px of distance that the values 0 to 255 span, and the value on the glyph's edge. */
  range: number;
  edge: number;
}

interface SheetIndex {
  cellWidth: number;
  cellHeight: number;
  originX: number;
  baseline: number;
  ascent: number;
  lineHeight: number;
  glyphs: { text: string; x: number; y: number; advance: number; form?: number }[];
  kernings: { first: number; second: number; amount: number }[];
}

const decode = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

function sheetLayout(index: SheetIndex): FieldLayout {
  const { cellWidth: width, cellHeight: height, lineHeight, glyphs, kernings } = index;
  const cell = { width, height, page: 0, xoffset: -index.originX, yoffset: index.ascent - index.baseline };
  const isolated = glyphs.filter(({ form }) => !form);
  return {
    lineHeight,
    glyphs: new Map(isolated.map(({ text, x, y, advance }) => [text, { ...cell, x, y, xadvance: advance }])),
    kerning: new Map(
      kernings.map(({ first, second, amount }) => [glyphs[first].text + glyphs[second].text, amount]),
    ),
  };
}

function bmFontLayout(bytes: Uint8Array, file: string, format: ExportFormat): FieldLayout {
  const parse = format === 'bmfont-xml' ? parseXml : format === 'bmfont-json' ? parseJson : parseText;
  const records = format === 'bmfont-binary' ? parseBinary(bytes, file, decode) : parse(decode(bytes), file);
  const { common, chars, kernings } = gatherRecords(
    [...records].filter(({ tag }) => !/distancefield/i.test(tag)),
    file,
  );
  const characters = [...chars].filter(([id]) => id >= 0);
  return {
    lineHeight: Number(common.text('lineHeight')),
    glyphs: new Map(characters.map(([id, char]) => [String.fromCodePoint(id), char])),
    kerning: new Map(
      kernings.map(([first, second, amount]) => [String.fromCodePoint(first, second), amount]),
    ),
  };
}

export function readFieldFont(
  { files, options }: ExportedFont,
  format: ExportFormat,
  pages: RgbaImage[],
): FieldFont {
  const [[file, bytes]] = Object.entries(files);
  const { msdf = false, radius = DEFAULT_RADIUS, cutoff = 0.5 } = options;
  const layout =
    format === 'sheet' ? sheetLayout(JSON.parse(decode(bytes))) : bmFontLayout(bytes, file, format);
  return { ...layout, pages, isMultiChannel: msdf, range: radius, edge: 255 * (1 - cutoff) };
}
