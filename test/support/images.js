/** Pictures drawn in characters, and plain writers of PNG and TGA that share no code with the product. */
import { crc32, deflateSync } from 'node:zlib';

export const WHITE_ON_CLEAR = { '#': [255, 255, 255, 255], '+': [255, 255, 255, 128], '.': [0, 0, 0, 0] };

/** `samples` gives each character's values: one for grey or a palette's index, up to four for RGBA. */
export const pixelsOf = (rows, samples = WHITE_ON_CLEAR) =>
  rows.map((row) => Array.from(row, (character) => samples[character]));

export function pngChunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(data.length);
  chunk.set(body, 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  return chunk;
}

export const PNG_SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');

export function pngOf({ width, height, depth = 8, colorType = 6, interlace = 0, stream, chunks = {} }) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, 0, 0, interlace]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const all = { IHDR: header, ...chunks, IDAT: deflateSync(stream), IEND: [] };
  return Buffer.concat([PNG_SIGNATURE, ...Object.entries(all).map(([type, data]) => pngChunk(type, data))]);
}

/** Which pass each pixel of an 8×8 tile belongs to. */
const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

function packRow(pixels, depth) {
  const bits = pixels.flat().map((sample) => sample.toString(2).padStart(depth, '0'));
  return [
    0,
    ...bits
      .join('')
      .match(/.{1,8}/g)
      .map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2)),
  ];
}

export function png(pixels, { depth = 8, interlace = 0, chunks = {} } = {}) {
  const passes = interlace
    ? Array.from('1234567', (pass) =>
        pixels.map((row, y) => row.filter((_, x) => ADAM7[y % 8][x % 8] === pass)),
      )
    : [pixels];
  const stream = Buffer.from(passes.flat().flatMap((row) => (row.length ? packRow(row, depth) : [])));
  const colorType = chunks.PLTE ? 3 : [0, 4, 2, 6][pixels[0][0].length - 1];
  return pngOf({
    width: pixels[0].length,
    height: pixels.length,
    depth,
    colorType,
    interlace,
    stream,
    chunks,
  });
}

const toBgra = ([red, green, blue, ...alpha]) => (green === undefined ? [red] : [blue, green, red, ...alpha]);

function runLengths(pixels) {
  const bytes = [];
  for (let at = 0, length = 1; at < pixels.length; at += length, length = 1) {
    const repeats = (index) => `${pixels[index]}` === `${pixels[index + 1]}`;
    const isRun = repeats(at);
    while (
      length < 128 &&
      at + length < pixels.length &&
      (isRun ? repeats(at + length - 1) : !repeats(at + length))
    )
      length++;
    bytes.push(length - 1 + (isRun ? 128 : 0), ...pixels.slice(at, at + (isRun ? 1 : length)).flat());
  }
  return bytes;
}

/** Its header declares no alpha bits, as many tools' do. */
export function tga(pixels, { fromTop = false, fromRight = false, rle = false, palette } = {}) {
  const rows = (fromTop ? pixels : pixels.toReversed()).map((row) => (fromRight ? row.toReversed() : row));
  const stored = rows.flat().map(toBgra);
  const header = Buffer.alloc(18);
  header[2] = (palette ? 1 : stored[0].length === 1 ? 3 : 2) + (rle ? 8 : 0);
  if (palette) [header[1], header[5], header[7]] = [1, palette.length, 8 * palette[0].length];
  header.writeUInt16LE(pixels[0].length, 12);
  header.writeUInt16LE(pixels.length, 14);
  header[16] = 8 * stored[0].length;
  header[17] = (fromTop ? 0x20 : 0) | (fromRight ? 0x10 : 0);
  return Buffer.from([
    ...header,
    ...(palette ?? []).flatMap(toBgra),
    ...(rle ? runLengths(stored) : stored.flat()),
  ]);
}
