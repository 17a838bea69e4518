/** The table directory of TrueType and OpenType files: the OpenType specification's "Font file". */
import { type ByteSource, checkRange, parsing, readView, tagAt, viewOf } from './byte-source.js';

const MAX_FACES = 1024;
export const MAX_TABLES = 256;

export interface TableRecord {
  checksum: number;
  offset: number;
  length: number;
}

export type Tables = Map<string, TableRecord>;

export const tableName = (tag: string) => `its ${JSON.stringify(tag.trim())} table`;

function faceOffsets(source: ByteSource): number[] {
  const header = readView(source, 0, 12, 'its header');
  if (tagAt(header, 0) !== 'ttcf') return [0];
  const count = header.getUint32(8);
  if (!count || count > MAX_FACES) throw new Error(`it is damaged: it claims ${count} faces`);
  const offsets = readView(source, 12, 4 * count, 'its list of faces');
  return Array.from({ length: count }, (_, i) => offsets.getUint32(4 * i));
}

function readDirectory(source: ByteSource, start: number): Tables {
  const count = readView(source, start, 12, 'its header').getUint16(4);
  if (count > MAX_TABLES) throw new Error(`it is damaged: it claims ${count} tables`);
  const records = readView(source, start + 12, 16 * count, 'its list of tables');
  const tables: Tables = new Map();
  for (let at = 0; at < records.byteLength; at += 16) {
    const tag = tagAt(records, at);
    const offset = records.getUint32(at + 8);
    const length = records.getUint32(at + 12);
    // A signature is often stripped while its record stays.
    if (!length || tag === 'DSIG') continue;
    if (offset + length > source.size) checkRange(source.size, offset, length, tableName(tag));
    tables.set(tag, { checksum: records.getUint32(at + 4), offset, length });
  }
  return tables;
}

/** The tables of each face. Every one lies within the file. */
export const readTables = (source: ByteSource): Tables[] =>
  faceOffsets(source).map((start) => readDirectory(source, start));

/** Undefined if the face has no such table. */
export function parseTable<T>(
  source: ByteSource,
  tables: Tables,
  tag: string,
  parse: (table: DataView) => T,
): T | undefined {
  const table = tables.get(tag);
  return table && parsing(tableName(tag), () => parse(viewOf(source.read(table.offset, table.length))));
}

export const hasOutlines = (tables: Tables) => ['glyf', 'CFF ', 'CFF2'].some((tag) => tables.has(tag));
