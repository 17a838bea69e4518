import type { Box } from '../../font/box.js';

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Sines and cosines of right angles are not quite 0. */
const NEARLY_ZERO = 1e-9;

export const rotation = (radians: number): Matrix => [
  Math.cos(radians),
  Math.sin(radians),
  -Math.sin(radians),
  Math.cos(radians),
  0,
  0,
];

export const multiply = ([a, b, c, d, e, f]: Matrix, by: Matrix): Matrix => [
  a * by[0] + c * by[1],
  b * by[0] + d * by[1],
  a * by[2] + c * by[3],
  b * by[2] + d * by[3],
  a * by[4] + c * by[5] + e,
  b * by[4] + d * by[5] + f,
];

/** Where `[x, y, width, height]` lands, in whole pixels. Throws if its edges would slant. */
export function uprightBox(call: string, [a, b, c, d, e, f]: Matrix, [x, y, width, height]: number[]): Box {
  if (Math.abs(b) + Math.abs(c) > NEARLY_ZERO) {
    throw new RangeError(`The built-in canvas cannot ${call} under a rotated or skewed transform`);
  }
  const columns = [x, x + width].map((edge) => Math.floor(a * edge + e + 0.5));
  const rows = [y, y + height].map((edge) => Math.floor(d * edge + f + 0.5));
  return {
    left: Math.min(...columns),
    top: Math.min(...rows),
    right: Math.max(...columns),
    bottom: Math.max(...rows),
  };
}
