import type { RgbaImage } from '../../font/model.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const INDEXED = 3;
const RGBA = 6;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

/** Compresses to a zlib stream. */
export type Deflate = (bytes: Uint8Array) => Uint8Array;

const bigEndian = (value: number) => [value >>> 24, value >>> 16, value >>> 8, value];

function concatenate(parts: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

function chunk(type: string, data: ArrayLike<number>): ArrayLike<number>[] {
  const body = concatenate([Array.from(type, (letter) => letter.charCodeAt(0)), data]);
  let crc = -1;
  for (let i = 0; i < body.length; i++) crc = CRC_TABLE[(crc ^ body[i]) & 255] ^ (crc >>> 8);
  return [bigEndian(data.length), body, bigEndian(~crc)];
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
export function writePng({ width, height, data }: RgbaImage, deflate: Deflate): Uint8Array {
  const aligned = data.byteOffset % 4 ? Uint8Array.from(data) : data;
  const indexed = indexColors(new Int32Array(aligned.buffer, aligned.byteOffset, width * height));
  const depth = [1, 2, 4].find((bits) => indexed && indexed.palette.length <= 2 ** bits) ?? 8;
  const header = [...bigEndian(width), ...bigEndian(height), depth, indexed ? INDEXED : RGBA, 0, 0, 0];

  const parts = [SIGNATURE, ...chunk('IHDR', header)];
  if (indexed) {
    const channels = indexed.palette.flatMap((color) => [color, color >> 8, color >> 16]);
    const alphas = indexed.palette.map((color) => color >>> 24);
    parts.push(...chunk('PLTE', channels));
    if (alphas.some((alpha) => alpha < 255)) parts.push(...chunk('tRNS', alphas));
  }
  const rows = indexed ? packRows(indexed.indices, width, height, depth) : filterRows(data, width, height);
  return concatenate([...parts, ...chunk('IDAT', deflate(rows)), ...chunk('IEND', [])]);
}
