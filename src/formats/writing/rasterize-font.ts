/** A scalable font at one size, for formats that hold pixels. */
import { type Box, heightOf, roundOut, shift, widthOf } from '../../font/box.js';
import type { FontProperties } from '../../font/font-properties.js';
import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import { matrixOf, transformBox } from '../../font/matrix.js';
import { type DrawnSprite, type Font, FULL_LEVELS, type Glyph } from '../../font/model.js';
import { growOutline } from '../../font/outline.js';
import { boxOfSprite, quantizeCoverage, trimSprite } from '../../font/sprite.js';
import { renderDrawing } from '../../raster/render-drawing.js';
import { type GlyphImage, resizeFont } from './resize-font.js';

/** The whole pixels around a glyph, and `margin` more. `scale` is device px a font unit. */
export function pixelBoxOf(glyph: Glyph, scale: number, margin = 0): Box {
  const box = shift(roundOut(transformBox(boxOfSprite(glyph), matrixOf(scale, 0, 0, scale))), 0, 0, margin);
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

export function rasterizeGlyph(glyph: Glyph, scale: number, levels = FULL_LEVELS): DrawnSprite {
  const { drawing = { path: { verbs: [], points: [] } } } = glyph;
  const area = pixelBoxOf(glyph, scale);
  const pixels = renderDrawing(drawing, boxOfSprite(glyph), matrixOf(scale, 0, 0, scale), area);
  const isColor = !('path' in drawing);
  return trimSprite(spriteOver(area, isColor ? pixels : quantizeCoverage(pixels, levels), isColor));
}

/** A scalable font at the size of `properties`, as the runtime draws it. A font of one size stays as it is. */
export function atSize(font: Font, { fontSize, pixelDensity }: FontProperties, oversampling = 1): Font {
  const { unitsPerEm, outlineWidth, levels = FULL_LEVELS } = font;
  if (!unitsPerEm) return font;
  const density = pixelDensity * oversampling;
  const scale = (fontSize * density) / unitsPerEm;
  const imageOf = (glyph: Glyph): GlyphImage => {
    const sprite = rasterizeGlyph(glyph, scale, levels);
    if (!outlineWidth || !sprite.width) return sprite;
    return { ...sprite, outline: trimSprite(growOutline(sprite, outlineWidth * density, levels)) };
  };
  return resizeFont(font, (length) => length * scale, imageOf);
}
