import { Unzlib } from 'fflate';
import { FormatError } from '../common/format-error.js';
import { otherKindOf, wrongKindError } from '../common/other-kinds.js';

export interface Chunk {
  type: string;
  data: Uint8Array;
  offset: number;
}

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
/** The most that deflate can shrink anything. */
const MAX_DEFLATE_RATIO = 1032;
/** Compressed bytes to inflate at a time, so that a stream far longer than its image stops early. */
const INFLATE_STEP = 16_384;

export const isPng = (bytes: Uint8Array) => SIGNATURE.every((byte, i) => bytes[i] === byte);

let crcTable: Int32Array | undefined;

function crcOf(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ crcTable[(crc ^ bytes[i]) & 255];
  return ~crc;
}

/** The chunks that decide the pixels, and the texts that are whole. */
export function readChunks(bytes: Uint8Array, file: string): Chunk[] {
  if (!isPng(bytes)) throw wrongKindError(file, otherKindOf(bytes), 'a PNG image');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Chunk[] = [];
  for (let offset = SIGNATURE.length; ; ) {
    const end = offset + 8 + (offset + 4 <= bytes.length ? view.getUint32(offset) : 0);
    if (end + 4 > bytes.length) throw new FormatError(file, { offset }, 'the PNG is cut short');
    const type = String.fromCharCode(...bytes.subarray(offset + 4, offset + 8));
    if (type === 'IEND') return chunks;
    if (/IHDR|PLTE|tRNS|IDAT|tEXt/.test(type)) {
      if (crcOf(bytes.subarray(offset + 4, end)) === view.getInt32(end)) {
        chunks.push({ type, data: bytes.subarray(offset + 8, end), offset });
      } else if (type !== 'tEXt') {
        throw new FormatError(file, { offset }, `the PNG's ${type} chunk is damaged (wrong checksum)`);
      }
    }
    offset = end + 4;
  }
}

/** The first `length` bytes of the pixel stream. Nothing is allocated that the stream could not fill. */
export function inflatePixels(chunks: Chunk[], length: number, file: string): Uint8Array {
  const parts = chunks.filter(({ type }) => type === 'IDAT');
  const place = { offset: (parts[0] ?? chunks[0]).offset };
  const tooFew = new FormatError(file, place, 'the PNG holds fewer pixels than its header says');
  if (parts.reduce((sum, { data }) => sum + data.length, 0) * MAX_DEFLATE_RATIO < length) throw tooFew;

  const inflated = new Uint8Array(length);
  let filled = 0;
  const stream = new Unzlib((piece) => {
    const kept = piece.subarray(0, length - filled);
    inflated.set(kept, filled);
    filled += kept.length;
  });
  try {
    for (const { data } of parts) {
      for (let at = 0; at < data.length && filled < length; at += INFLATE_STEP) {
        stream.push(data.subarray(at, at + INFLATE_STEP));
      }
    }
    if (filled < length) stream.push(new Uint8Array(0), true);
  } catch {
    throw new FormatError(file, place, "the PNG's compressed pixels are damaged");
  }
  if (filled < length) throw tooFew;
  return inflated;
}
