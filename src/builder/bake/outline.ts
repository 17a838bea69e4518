import type { Sprite } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { checkGlyphSize, coverageOf, type DrawnSprite, quantize } from './sprites.js';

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

/** The coverage of a sprite grown on every side by `widthDevice`, with round corners. */
export function outlineOf(sprite: Sprite, widthDevice: number, levels: number): DrawnSprite {
  const isOneBit = levels === 2;
  const radius = isOneBit ? Math.max(1, Math.round(widthDevice)) : widthDevice;
  const reach = Math.ceil(radius);
  const width = sprite.width + 2 * reach;
  const height = sprite.height + 2 * reach;
  checkGlyphSize(width, height, 'A glyph with its outline');
  const coverage = coverageOf(sprite);
  const isSolid = (x: number, y: number) =>
    x >= 0 && x < sprite.width && coverage[y * sprite.width + x] === 255;
  const { core, rim } = createBrush(radius, isOneBit);
  const grown = new Uint8ClampedArray(width * height);

  for (let y = 0; y < sprite.height; y++) {
    for (let x = 0; x < sprite.width; x++) {
      const ink = coverage[y * sprite.width + x];
      if (ink < (isOneBit ? 128 : 1)) continue;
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
        if (ink + cell.addition > grown[at]) grown[at] = ink + cell.addition;
      }
    }
  }
  const pixels = new Uint8Array(grown.buffer);
  const box = { left: sprite.left - reach, top: sprite.top - reach, width, height };
  return quantize(trimSprite({ ...box, pixels }), levels);
}
