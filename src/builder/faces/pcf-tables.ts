/** The tables of X11's Portable Compiled Format. Each starts with a word that gives its byte order. */
import { binaryToBytes, bytesToBinary } from '../../font/asset-file.js';
import { checkRange, joinBytes, padded, parsing, viewOf } from './byte-source.js';

const TYPES = { properties: 1, metrics: 4, bitmaps: 8, encodings: 32 };
/** A table that a font may lack. */
const GLYPH_NAMES = 128;
const BIG_ENDIAN = 4;
const NO_GLYPH = 0xffff;
const MAX_TABLES = 32;
const MAX_PROPERTIES = 1024;
const MAX_STRING_BYTES = 1024;
/** bdftopcf declares 100 bytes for its last table, and writes as few as 48. */
const OVERRUN_BYTES = 52;

/** By type, in the file's order. */
export type PcfTables = Map<number, Uint8Array>;
export type PcfProperties = Map<string, string | number>;

export const readPcfTables = (bytes: Uint8Array): PcfTables =>
  parsing('its header', () => {
    const view = viewOf(bytes);
    const count = view.getUint32(4, true);
    if (count > MAX_TABLES) throw new Error(`it is damaged: it claims ${count} tables`);
    const tables: PcfTables = new Map();
    let end = 0;
    for (let at = 8; at < 8 + 16 * count; at += 16) {
      const length = view.getUint32(at + 8, true);
      const offset = view.getUint32(at + 12, true);
      checkRange(bytes.length, offset, Math.max(4, length - OVERRUN_BYTES), 'a table');
      if (offset < end || length < 4) throw new Error('its list of tables is damaged');
      end = offset + length;
      tables.set(view.getUint32(at, true), bytes.subarray(offset, end));
    }
    for (const [name, type] of Object.entries(TYPES)) {
      if (!tables.has(type)) throw new Error(`it is damaged: its ${name} table is missing`);
    }
    return tables;
  });

function parseTable<T>(
  tables: PcfTables,
  name: keyof typeof TYPES,
  parse: (view: DataView, isLittleEndian: boolean, table: Uint8Array) => T,
): T {
  const table = tables.get(TYPES[name]) ?? new Uint8Array();
  return parsing(`its ${name} table`, () => parse(viewOf(table), !(table[0] & BIG_ENDIAN), table));
}

const stringAt = (strings: Uint8Array, offset: number) =>
  bytesToBinary(strings.subarray(offset, offset + MAX_STRING_BYTES)).split('\0', 1)[0];

export const readPcfProperties = (tables: PcfTables): PcfProperties =>
  parseTable(tables, 'properties', (view, isLittleEndian, table) => {
    const count = view.getUint32(4, isLittleEndian);
    if (count > MAX_PROPERTIES) throw new Error(`it is damaged: it claims ${count} properties`);
    const strings = table.subarray(8 + padded(9 * count) + 4);
    const properties: PcfProperties = new Map();
    for (let at = 8; at < 8 + 9 * count; at += 9) {
      const value = view.getInt32(at + 5, isLittleEndian);
      const isString = view.getUint8(at + 4);
      properties.set(
        stringAt(strings, view.getUint32(at, isLittleEndian)),
        isString ? stringAt(strings, value) : value,
      );
    }
    return properties;
  });

/** Glyph indices by character code. The table is a grid, with a code's high byte as its row. */
export const readPcfEncodings = (tables: PcfTables): Map<number, number> =>
  parseTable(tables, 'encodings', (view, isLittleEndian) => {
    const [firstColumn, lastColumn, firstRow, lastRow] = [4, 6, 8, 10].map((at) =>
      Math.min(view.getUint16(at, isLittleEndian), 0xff),
    );
    const glyphs = new Map<number, number>();
    for (let row = firstRow, at = 14; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++, at += 2) {
        const glyph = view.getUint16(at, isLittleEndian);
        if (glyph !== NO_GLYPH) glyphs.set((row << 8) | column, glyph);
      }
    }
    return glyphs;
  });

/** Gives a glyph's name by its index. It is empty where the font has none, or the table is damaged. */
export function readPcfGlyphNames(tables: PcfTables): (glyph: number) => string {
  const table = tables.get(GLYPH_NAMES) ?? new Uint8Array();
  const wordAt = (at: number) =>
    at + 4 > table.length ? 0 : viewOf(table).getUint32(at, !(table[0] & BIG_ENDIAN));
  const count = wordAt(4);
  const strings = table.subarray(12 + 4 * count);
  return (glyph) => (glyph < count ? stringAt(strings, wordAt(8 + 4 * glyph)) : '');
}

function writeProperties(properties: PcfProperties): Uint8Array {
  const head = new Uint8Array(8 + padded(9 * properties.size) + 4);
  const view = viewOf(head);
  let strings = '';
  const store = (text: string) => {
    strings += `${text}\0`;
    return strings.length - text.length - 1;
  };
  view.setUint32(4, properties.size, true);
  [...properties].forEach(([key, value], i) => {
    view.setUint32(8 + 9 * i, store(key), true);
    view.setUint8(12 + 9 * i, +(typeof value === 'string'));
    view.setInt32(13 + 9 * i, typeof value === 'string' ? store(value) : value, true);
  });
  view.setUint32(head.length - 4, strings.length, true);
  return joinBytes([head, binaryToBytes(strings)]);
}

function writeEncodings(glyphs: Map<number, number>): Uint8Array {
  const table = new Uint8Array(14 + 2 * 0x10000).fill(0xff, 14);
  const view = viewOf(table);
  // The last column and the last row.
  table[6] = table[10] = 0xff;
  for (const [code, glyph] of glyphs) if (code <= 0xffff) view.setUint16(14 + 2 * code, glyph, true);
  return table;
}

/** The same font with other properties and character codes. */
export function writePcf(
  tables: PcfTables,
  properties: PcfProperties,
  glyphs: Map<number, number>,
): Uint8Array {
  const changed = new Map(tables)
    .set(TYPES.properties, writeProperties(properties))
    .set(TYPES.encodings, writeEncodings(glyphs));
  const header = new Uint8Array(8 + 16 * changed.size);
  const words = [0x70636601, changed.size];
  const parts: Uint8Array[] = [header];
  let offset = header.length;
  for (const [type, table] of changed) {
    const length = padded(table.length);
    words.push(type, table[0] | (table[1] << 8), length, offset);
    parts.push(table, new Uint8Array(length - table.length));
    offset += length;
  }
  for (const [i, word] of words.entries()) viewOf(header).setUint32(4 * i, word, true);
  return joinBytes(parts);
}
