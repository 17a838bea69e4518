import { type Box, boxOf, heightOf, indexIn, intersect, widthOf } from '../font/box.js';
import type { Sprite } from '../font/model.js';
import { rgba } from './color.js';

/** The whole pixels of a sprite at an origin. Only a scaled stand-in has fractions, and it keeps one pixel. */
export function spriteBox(sprite: Sprite, x: number, y: number): Box {
  const left = Math.round(x + sprite.left);
  const top = Math.round(y + sprite.top);
  const whole = (length: number) => Math.round(length) || Math.ceil(length);
  return boxOf(left, top, left + whole(sprite.width), top + whole(sprite.height));
}

/**
 * Adds a sprite's coverage to a mask over `area`; the greater wins. A sprite with no pixels is solid.
 * `colors` takes the winner's own colour, or 0 where it has none.
 */
export function stamp(
  mask: Uint8Array,
  colors: Int32Array | undefined,
  area: Box,
  sprite: Sprite,
  x: number,
  y: number,
): void {
  const box = spriteBox(sprite, x, y);
  const { left, top, right, bottom } = intersect(box, area);
  const { pixels } = sprite;
  const step = sprite.isColor ? 4 : 1;
  for (let row = top; row < bottom; row++) {
    let from = ((indexIn(box, left, row) + 1) * step - 1) | 0;
    let to = indexIn(area, left, row) | 0;
    for (const end = (to + right - left) | 0; to < end; from += step, to++) {
      const gain = (pixels ? pixels[from] : 255) - mask[to];
      // Without a branch, which would be mispredicted at every edge of a stem.
      mask[to] += gain & ~(gain >> 8);
      if (colors && gain > 0)
        colors[to] = pixels && step > 1 ? rgba(pixels[from - 3], pixels[from - 2], pixels[from - 1]) : 0;
    }
  }
}

/** A box blur along each row, written transposed, so that calling it twice blurs both ways. */
function blurRows(mask: Uint8Array, width: number, height: number, radius: number): Uint8Array {
  const blurred = new Uint8Array(width * height);
  const span = radius * 2 + 1;
  for (let y = 0; y < height; y++) {
    for (let x = -radius, sum = 0; x < width; x++) {
      if (x + radius < width) sum += mask[y * width + x + radius];
      if (x > radius) sum -= mask[y * width + x - radius - 1];
      // Rounding up keeps the faintest edge, so the ink ends exactly where measuring says.
      if (x >= 0) blurred[x * height + y] = (sum + span - 1) / span;
    }
  }
  return blurred;
}

/** Three box blurs come close to a Gaussian, in integers. Ink spreads by three times the radius. */
export function blur(mask: Uint8Array, area: Box, radius: number): Uint8Array {
  const width = widthOf(area);
  const height = heightOf(area);
  for (let pass = 0; radius && pass < 3; pass++) {
    mask = blurRows(blurRows(mask, width, height, radius), height, width, radius);
  }
  return mask;
}
