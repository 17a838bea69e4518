/** What is done to a glyph's pixels, since neither rasterizer gives access to its outline. */

import type { DrawnSprite } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { checkGlyphSize } from './sprites.js';

/** Thickens a glyph by smearing the ink to the right and upward, so that it still stands on the baseline. */
export function embolden(sprite: DrawnSprite, right: number, up: number): DrawnSprite {
  if (!sprite.width || sprite.isColor || !(right || up)) return sprite;
  const width = sprite.width + right;
  const height = sprite.height + up;
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < sprite.height; y++) {
    pixels.set(sprite.pixels.subarray(y * sprite.width, (y + 1) * sprite.width), (y + up) * width);
  }
  // Each pass doubles the smear so far.
  for (let done = 0; done < right; ) {
    const step = Math.min(done + 1, right - done);
    for (let i = pixels.length - 1; i >= step; i--) pixels[i] = Math.max(pixels[i], pixels[i - step]);
    done += step;
  }
  for (let done = 0; done < up; ) {
    const rows = Math.min(done + 1, up - done);
    const step = rows * width;
    for (let i = 0; i + step < pixels.length; i++) pixels[i] = Math.max(pixels[i], pixels[i + step]);
    done += rows;
  }
  return { left: sprite.left, top: sprite.top - up, width, height, isColor: false, pixels };
}

/** Repeats the last column of coverage until the ink ends at `right`, from the pen. */
export function extendRight(sprite: DrawnSprite, right: number): DrawnSprite {
  const width = right - sprite.left;
  if (!sprite.width || sprite.isColor || width <= sprite.width) return sprite;
  const pixels = Uint8Array.from(
    { length: width * sprite.height },
    (_, i) => sprite.pixels[Math.floor(i / width) * sprite.width + Math.min(i % width, sprite.width - 1)],
  );
  return { ...sprite, width, pixels };
}

/** Averages squares of `factor` pixels a side, on a grid that starts at the pen. */
export function shrink(sprite: DrawnSprite, factor: number): DrawnSprite {
  if (factor === 1 || !sprite.width) return sprite;
  const left = Math.floor(sprite.left / factor);
  const top = Math.floor(sprite.top / factor);
  const width = Math.ceil((sprite.left + sprite.width) / factor) - left;
  const height = Math.ceil((sprite.top + sprite.height) / factor) - top;
  const sums = new Uint16Array(width * height);
  for (let y = 0, from = 0; y < sprite.height; y++) {
    const row = (Math.floor((sprite.top + y) / factor) - top) * width - left;
    for (let x = 0; x < sprite.width; x++)
      sums[row + Math.floor((sprite.left + x) / factor)] += sprite.pixels[from++];
  }
  return trimSprite({
    left,
    top,
    width,
    height,
    pixels: new Uint8Array(sums.map((sum) => Math.round(sum / factor ** 2))),
  });
}

/** Repeats each pixel of coverage. */
export function enlarge(sprite: DrawnSprite, timesX: number, timesY: number): DrawnSprite {
  if (timesX === 1 && timesY === 1) return sprite;
  const width = sprite.width * timesX;
  const height = sprite.height * timesY;
  checkGlyphSize(width, height);
  const pixels = new Uint8Array(width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const row = Math.floor(y / timesY) * sprite.width;
    for (let x = 0; x < width; x++) pixels[to++] = sprite.pixels[row + Math.floor(x / timesX)];
  }
  return { left: sprite.left * timesX, top: sprite.top * timesY, width, height, isColor: false, pixels };
}

/** Moves each row of coverage right by `shear` times its height above the baseline, to a whole pixel. */
export function slant(sprite: DrawnSprite, shear: number): DrawnSprite {
  if (!shear || !sprite.width) return sprite;
  const shifts = Array.from({ length: sprite.height }, (_, y) => Math.round(-(sprite.top + y + 0.5) * shear));
  const minShift = Math.min(...shifts);
  const width = sprite.width + Math.max(...shifts) - minShift;
  const pixels = new Uint8Array(width * sprite.height);
  shifts.forEach((shift, y) => {
    pixels.set(
      sprite.pixels.subarray(y * sprite.width, (y + 1) * sprite.width),
      y * width + shift - minShift,
    );
  });
  return trimSprite({ ...sprite, left: sprite.left + minShift, width, pixels });
}
