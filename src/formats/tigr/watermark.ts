/**
 * TIGR's utf32 sheets hold numbers in the alpha of seven pixels down a column: a mark, 32 bits, 8 bits, a mark.
 * The corner holds the count and the height of the cells; the column before each cell, its character and width.
 */
import type { RgbaImage } from '../../font/model.js';

export const WATERMARK_HEIGHT = 7;
const FIRST_MARK = 0xaa;
const LAST_MARK = 0x55;

export const watermarkOf = (large: number, small: number) => [
  FIRST_MARK,
  ...[0, 8, 16, 24].map((shift) => (large >> shift) & 255),
  small,
  LAST_MARK,
];

export function readWatermark({ width, data }: RgbaImage, x: number, y: number) {
  const alpha = (row: number) => data[((y + row) * width + x) * 4 + 3];
  if (x >= width || alpha(0) !== FIRST_MARK || alpha(6) !== LAST_MARK) return undefined;
  return { large: (alpha(1) | (alpha(2) << 8) | (alpha(3) << 16) | (alpha(4) << 24)) >>> 0, small: alpha(5) };
}
