import { padded, sourceOfBytes, viewOf } from './byte-source.js';
import type { FontFormat } from './face-info.js';
import { readTables } from './sfnt-tables.js';

const TRUETYPE = 0x10000;
/** `OTTO` */
const OPENTYPE = 0x4f54544f;
/** `ttcf` */
const COLLECTION = 0x74746366;
const VERSION_1 = 0x10000;

type Tables = Record<string, Uint8Array>;

const directoryLengthOf = (tables: Tables) => 12 + 16 * Object.keys(tables).length;

function writeDirectory(
  view: DataView,
  start: number,
  tables: Tables,
  offsets: Map<Uint8Array, number>,
): void {
  const tags = Object.keys(tables).sort();
  const searchDepth = Math.floor(Math.log2(tags.length));
  view.setUint32(start, tables['CFF '] || tables.CFF2 ? OPENTYPE : TRUETYPE);
  [tags.length, 16 << searchDepth, searchDepth, 16 * tags.length - (16 << searchDepth)].forEach(
    (field, i) => {
      view.setUint16(start + 4 + 2 * i, field);
    },
  );
  tags.forEach((tag, i) => {
    const record = start + 12 + 16 * i;
    for (let letter = 0; letter < 4; letter++) view.setUint8(record + letter, tag.charCodeAt(letter));
    view.setUint32(record + 8, offsets.get(tables[tag]) as number);
    view.setUint32(record + 12, tables[tag].length);
  });
}

/**
 * A font file of a face's tables, or a collection of several faces, in which they share equal arrays.
 * Checksums are left at 0, which no browser minds.
 */
export function writeSfnt(...faces: Tables[]): Uint8Array {
  let end = faces.length > 1 ? 12 + 4 * faces.length : 0;
  const reserve = (length: number) => {
    end += padded(length);
    return end - padded(length);
  };
  const starts = faces.map((tables) => reserve(directoryLengthOf(tables)));
  const distinct = new Set(
    faces.flatMap((tables) =>
      Object.keys(tables)
        .sort()
        .map((tag) => tables[tag]),
    ),
  );
  const offsets = new Map(Array.from(distinct, (table) => [table, reserve(table.length)]));

  const bytes = new Uint8Array(end);
  const view = viewOf(bytes);
  const header = faces.length > 1 ? [COLLECTION, VERSION_1, faces.length, ...starts] : [];
  for (const [i, field] of header.entries()) view.setUint32(4 * i, field);
  for (const [i, tables] of faces.entries()) writeDirectory(view, starts[i], tables, offsets);
  for (const [table, offset] of offsets) bytes.set(table, offset);
  return bytes;
}

/** One face as a file of its own, since a browser takes only the first of a collection. */
export function faceForBrowser(bytes: Uint8Array, format: FontFormat, faceIndex: number): Uint8Array {
  if (format !== 'sfnt')
    throw new Error(`no browser draws ${format.toUpperCase()} fonts; build it with FreeType`);
  const faces = readTables(sourceOfBytes(bytes));
  if (faces.length === 1) return bytes;
  const tables = Array.from(faces[faceIndex], ([tag, { offset, length }]) => [
    tag,
    bytes.subarray(offset, offset + length),
  ]);
  return writeSfnt(Object.fromEntries(tables));
}
