/**
 * Makes a glyph's outline layer from its coverage. Assets store only the width, so this arithmetic is part of
 * the asset format, and must never change.
 */
import { atMost, MAX_OUTLINE_RADIUS } from './limits.js';
import type { DrawnSprite } from './model.js';
import { coverageOf, quantizeCoverage } from './sprite.js';

/** A disc to stamp around each pixel at the ink's edge. Its cost follows its rim, not its area. */
interface Brush {
  /** The rows that any ink covers fully: `halfWidth` pixels to either side. */
  core: { y: number; halfWidth: number }[];
  /** Around those, what to add to the pixel's coverage to get the outline's. */
  rim: { x: number; y: number; addition: number }[];
}

/** The ink's edge lies `coverage - ½` beyond a pixel's centre, and the outline's lies `radius` beyond that. */
function createBrush(radius: number, isOneBit: boolean): Brush {
  const brush: Brush = { core: [], rim: [] };
  const reach = Math.ceil(radius);
  for (let y = -reach; y <= reach; y++) {
    let halfWidth = -1;
    for (let x = -reach; x <= reach; x++) {
      const inside = radius - Math.sqrt(x * x + y * y);
      if (inside >= (isOneBit ? -0.5 : 1)) halfWidth = Math.max(halfWidth, x);
      else if (!isOneBit && inside > -1) brush.rim.push({ x, y, addition: Math.round(inside * 255) });
    }
    if (halfWidth >= 0) brush.core.push({ y, halfWidth });
  }
  return brush;
}

/** A one-bit outline is a whole number of pixels wide. */
export const outlineRadius = (widthDevice: number, levels: number) =>
  levels === 2 ? Math.max(1, Math.round(widthDevice)) : widthDevice;

/** A sprite's coverage grown on every side, with round corners. The result may have clear edges. */
export function growOutline(sprite: DrawnSprite, widthDevice: number, levels: number): DrawnSprite {
  const isOneBit = levels === 2;
  const radius = atMost(MAX_OUTLINE_RADIUS, outlineRadius(widthDevice, levels));
  const reach = Math.ceil(radius);
  const width = sprite.width + 2 * reach;
  const height = sprite.height + 2 * reach;
  const coverage = coverageOf(sprite);
  const isSolid = (x: number, y: number) =>
    x >= 0 && x < sprite.width && coverage[y * sprite.width + x] === 255;
  const { core, rim } = createBrush(radius, isOneBit);
  const grown = new Uint8ClampedArray(width * height);

  for (let y = 0; y < sprite.height; y++) {
    for (let x = 0; x < sprite.width; x++) {
      const covered = coverage[y * sprite.width + x];
      if (covered < (isOneBit ? 128 : 1)) continue;
      const center = (y + reach) * width + x + reach;
      // Whatever a pixel inside the ink would reach, its neighbours reach too.
      if (isSolid(x - 1, y) && isSolid(x + 1, y) && isSolid(x, y - 1) && isSolid(x, y + 1)) {
        grown[center] = 255;
        continue;
      }
      for (const row of core) {
        const middle = center + row.y * width;
        grown.fill(255, middle - row.halfWidth, middle + row.halfWidth + 1);
      }
      for (const cell of rim) {
        const at = center + cell.y * width + cell.x;
        if (covered + cell.addition > grown[at]) grown[at] = covered + cell.addition;
      }
    }
  }
  const pixels = quantizeCoverage(new Uint8Array(grown.buffer), levels);
  return { left: sprite.left - reach, top: sprite.top - reach, width, height, pixels };
}
