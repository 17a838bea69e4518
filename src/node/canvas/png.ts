import { deflateSync } from 'node:zlib';
import type { RgbaImage } from '../../font/model.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const INDEXED = 3;
const RGBA = 6;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

/** `Buffer<ArrayBuffer>`, which `Response` and `Blob` take, in words that older TypeScript knows too. */
export type OwnBuffer = ReturnType<typeof Buffer.alloc>;

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  let crc = -1;
  for (let i = 4; i < data.length + 8; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  bytes.writeInt32BE(~crc, data.length + 8);
  return bytes;
}

/** Each pixel's index in a palette, or undefined where there are more than 256 colours. */
function indexColors(pixels: Int32Array): { palette: number[]; indices: Uint8Array } | undefined {
  const indices = new Uint8Array(pixels.length);
  const known = new Map<number, number>([[pixels[0], 0]]);
  const background = pixels[0];
  let last = background;
  let lastIndex = 0;
  for (let i = 0; i < pixels.length; i++) {
    const color = pixels[i];
    if (color === background) continue;
    if (color !== last) {
      last = color;
      lastIndex = known.get(color) ?? known.size;
      if (lastIndex > 255) return undefined;
      if (lastIndex === known.size) known.set(color, lastIndex);
    }
    indices[i] = lastIndex;
  }
  return { palette: [...known.keys()], indices };
}

/** Rows of `depth` bits a pixel, each after a filter byte of 0. */
function packRows(indices: Uint8Array, width: number, height: number, depth: number): Uint8Array {
  const stride = Math.ceil((width * depth) / 8) + 1;
  const rows = new Uint8Array(stride * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let bit = (y * stride + 1) * 8, end = at + width; at < end; at++, bit += depth) {
      if (indices[at]) rows[bit >>> 3] |= indices[at] << (8 - depth - (bit & 7));
    }
  }
  return rows;
}

/** RGBA rows, each as its difference from the row above. */
function filterRows(data: RgbaImage['data'], width: number, height: number): Uint8Array {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = 2;
    for (const end = from + stride; from < end; from++)
      rows[to++] = data[from] - (y ? data[from - stride] : 0);
  }
  return rows;
}

/** Text has few colours, and a palette makes a PNG of it both smaller and several times as quick to write. */
export function encodePng({ width, height, data }: RgbaImage): OwnBuffer {
  const aligned = data.byteOffset % 4 ? Uint8Array.from(data) : data;
  const indexed = indexColors(new Int32Array(aligned.buffer, aligned.byteOffset, width * height));
  const depth = [1, 2, 4].find((bits) => indexed && indexed.palette.length <= 2 ** bits) ?? 8;
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, indexed ? INDEXED : RGBA, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);

  const chunks = [Buffer.from(SIGNATURE), chunk('IHDR', header)];
  if (indexed) {
    const { palette } = indexed;
    chunks.push(chunk('PLTE', Uint8Array.from(palette.flatMap((color) => [color, color >> 8, color >> 16]))));
    const alphas = palette.map((color) => color >>> 24);
    if (alphas.some((alpha) => alpha < 255)) chunks.push(chunk('tRNS', Uint8Array.from(alphas)));
  }
  const rows = indexed ? packRows(indexed.indices, width, height, depth) : filterRows(data, width, height);
  chunks.push(chunk('IDAT', deflateSync(rows, { level: 3 })), chunk('IEND', new Uint8Array(0)));
  return Buffer.concat(chunks);
}
