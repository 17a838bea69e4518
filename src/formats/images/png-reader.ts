/**
 * Reads every kind of PNG, with no colour management and no premultiplying, so ink under alpha 0 is kept.
 * fast-png, which writes ours, inflates without a bound and misreads interlaced rows under eight bits.
 */
import { FormatError } from '../common/format-error.js';
import { decodeName } from '../common/text-files.js';
import { type Bitmap, checkImageSize } from './bitmap.js';
import { inflatePixels, readChunks } from './png-chunks.js';

const PALETTE = 3;
/** By colour type: gray, RGB, palette, gray with alpha, RGBA. */
const LAYOUTS: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
/** The first column and row of each pass, and the steps between them. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}

function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, pixelBytes: number): void {
  for (let i = 0; filter && i < row.length; i++) {
    const left = i < pixelBytes ? 0 : row[i - pixelBytes];
    if (filter === 1) row[i] += left;
    else if (filter === 2) row[i] += previous[i];
    else if (filter === 3) row[i] += (left + previous[i]) >> 1;
    else row[i] += paeth(left, previous[i], i < pixelBytes ? 0 : previous[i - pixelBytes]);
  }
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index];
  if (depth === 16) return (row[2 * index] << 8) | row[2 * index + 1];
  return (row[(index * depth) >> 3] >> (8 - depth - ((index * depth) & 7))) & ((1 << depth) - 1);
}

export function decodePng(bytes: Uint8Array, file: string): Bitmap {
  const chunks = readChunks(bytes, file);
  const fail = (offset: number, problem: string) => new FormatError(file, { offset }, problem);
  const find = (name: string) => chunks.find(({ type }) => type === name);
  if (chunks[0]?.type !== 'IHDR' || chunks[0].data.length !== 13) throw fail(8, 'the PNG has no header');
  const header = chunks[0].data;
  const view = new DataView(header.buffer, header.byteOffset);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  const [depth, colorType, compression, filtering, interlace] = header.subarray(8);
  const { channels = 0, depths = [] } = LAYOUTS[colorType] ?? {};
  checkImageSize(width, height, file, { offset: 16 });
  if (!depths.includes(depth) || compression || filtering || interlace > 1) {
    throw fail(24, "the PNG's header names a kind of image that does not exist");
  }

  const passes = (interlace ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, stepX, stepY]) => {
      const columns = Math.ceil((width - left) / stepX);
      const rowBytes = Math.ceil((columns * channels * depth) / 8);
      return { left, top, stepX, stepY, columns, rows: Math.ceil((height - top) / stepY), rowBytes };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  const filtered = inflatePixels(chunks, length, file);
  const pixelsOffset = find('IDAT')?.offset ?? 0;

  const data = new Uint8Array(width * height * 4);
  const palette = find('PLTE')?.data ?? [];
  const transparency = find('tRNS')?.data ?? new Uint8Array(0);
  const hasAlpha = channels === 2 || channels === 4;
  const scale = 255 / (2 ** depth - 1);
  const writePixel = (row: Uint8Array, first: number, to: number) => {
    if (colorType === PALETTE) {
      const entry = sampleAt(row, first, depth);
      if (entry * 3 + 3 > palette.length) throw fail(pixelsOffset, 'a pixel is not in the palette');
      for (let channel = 0; channel < 3; channel++) data[to + channel] = palette[entry * 3 + channel];
      data[to + 3] = entry < transparency.length ? transparency[entry] : 255;
      return;
    }
    let isKeyed = transparency.length === channels * 2;
    for (let channel = 0; channel < 3; channel++) {
      const source = channels > 2 ? channel : 0;
      const sample = sampleAt(row, first + source, depth);
      isKeyed &&= sample === sampleAt(transparency, source, 16);
      data[to + channel] = sample * scale + 0.5;
    }
    if (hasAlpha) data[to + 3] = sampleAt(row, first + channels - 1, depth) * scale + 0.5;
    else data[to + 3] = isKeyed ? 0 : 255;
  };

  let at = 0;
  for (const { left, top, stepX, stepY, columns, rowBytes } of passes) {
    let previous: Uint8Array = new Uint8Array(rowBytes);
    for (let y = top; y < height; y += stepY, at += rowBytes + 1) {
      const row = filtered.subarray(at + 1, at + 1 + rowBytes);
      if (filtered[at] > 4) throw fail(pixelsOffset, `row ${y} of the PNG has an unknown filter`);
      unfilter(filtered[at], row, previous, Math.ceil((channels * depth) / 8));
      for (let i = 0; i < columns; i++) writePixel(row, i * channels, (y * width + left + i * stepX) * 4);
      previous = row;
    }
  }

  const texts = chunks.flatMap((chunk) => (chunk.type === 'tEXt' ? decodeName(chunk.data) : []));
  return { width, height, data, comment: texts.find((text) => text.startsWith('Comment\0'))?.slice(8) };
}
