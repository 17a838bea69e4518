/** A scalable font at one size, for formats that hold pixels. */
import { type Box, boxOf, heightOf, roundOut, shift, widthOf } from '../../font/box.js';
import type { FontProperties } from '../../font/font-properties.js';
import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import { matrixOf, transformBox } from '../../font/matrix.js';
import type { Font, Glyph, Sprite } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { renderDrawing } from '../../raster/render-drawing.js';
import { scaleFont } from './scale-font.js';

const inkBoxOf = ({ left, top, width, height }: Glyph) => boxOf(left, top, left + width, top + height);

/** The whole pixels around a glyph, and `margin` more. `scale` is device px a font unit. */
export function pixelBoxOf(glyph: Glyph, scale: number, margin = 0): Box {
  const box = shift(roundOut(transformBox(inkBoxOf(glyph), matrixOf(scale, 0, 0, scale))), 0, 0, margin);
  if (Math.max(widthOf(box), heightOf(box)) <= MAX_GLYPH_SIDE) return box;
  throw new RangeError(
    `The glyph for ${JSON.stringify(glyph.text)} would be ${widthOf(box)}×${heightOf(box)} px; the limit is ${MAX_GLYPH_SIDE} a side`,
  );
}

export const spriteOver = (box: Box, pixels: Uint8Array, isColor: boolean) => ({
  left: box.left,
  top: box.top,
  width: widthOf(box),
  height: heightOf(box),
  isColor,
  pixels,
});

export function rasterizeGlyph(glyph: Glyph, scale: number): Sprite {
  const { drawing = { path: { verbs: [], points: [] } } } = glyph;
  const area = pixelBoxOf(glyph, scale);
  const pixels = renderDrawing(drawing, inkBoxOf(glyph), matrixOf(scale, 0, 0, scale), area);
  return trimSprite(spriteOver(area, pixels, !('path' in drawing)));
}

/** A scalable font at `times` the size of `properties`. A font of one size stays as it is. */
export function atSize(font: Font, { fontSize, pixelDensity }: FontProperties, times = 1): Font {
  if (!font.unitsPerEm) return font;
  const scale = (fontSize * pixelDensity * times) / font.unitsPerEm;
  return scaleFont(
    font,
    (length) => length * scale,
    (glyph) => rasterizeGlyph(glyph, scale),
  );
}
