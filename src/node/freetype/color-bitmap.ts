import { decodePng } from '../../builder/bake/png.js';
import { resample } from '../../builder/bake/resample.js';
import type { DrawnSprite } from '../../builder/bake/sprites.js';
import { trimSprite } from '../../font/sprite.js';
import type { HarfBuzzFont } from './harfbuzz.js';
import type { Em } from './outline-renderer.js';

/** A glyph's PNG from a CBDT or sbix table, scaled to an em; undefined if it has none. */
export function colorBitmap(font: HarfBuzzFont, glyph: number, em: Em): DrawnSprite | undefined {
  const png = font.pngOf(glyph);
  const extents = png && font.extentsOf(glyph);
  if (!extents) return undefined;
  const [scaleX, scaleY] = [em.x / font.unitsPerEm, em.y / font.unitsPerEm];
  const width = Math.max(1, Math.round(extents.width * scaleX));
  const height = Math.max(1, Math.round(-extents.height * scaleY));
  return trimSprite({
    left: Math.round(extents.left * scaleX) + 0,
    top: 0 - Math.round(extents.top * scaleY),
    width,
    height,
    isColor: true,
    pixels: resample(decodePng(png), width, height, true),
  });
}
