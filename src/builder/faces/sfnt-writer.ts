import { padded, sourceOfBytes, viewOf } from './byte-source.js';
import type { FontFormat } from './face-info.js';
import { readTables } from './sfnt-tables.js';

const TRUETYPE = 0x10000;
/** `OTTO` */
const OPENTYPE = 0x4f54544f;

/** A font file of these tables. Their checksums are left at 0, which no browser minds. */
export function writeSfnt(tables: Record<string, Uint8Array>): Uint8Array {
  const tags = Object.keys(tables).sort();
  let end = 12 + 16 * tags.length;
  const bytes = new Uint8Array(tags.reduce((sum, tag) => sum + padded(tables[tag].length), end));
  const view = viewOf(bytes);
  const searchDepth = Math.floor(Math.log2(tags.length));
  view.setUint32(0, tables['CFF '] || tables.CFF2 ? OPENTYPE : TRUETYPE);
  [tags.length, 16 << searchDepth, searchDepth, 16 * tags.length - (16 << searchDepth)].forEach(
    (field, i) => {
      view.setUint16(4 + 2 * i, field);
    },
  );
  tags.forEach((tag, i) => {
    const record = 12 + 16 * i;
    for (let letter = 0; letter < 4; letter++) bytes[record + letter] = tag.charCodeAt(letter);
    view.setUint32(record + 8, end);
    view.setUint32(record + 12, tables[tag].length);
    bytes.set(tables[tag], end);
    end += padded(tables[tag].length);
  });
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
