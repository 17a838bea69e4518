import { wrong } from '../../font/checks.js';
import type { Font, Sprite } from '../../font/model.js';
import { coverageOf } from '../../font/sprite.js';
import { checkWhole } from '../common/option-checks.js';
import { checkDistanceField, DEFAULT_RADIUS, type DistanceFieldOptions } from '../writing/export-options.js';
import { resizeFont } from '../writing/resize-font.js';

/** One byte a pixel, row by row. */
export interface GrayBitmap {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** Stands for an endless distance. Infinity itself would give NaN when subtracted. */
const FAR = 1e12;
/** Where two contours meet inside a glyph, a rasterizer's rounding leaves a line a little under 255. */
const NEARLY_FULL = 240;

/**
 * Replaces each squared distance along a line with the smallest that can be reached through another cell. This is the
 * lower envelope of parabolas, from Felzenszwalb and Huttenlocher, "Distance Transforms of Sampled Functions".
 */
function lineTransformer(longest: number) {
  const roots = new Int32Array(longest);
  const heights = new Float64Array(longest);
  const takesOverAt = new Float64Array(longest);
  return (squares: Float64Array, start: number, stride: number, length: number) => {
    let count = 0;
    for (let i = 0; i < length; i++) {
      const height = squares[start + i * stride];
      let crossing = -Infinity;
      for (; count; count--) {
        const root = roots[count - 1];
        crossing = ((height - heights[count - 1]) / (i - root) + i + root) / 2;
        if (crossing > takesOverAt[count - 1]) break;
      }
      roots[count] = i;
      heights[count] = height;
      takesOverAt[count++] = crossing;
    }
    for (let i = 0, lowest = 0; i < length; i++) {
      while (lowest + 1 < count && takesOverAt[lowest + 1] < i) lowest++;
      squares[start + i * stride] = (i - roots[lowest]) ** 2 + heights[lowest];
    }
  };
}

function isWithinInk({ width, data }: GrayBitmap, index: number): boolean {
  const x = index % width;
  if (x === 0 || x === width - 1) return false;
  return [0, -1, 1, -width, width].every((step) => data[index + step] >= NEARLY_FULL);
}

/** Pixels from the edge, negative inside. A partly covered pixel is taken to lie `0.5 - coverage` from it. */
function signedDistances(bitmap: GrayBitmap): Float64Array {
  const { width, height, data } = bitmap;
  const toInk = new Float64Array(data.length);
  const toClear = new Float64Array(data.length);
  for (let i = 0; i < data.length; i++) {
    const coverage = data[i];
    if (coverage === 0) toInk[i] = FAR;
    else if (coverage === 255 || (coverage >= NEARLY_FULL && isWithinInk(bitmap, i))) toClear[i] = FAR;
    else if (coverage < 128) toInk[i] = (0.5 - coverage / 255) ** 2;
    else toClear[i] = (0.5 - coverage / 255) ** 2;
  }
  const transform = lineTransformer(Math.max(width, height));
  for (const squares of [toInk, toClear]) {
    for (let x = 0; x < width; x++) transform(squares, x, width, height);
    for (let y = 0; y < height; y++) transform(squares, y * width, 1, width);
  }
  for (let i = 0; i < toInk.length; i++) toInk[i] = Math.sqrt(toInk[i]) - Math.sqrt(toClear[i]);
  return toInk;
}

interface FieldShape extends Required<DistanceFieldOptions> {
  /** Pixels added on each side. */
  padding: number;
  oversampling: number;
}

/** The field around a sprite that was baked `oversampling` times too large, at its true size. */
export function spriteField(sprite: Sprite, shape: FieldShape): Sprite & { pixels: Uint8Array } {
  const { radius, cutoff, padding, oversampling: scale } = shape;
  const left = Math.floor(sprite.left / scale) - padding;
  const top = Math.floor(sprite.top / scale) - padding;
  const width = Math.ceil((sprite.left + sprite.width) / scale) + padding - left;
  const height = Math.ceil((sprite.top + sprite.height) / scale) + padding - top;

  const stride = width * scale;
  const data = new Uint8Array(stride * height * scale);
  const coverage = coverageOf(sprite);
  for (let y = 0; y < sprite.height; y++) {
    const row = coverage.subarray(y * sprite.width, (y + 1) * sprite.width);
    data.set(row, (sprite.top - top * scale + y) * stride + sprite.left - left * scale);
  }
  const distances = signedDistances({ width: stride, height: height * scale, data });

  // A pixel's centre lies on one fine pixel, or between four.
  const [near, far] = [(scale - 1) >> 1, scale >> 1];
  const pixels = new Uint8Array(width * height);
  for (let i = 0; i < pixels.length; i++) {
    const corner = (Math.floor(i / width) * stride + (i % width)) * scale;
    const upper = distances[corner + near * stride + near] + distances[corner + near * stride + far];
    const lower = distances[corner + far * stride + near] + distances[corner + far * stride + far];
    const distance = (upper + lower) / 4 / scale;
    pixels[i] = Math.max(0, Math.min(255, 255 - 255 * (distance / radius + cutoff)));
  }
  return { left, top, width, height, pixels };
}

/** Enough for the values to fall to 0. */
export const fullPadding = (radius: number, cutoff: number) => Math.ceil(radius * (1 - cutoff));

/**
 * The signed distance field of any coverage bitmap, `padding` pixels larger on each side. A pixel that lies
 * `distance` px outside the shape gets `255 - 255 * (distance / radius + cutoff)`, rounded down.
 *
 * @example
 * distanceField({ width: 1, height: 1, data: Uint8Array.of(255) }, { radius: 4 }); // 5×5
 */
export function distanceField(
  { width, height, data }: GrayBitmap,
  options: DistanceFieldOptions & { padding?: number } = {},
): GrayBitmap & { data: Uint8Array } {
  const { radius = DEFAULT_RADIUS, cutoff = 0.5, padding = fullPadding(radius, cutoff) } = options;
  checkDistanceField(options);
  checkWhole('padding', padding, 0, 127);
  checkWhole('width', width ?? NaN, 0, 8192);
  checkWhole('height', height ?? NaN, 0, 8192);
  if (data?.length !== width * height)
    wrong('data length', data?.length, `${width * height}, a byte a pixel`);
  const sprite = { left: 0, top: 0, width, height, pixels: new Uint8Array(data) };
  const field = spriteField(sprite, { radius, cutoff, padding, oversampling: 1 });
  return { width: field.width, height: field.height, data: field.pixels };
}

/** A font with fields in place of its sprites, and all its lengths divided by `oversampling`. */
export const singleChannelFont = (font: Font, shape: FieldShape): Font =>
  resizeFont(
    font,
    (length) => length / shape.oversampling,
    (glyph) => spriteField(glyph, shape),
  );
