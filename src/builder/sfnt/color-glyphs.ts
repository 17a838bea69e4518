/** A face's colour glyphs: as pixels for a font of one size, and as drawings for a scalable font. */
import { boxOf, roundOut } from '../../font/box.js';
import { MAX_COLOR_LAYERS } from '../../font/limits.js';
import type { KnownLineMetrics } from '../../font/line-metrics.js';
import { IDENTITY, type Matrix, matrixOf, transformBox } from '../../font/matrix.js';
import type { DrawnSprite } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { decodePng } from '../../formats/images/png-reader.js';
import { renderDrawing } from '../../raster/render-drawing.js';
import { centeredPlacement, readColorBitmap } from '../../shaping/color/color-bitmaps.js';
import type { BoxedDrawing } from '../../shaping/glyph-drawing.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { resample } from '../bake/resample.js';
import { checkGlyphSize, spriteOver } from '../bake/sprites.js';
import type { Em } from './glyph-renderer.js';

/** How finely gradients are kept in a scalable font: a little finer than emoji fonts keep their pictures. */
const PICTURE_PIXELS_PER_EM = 128;

/** A CBDT or sbix glyph, on whole pixels. `line` is for an em of 1. Undefined if the glyph has no picture. */
export function pictureSprite(
  font: HarfBuzzFont,
  glyph: number,
  em: Em,
  line: KnownLineMetrics,
): DrawnSprite | undefined {
  const bitmap = readColorBitmap(font, glyph, decodePng);
  if (!bitmap) return undefined;
  const { image } = bitmap;
  // Fonts of one size have always had sbix pictures in the middle of the line.
  const { left, top, pixelSize } =
    (font.hasTable('CBDT') && bitmap.placement) || centeredPlacement(font, glyph, image, line);
  const width = Math.max(1, Math.round(image.width * pixelSize * em.x));
  const height = Math.max(1, Math.round(image.height * pixelSize * em.y));
  checkGlyphSize(width, height);
  return trimSprite({
    left: Math.round(left * em.x) + 0,
    top: Math.round(top * em.y) + 0,
    width,
    height,
    isColor: true,
    pixels: resample(image, width, height, true),
  });
}

export function renderSprite({ drawing, box }: BoxedDrawing, matrix: Matrix = IDENTITY): DrawnSprite {
  const area = roundOut(transformBox(box, matrix));
  return spriteOver(area, !('path' in drawing), () => renderDrawing(drawing, box, matrix, area));
}

/** A drawing that no asset can hold, such as one with gradients, becomes a picture. Undefined if that is clear. */
export function storable(boxed: BoxedDrawing, em: Em): BoxedDrawing | undefined {
  const { drawing } = boxed;
  const hasTooManyLayers = 'layers' in drawing && drawing.layers.length > MAX_COLOR_LAYERS;
  if (!('render' in drawing || hasTooManyLayers)) return boxed;
  const scale = PICTURE_PIXELS_PER_EM / em.y;
  const { left, top, width, height, pixels } = renderSprite(boxed, matrixOf(scale, 0, 0, scale));
  if (!width) return undefined;
  const units = (length: number) => Math.round(length / scale) + 0;
  return {
    drawing: { picture: { width, height, data: pixels } },
    box: boxOf(units(left), units(top), units(left + width), units(top + height)),
  };
}
