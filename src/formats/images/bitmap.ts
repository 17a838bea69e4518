import type { RgbaImage, Sprite } from '../../font/model.js';
import { FormatError, type Place } from '../common/format-error.js';
import { MAX_IMAGE_PIXELS, MAX_IMAGE_SIDE } from '../common/limits.js';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export interface Bitmap extends RgbaImage {
  /** A line of ASCII that the file carries beside its pixels. */
  comment?: string;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

function sizeProblem(width: number, height: number): string | undefined {
  if (!width || !height) return `the image is ${width}×${height} px, which is empty`;
  if (Math.max(width, height) <= MAX_IMAGE_SIDE && width * height <= MAX_IMAGE_PIXELS) return undefined;
  return `the image is ${width}×${height} px; the limits are ${MAX_IMAGE_SIDE} a side and ${MAX_IMAGE_PIXELS} in all`;
}

export function checkImageSize(width: number, height: number, file: string, place: Place): void {
  const problem = sizeProblem(width, height);
  if (problem) throw new FormatError(file, place, problem);
}

/** An image of clear white, which an engine's filtering can blend into white ink without a dark fringe. */
export function clearImage(width: number, height: number): Bitmap {
  const problem = sizeProblem(width, height);
  if (problem) throw new RangeError(`The glyphs do not fit: ${problem}`);
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let alphaAt = 3; alphaAt < data.length; alphaAt += 4) data[alphaAt] = 0;
  return { width, height, data };
}

export function fillRectangle(image: RgbaImage, { x, y, width, height }: Rectangle, color: Rgba): void {
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++)
      image.data.set(color, (row * image.width + column) * 4);
  }
}

/** Copies a sprite to a clear image, with its top left corner at x, y. Coverage becomes alpha. */
export function placeSprite(image: RgbaImage, sprite: Sprite, x: number, y: number): void {
  const { width, height, isColor, pixels = new Uint8Array(0) } = sprite;
  for (let row = 0; row < height; row++) {
    const to = ((y + row) * image.width + x) * 4;
    const from = row * width;
    if (isColor) image.data.set(pixels.subarray(from * 4, (from + width) * 4), to);
    else
      for (let column = 0; column < width; column++) image.data[to + column * 4 + 3] = pixels[from + column];
  }
}
