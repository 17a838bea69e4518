/** Dropout control: without hints for one bit, a plain threshold loses stems and bars under half a pixel. */
import type { DrawnSprite } from '../../font/model.js';

const HALF = 128;
/** A fainter pixel is only the antialiased edge of a stem. */
const MIN_STEM_COVERAGE = 32;

/**
 * Inks the darkest pixel across each stem that has none half covered. Without `keepsEnds` such a stem can end a pixel
 * short, as it does in the fonts that the browser rasterizer has always built.
 */
export function controlDropouts(sprite: DrawnSprite, { keepsEnds = false } = {}): DrawnSprite {
  const { width, height, pixels } = sprite;
  const at = (x: number, y: number) =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : pixels[y * width + x];

  /** Whether a thin stem comes from the side of `dx` and `dy`, and runs through at least half of this pixel. */
  function endsStem(x: number, y: number, dx: number, dy: number): boolean {
    const stem = at(x + dx, y + dy);
    return stem < HALF && Math.min(at(x, y), at(x + 2 * dx, y + 2 * dy)) >= stem / 2 && stem >= at(x, y);
  }

  /** `dx` and `dy` step across the stem. Of equal neighbours the first wins. */
  function isRidge(x: number, y: number, dx: number, dy: number): boolean {
    const value = at(x, y);
    const [before, after] = [at(x - dy, y - dx), at(x + dy, y + dx)];
    const isEnd = keepsEnds && (endsStem(x, y, dy, dx) || endsStem(x, y, -dy, -dx));
    const isFringe = !isEnd && (before >= value || after > value) && Math.min(before, after) < value / 2;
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
