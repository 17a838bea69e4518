import { createCanvas } from '@napi-rs/canvas';
import { Jimp } from 'jimp';
import { describe, expect, test } from 'vitest';
import { decodeImage } from '../../dist/formats-node.js';
import { png, pngOf, tga } from '../support/images.js';

const noise = (channels, depth) =>
  Array.from({ length: 11 }, (_, y) =>
    Array.from({ length: 13 }, (_, x) =>
      Array.from(
        { length: channels },
        (_, channel) => (x * 7919 + y * y * 104729 + channel * 613) % 2 ** depth,
      ),
    ),
  );
const decoded = (bytes) => Buffer.from(decodeImage(bytes, 'page').data);
const decodedByJimp = async (bytes) => Buffer.from((await Jimp.fromBuffer(bytes)).bitmap.data);

describe.each([0, 1])('a PNG with interlace %i', (interlace) => {
  const kinds = [1, 2, 3, 4].flatMap((channels) => [8, 16].map((depth) => [channels, depth]));
  test.each([[1, 1], [1, 2], [1, 4], ...kinds])(
    'of %i channels of %i bits reads as in Jimp',
    async (channels, depth) => {
      const bytes = png(noise(channels, depth), { depth, interlace });
      expect(decoded(bytes)).toEqual(await decodedByJimp(bytes));
    },
  );

  test.each([1, 2, 4, 8])('with a palette of %i bits reads as in Jimp', async (depth) => {
    const PLTE = Array.from({ length: 3 * 2 ** depth }, (_, i) => (i * 37) % 256);
    const bytes = png(noise(1, depth), { depth, interlace, chunks: { PLTE, tRNS: [90] } });
    expect(decoded(bytes)).toEqual(await decodedByJimp(bytes));
  });
});

test.each([0, 1, 2, 3, 4])('PNG filter %i is undone', async (filterType) => {
  const data = Buffer.from(Uint8Array.from(noise(4, 8).flat(2)).buffer);
  const bytes = await Jimp.fromBitmap({ width: 13, height: 11, data }).getBuffer('image/png', { filterType });
  expect(decoded(bytes)).toEqual(data);
});

test("a PNG's transparent colour is clear", () => {
  const bytes = png(
    [
      [
        [1, 2, 3],
        [1, 2, 4],
      ],
    ],
    { chunks: { tRNS: [0, 1, 0, 2, 0, 3] } },
  );
  expect([...decoded(bytes)]).toEqual([1, 2, 3, 0, 1, 2, 4, 255]);
});

test('a TGA of 24 bits is opaque, in the order of RGB', () => {
  expect([...decoded(tga([[[1, 2, 3]], [[4, 5, 6]]]))]).toEqual([1, 2, 3, 255, 4, 5, 6, 255]);
});

const lyingTga = (side) => tga([[[1]]], { rle: true }).fill(side, 12, 16);

test.each([
  ['a huge PNG', pngOf({ width: 2 ** 31, height: 9, stream: Buffer.alloc(9) }), /offset 16: .*limits/],
  [
    'a PNG that lacks its pixels',
    pngOf({ width: 8000, height: 8000, stream: Buffer.alloc(9) }),
    /offset 33: .*fewer pixels/,
  ],
  ['a flipped byte', png(noise(4, 8)).fill(0, 60, 61), /offset 33: .*IDAT chunk is damaged/],
  ['a huge TGA', lyingTga(255), /offset 12: .*limits/],
  ['a TGA that lacks its pixels', lyingTga(31), /offset 20: the TGA is cut short/],
  ['a JPEG', createCanvas(2, 2).toBuffer('image/jpeg'), /it is a JPEG image, not a PNG or TGA/],
  ['a WebP', createCanvas(2, 2).toBuffer('image/webp'), /it is a WebP image/],
])('%s is refused', (_, bytes, message) => {
  expect(() => decodeImage(bytes, 'page')).toThrow(message);
});

test('a pixel stream far longer than its image is not inflated to the end', () => {
  const bytes = pngOf({ width: 1, height: 1, stream: Buffer.alloc(2 ** 27) });
  const before = process.memoryUsage().arrayBuffers;
  expect([...decoded(bytes)]).toEqual([0, 0, 0, 0]);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 27);
});
