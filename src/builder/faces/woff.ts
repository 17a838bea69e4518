/** Web fonts back to the sfnt that they wrap: W3C's WOFF File Format 1.0 and 2.0. */
import { checkRange, padded, readView, sourceOfBytes, tagAt, viewOf } from './byte-source.js';
import { inflate } from './inflate.js';
import { MAX_TABLES, tableName } from './sfnt-tables.js';
import { writeSfnt } from './sfnt-writer.js';
import { inflateBrotli } from './woff2/brotli.js';
import { readDirectory, restoreTables } from './woff2/tables.js';

/** The most that a compressed font may unpack to. */
export const MAX_UNPACKED_BYTES = 128 * 2 ** 20;

export const tooLargeUnpacked = () =>
  new Error(`it unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB`);

/** The two formats' headers agree as far as the unpacked size. */
function readHeader(bytes: Uint8Array) {
  const header = readView(sourceOfBytes(bytes), 0, 44, 'its header');
  checkRange(bytes.length, 0, header.getUint32(8), 'its data');
  const tableCount = header.getUint16(12);
  if (tableCount > MAX_TABLES) throw new Error(`it is damaged: it claims ${tableCount} tables`);
  if (header.getUint32(16) > MAX_UNPACKED_BYTES) throw tooLargeUnpacked();
  return { flavor: header.getUint32(4), tableCount };
}

export async function unwrapWoff(bytes: Uint8Array): Promise<Uint8Array> {
  const { flavor, tableCount } = readHeader(bytes);
  const records = readView(sourceOfBytes(bytes), 44, 20 * tableCount, 'its list of tables');
  let size = 12 + 16 * tableCount;
  for (let i = 0; i < tableCount; i++) size += padded(records.getUint32(20 * i + 12));
  if (size > MAX_UNPACKED_BYTES) throw tooLargeUnpacked();

  const sfnt = new Uint8Array(size);
  const view = viewOf(sfnt);
  const searchDepth = Math.floor(Math.log2(tableCount || 1));
  view.setUint32(0, flavor);
  [tableCount, 16 << searchDepth, searchDepth, 16 * tableCount - (16 << searchDepth)].forEach((field, i) => {
    view.setUint16(4 + 2 * i, field);
  });

  let end = 12 + 16 * tableCount;
  for (let i = 0; i < tableCount; i++) {
    const [tag, offset, packedLength, length, checksum] = [0, 4, 8, 12, 16].map((field) =>
      records.getUint32(20 * i + field),
    );
    const name = tableName(tagAt(records, 20 * i));
    checkRange(bytes.length, offset, packedLength, name);
    const packed = bytes.subarray(offset, offset + packedLength);
    const table = packedLength < length ? await inflate(packed, 'deflate', length) : packed;
    if (table?.length !== length) throw new Error(`${name} is damaged`);
    [tag, checksum, end, length].forEach((field, j) => {
      view.setUint32(12 + 16 * i + 4 * j, field);
    });
    sfnt.set(table, end);
    end += padded(length);
  }
  return sfnt;
}

export async function unwrapWoff2(bytes: Uint8Array): Promise<Uint8Array> {
  const { flavor, tableCount } = readHeader(bytes);
  const directory = readDirectory(bytes, flavor, tableCount);
  const { packed, unpackedLength } = directory;
  if (unpackedLength > MAX_UNPACKED_BYTES) throw tooLargeUnpacked();
  const unpacked = await inflateBrotli(packed, unpackedLength);
  if (unpacked?.length !== unpackedLength) throw new Error('its compressed data is cut short or damaged');
  const faces = restoreTables(directory, unpacked);
  const tables = [...new Set(faces.flatMap(Object.values<Uint8Array>))];
  if (tables.reduce((sum, { length }) => sum + length, 0) > MAX_UNPACKED_BYTES) throw tooLargeUnpacked();
  return writeSfnt(...faces);
}
