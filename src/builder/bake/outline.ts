import type { Sprite } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { checkGlyphSize, coverageOf, type DrawnSprite, quantize } from './sprites.js';

/**
 * For each offset from a pixel, what to add to that pixel's coverage to get the outline's there. The edge of
 * the ink lies `coverage - ½` beyond the pixel's centre, so the outline's edge lies `radius` beyond that.
 */
function brush(radius: number, reach: number, isOneBit: boolean): Int32Array {
  const side = 2 * reach + 1;
  return Int32Array.from({ length: side * side }, (_, i) => {
    const distance = Math.sqrt(((i % side) - reach) ** 2 + (Math.floor(i / side) - reach) ** 2);
    if (isOneBit) return distance < radius + 0.5 ? 0 : -255;
    return Math.round((radius - distance) * 255);
  });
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
  const additions = brush(radius, reach, isOneBit);
  const side = 2 * reach + 1;
  const grown = new Uint8ClampedArray(width * height);

  for (let y = 0; y < sprite.height; y++) {
    for (let x = 0; x < sprite.width; x++) {
      const ink = coverage[y * sprite.width + x];
      if (!ink) continue;
      // Whatever a pixel inside the ink would reach, its neighbours reach too.
      if (isSolid(x - 1, y) && isSolid(x + 1, y) && isSolid(x, y - 1) && isSolid(x, y + 1)) {
        grown[(y + reach) * width + x + reach] = 255;
        continue;
      }
      for (let row = 0, from = 0; row < side; row++) {
        for (let to = (y + row) * width + x, end = to + side; to < end; to++) {
          const value = ink + additions[from++];
          if (value > grown[to]) grown[to] = value;
        }
      }
    }
  }
  const pixels = new Uint8Array(grown.buffer);
  const box = { left: sprite.left - reach, top: sprite.top - reach, width, height };
  return quantize(trimSprite({ ...box, pixels }), levels);
}
