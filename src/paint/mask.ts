import { type Box, boxOf, heightOf, indexIn, intersect, widthOf } from '../font/box.js';
import type { Sprite } from '../font/model.js';
import { rgba } from './color.js';

/** The largest mask that is kept for the next run. In Chromium, allocating one takes as long as painting a label. */
const MAX_KEPT_MASK_PIXELS = 2 ** 22;
let keptMask = new Uint8Array(0);

/** A clear mask of at least this many pixels, good until the next is asked for. */
export function clearMask(size: number): Uint8Array {
  if (size > MAX_KEPT_MASK_PIXELS) return new Uint8Array(size);
  if (keptMask.length < size) keptMask = new Uint8Array(size);
  return keptMask.fill(0, 0, size);
}

/** The whole pixels of a sprite at an origin. A placeholder's box may have fractions; it keeps at least a pixel. */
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
  const channels = sprite.isColor ? 4 : 1;
  for (let row = top; row < bottom; row++) {
    // A pixel's coverage is its last channel.
    let from = (indexIn(box, left, row) * channels + channels - 1) | 0;
    let to = indexIn(area, left, row) | 0;
    for (const end = (to + right - left) | 0; to < end; from += channels, to++) {
      const gain = (pixels ? pixels[from] : 255) - mask[to];
      // Adds the gain if it is positive. A branch would be mispredicted at every edge of a stem.
      mask[to] += gain & ~(gain >> 8);
      if (colors && gain > 0) {
        colors[to] =
          pixels && sprite.isColor ? rgba(pixels[from - 3], pixels[from - 2], pixels[from - 1]) : 0;
      }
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
