import type { Box } from '../text/run.js';
import { blend } from './color.js';

/** Pixels of our own that cover `box` of a canvas, row by row. */
export interface Surface extends Box {
  pixels: Int32Array;
}

/** A context that has a surface under this key is painted directly. Registered, so that bundles agree on it. */
export const SURFACE: unique symbol = Symbol.for('bitmaptext.surface');

export const intersect = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const isEmpty = (box: Box) => !(box.left < box.right && box.top < box.bottom);

export const union = (a: Box, b: Box): Box =>
  isEmpty(a)
    ? b
    : isEmpty(b)
      ? a
      : {
          left: Math.min(a.left, b.left),
          top: Math.min(a.top, b.top),
          right: Math.max(a.right, b.right),
          bottom: Math.max(a.bottom, b.bottom),
        };

/** A box moved by x and y, and grown by a margin on each side. */
export const shift = (box: Box, x: number, y: number, margin = 0): Box => ({
  left: box.left + x - margin,
  top: box.top + y - margin,
  right: box.right + x + margin,
  bottom: box.bottom + y + margin,
});

export const areaOf = (box: Box) => (isEmpty(box) ? 0 : (box.right - box.left) * (box.bottom - box.top));

export const indexIn = (box: Box, x: number, y: number) =>
  (y - box.top) * (box.right - box.left) + x - box.left;

/** Blends one surface over another where they meet. `alpha` is from 0 to 255. */
export function blendSurface(target: Surface, source: Surface, alpha: number): void {
  const { left, top, right, bottom } = intersect(target, source);
  for (let y = top; y < bottom; y++) {
    let to = indexIn(target, left, y);
    for (let from = indexIn(source, left, y), x = left; x < right; x++, from++, to++) {
      target.pixels[to] = blend(target.pixels[to], source.pixels[from], alpha);
    }
  }
}
