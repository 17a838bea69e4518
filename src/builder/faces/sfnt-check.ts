/** Finds damage in an sfnt before a rasterizer turns it into wrong or blank glyphs. */
import { sourceOfBytes, viewOf } from './byte-source.js';
import {
  hasOutlines,
  parseTable,
  readTables,
  type TableRecord,
  type Tables,
  tableName,
} from './sfnt-tables.js';

/** Tables that decide pixels or positions. Tools patch others, such as `name` and `head`, and leave their sums stale. */
const SUMMED_TABLES = new Set(
  'glyf,loca,CFF ,CFF2,cmap,hmtx,gvar,fpgm,prep,cvt ,kern,GPOS,GSUB,CBDT,CBLC,EBDT,EBLC,sbix'.split(','),
);

/** Engines optimize a function that is called often sooner than one long loop, which tells in a font of 16 MB. */
const SUM_BLOCK_BYTES = 4096;

function sumOfWords(view: DataView, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at += 4) sum = (sum + view.getInt32(at)) | 0;
  return sum;
}

function hasRightChecksum(view: DataView, { offset, length, checksum }: TableRecord): boolean {
  const tailStart = offset + length - (length % 4);
  let sum = 0;
  for (let at = offset; at < tailStart; at += SUM_BLOCK_BYTES) {
    sum = (sum + sumOfWords(view, at, Math.min(tailStart, at + SUM_BLOCK_BYTES))) | 0;
  }
  // Padding should be zeros, but some writers sum whatever follows the table.
  const withPadding = tailStart + 4 <= view.byteLength ? sum + view.getInt32(tailStart) : undefined;
  for (let i = 0; i < length % 4; i++) sum += view.getUint8(tailStart + i) << (24 - 8 * i);
  return sum >>> 0 === checksum || (withPadding !== undefined && withPadding >>> 0 === checksum);
}

function tablesOf(bytes: Uint8Array, faceIndex: number): Tables {
  const faces = readTables(sourceOfBytes(bytes));
  if (!faces[faceIndex]) throw new Error(`it has no face ${faceIndex}; the last is ${faces.length - 1}`);
  return faces[faceIndex];
}

/** Throws if a table that shapes glyphs has changed since the font was written. `remedy` skips this check. */
export function checkSfntSums(
  bytes: Uint8Array,
  faceIndex: number,
  remedy = 'BITMAPTEXT_IGNORE_FONT_CHECKSUMS=1',
): void {
  const view = viewOf(bytes);
  const tables = [...tablesOf(bytes, faceIndex)];
  const wrong = tables.filter(([, table]) => !table.checksum || !hasRightChecksum(view, table));
  // If no sum is right, but perhaps that of `head`, the font's writer did not compute them.
  if (wrong.length >= tables.length - 1) return;
  const damaged = wrong.find(([tag, table]) => table.checksum && SUMMED_TABLES.has(tag));
  if (damaged)
    throw new Error(
      `it is damaged: ${tableName(damaged[0])} does not match its checksum (${remedy} uses it anyway)`,
    );
}

/** Throws if a table that every font needs is missing or makes no sense. */
export function checkSfnt(bytes: Uint8Array, faceIndex: number): void {
  const tables = tablesOf(bytes, faceIndex);
  const parse = <T>(tag: string, parser: (table: DataView) => T): T => {
    const result = parseTable(sourceOfBytes(bytes), tables, tag, parser);
    if (result === undefined) throw new Error(`it is damaged: ${tableName(tag)} is missing`);
    return result;
  };
  const expect = (tag: string, isSound: (table: DataView) => boolean) => {
    if (!parse(tag, isSound)) throw new Error(`${tableName(tag)} is damaged`);
  };

  const glyphCount = parse('maxp', (table) => table.getUint16(4));
  expect('maxp', () => glyphCount > 0);
  expect('head', (table) => table.getUint16(18) >= 16 && table.getUint16(18) <= 16384);
  expect('cmap', (table) => table.getUint16(2) > 0 && 4 + 8 * table.getUint16(2) < table.byteLength);
  if (!hasOutlines(tables)) {
    if (['CBDT', 'EBDT', 'sbix'].some((tag) => tables.has(tag))) return;
    throw new Error('it has no glyph outlines or bitmaps');
  }
  const advanceCount = parse('hhea', (table) => table.getUint16(34));
  expect('hmtx', (table) => advanceCount > 0 && table.byteLength >= 4 * Math.min(advanceCount, glyphCount));
  if (tables.has('glyf')) {
    const entryBytes = parse('head', (table) => (table.getUint16(50) ? 4 : 2));
    expect('loca', (table) => table.byteLength >= entryBytes * glyphCount);
  }
}
