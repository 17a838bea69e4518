/** Dropout control: without hints for one bit, a plain threshold loses stems and bars under half a pixel. */
import type { DrawnSprite } from '../../font/model.js';

const HALF = 128;
/** A fainter pixel is only the antialiased edge of a stem. */
const MIN_STEM_COVERAGE = 32;

/** Inks the darkest pixel across each stem that has none half covered. */
export function controlDropouts(sprite: DrawnSprite): DrawnSprite {
  const { width, height, pixels } = sprite;
  const at = (x: number, y: number) =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : pixels[y * width + x];

  /** `dx` and `dy` step across the stem. Of equal neighbours the first wins. */
  function isRidge(x: number, y: number, dx: number, dy: number): boolean {
    const value = at(x, y);
    const [before, after] = [at(x - dy, y - dx), at(x + dy, y + dx)];
    const isFringe = (before >= value || after > value) && Math.min(before, after) < value / 2;
    // Such as between the dot and the stem of an i.
    const isGap = Math.min(before, after) > value * 1.5;
    return value > at(x - dx, y - dy) && value >= at(x + dx, y + dy) && !isFringe && !isGap;
  }

  return {
    ...sprite,
    pixels: pixels.map((value, i) => {
      const [x, y] = [i % width, Math.floor(i / width)];
      const isKept =
        value >= MIN_STEM_COVERAGE && value < HALF && (isRidge(x, y, 1, 0) || isRidge(x, y, 0, 1));
      return isKept ? 255 : value;
    }),
  };
}
