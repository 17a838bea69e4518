/** One scalable glyph as a bitmap, under a transform and at a subpixel position. */
import { areaOf, type Box, heightOf, NO_BOX, roundOut, widthOf } from '../font/box.js';
import { MAX_PAGE_PIXELS } from '../font/limits.js';
import { IDENTITY, type Matrix, matrixOf, transformBox } from '../font/matrix.js';
import { type DrawnSprite, FULL_LEVELS, type Glyph } from '../font/model.js';
import { growOutline } from '../font/outline.js';
import { boxOfSprite, quantizeCoverage } from '../font/sprite.js';
import { renderDrawing } from '../raster/render-drawing.js';
import { type ReadyFont, type ReadyGlyph, readyGlyph } from '../text/ready-font.js';
import { isScalable, outlineWidthOf } from '../text/scaled-font.js';
import { charge } from './strikes.js';

/** A glyph starts on one of this many positions across a pixel. The way from one to the next is a step. */
export const SUBPIXEL_STEPS = 4;

/** The transform from a glyph's font units to the device px of its bitmap. */
export const glyphMatrix = ({ scale }: ReadyFont, { a, b, c, d }: Matrix, stepX: number, stepY: number) =>
  matrixOf(a * scale, b * scale, c * scale, d * scale, stepX / SUBPIXEL_STEPS, stepY / SUBPIXEL_STEPS);

/** The whole pixels that a design touches. */
export const bitmapBox = (design: Glyph, matrix: Matrix) =>
  design.width ? roundOut(transformBox(boxOfSprite(design), matrix)) : NO_BOX;

/** A design's pixels within `area`. Until its page is loaded it has none, and is painted as a rectangle. */
export function createBitmap(
  { text, font }: ReadyGlyph,
  design: Glyph,
  matrix: Matrix,
  area: Box,
): ReadyGlyph {
  if (areaOf(area) > MAX_PAGE_PIXELS) {
    throw new RangeError(`A glyph would take ${areaOf(area)} pixels; the limit is ${MAX_PAGE_PIXELS}`);
  }
  const box = areaOf(area) ? area : NO_BOX;
  const { drawing, isColor } = design;
  const sprite = { left: box.left, top: box.top, width: widthOf(box), height: heightOf(box), isColor };
  const bitmap = readyGlyph({ text, advance: 0, ...sprite }, font);
  if (drawing && bitmap.width) {
    const pixels = renderDrawing(drawing, boxOfSprite(design), matrix, box);
    bitmap.pixels = isColor ? pixels : quantizeCoverage(pixels, font.levels ?? FULL_LEVELS);
  }
  return bitmap;
}

/** Gives a bitmap its outline layer, if its font has one. */
export function addOutline(bitmap: ReadyGlyph): void {
  const { font } = bitmap;
  if (bitmap.outline || !bitmap.pixels || !font.outlineWidth || !isScalable(font)) return;
  bitmap.outline = growOutline(bitmap as DrawnSprite, outlineWidthOf(font), font.levels ?? FULL_LEVELS);
  charge(bitmap.outline.width * bitmap.outline.height);
}

/** The whole pixels that a scalable glyph touches with no transform, `step` steps to the right of a whole pixel. */
export const uprightBox = (glyph: ReadyGlyph, step: number) =>
  bitmapBox(glyph.design as Glyph, glyphMatrix(glyph.font, IDENTITY, step, 0));

export const uprightBitmap = (glyph: ReadyGlyph, step: number) =>
  createBitmap(
    glyph,
    glyph.design as Glyph,
    glyphMatrix(glyph.font, IDENTITY, step, 0),
    uprightBox(glyph, step),
  );
