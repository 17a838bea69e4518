import type { RgbaImage } from '../../font/model.js';
import type { Rectangle } from '../images/bitmap.js';

/** The rectangle of an image that holds one glyph. */
export interface Cell extends Rectangle {
  text: string;
  image: RgbaImage;
  /** Where its top left corner lies from the pen. */
  left: number;
  top: number;
}

/** A copy of a cell's RGBA. What lies outside the image is clear. */
export function pixelsOf({ image, x, y, width, height }: Rectangle & Pick<Cell, 'image'>): Uint8Array {
  const pixels = new Uint8Array(width * height * 4);
  const [from, to] = [Math.max(0, x), Math.min(image.width, x + width)];
  for (let row = Math.max(0, y); from < to && row < Math.min(image.height, y + height); row++) {
    const start = row * image.width;
    pixels.set(image.data.subarray((start + from) * 4, (start + to) * 4), ((row - y) * width + from - x) * 4);
  }
  return pixels;
}

/** A byte for each pixel of an image: 1 where it lies in a cell. */
export function cellMask(cells: Cell[], image: RgbaImage): Uint8Array {
  const mask = new Uint8Array(image.width * image.height);
  for (const { x, y, width, height } of cells.filter((cell) => cell.image === image)) {
    const [from, to] = [Math.max(0, x), Math.min(image.width, x + width)];
    for (let row = Math.max(0, y); from < to && row < y + height; row++) {
      mask.fill(1, row * image.width + from, row * image.width + to);
    }
  }
  return mask;
}

/** As `0xRRGGBB`. `at` is the offset of the pixel's red byte. */
export const rgbAt = (data: RgbaImage['data'], at: number) =>
  (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
