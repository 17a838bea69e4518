import type { Sprite } from '../font/model.js';
import type { Box } from '../text/run.js';
import { indexIn, intersect } from './surface.js';

/** The whole pixels of a sprite at an origin. Only a scaled stand-in has fractions, and it keeps one pixel. */
export function spriteBox(sprite: Sprite, x: number, y: number): Box {
  const left = Math.round(x + sprite.left);
  const top = Math.round(y + sprite.top);
  const right = left + (Math.round(sprite.width) || Math.ceil(sprite.width));
  return { left, top, right, bottom: top + (Math.round(sprite.height) || Math.ceil(sprite.height)) };
}

/** Adds a sprite's coverage to a mask over `area`; the greater wins. A sprite with no pixels is solid. */
export function stamp(mask: Uint8Array, area: Box, sprite: Sprite, x: number, y: number): void {
  const box = spriteBox(sprite, x, y);
  const { left, top, right, bottom } = intersect(box, area);
  const { pixels } = sprite;
  const step = sprite.isColor ? 4 : 1;
  if (left >= right) return;
  for (let row = top; row < bottom; row++) {
    let to = indexIn(area, left, row);
    const end = to + right - left;
    if (!pixels) mask.fill(255, to, end);
    else {
      for (let from = (indexIn(box, left, row) + 1) * step - 1; to < end; to++, from += step) {
        if (pixels[from] > mask[to]) mask[to] = pixels[from];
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
  const width = area.right - area.left;
  const height = area.bottom - area.top;
  for (let pass = 0; radius && pass < 3; pass++) {
    mask = blurRows(blurRows(mask, width, height, radius), height, width, radius);
  }
  return mask;
}
