/** What a font file draws for a glyph, and for the glyphs of a cluster together. Font units, with y down. */
import { areaOf, type Box, boxOf, NO_BOX, roundOut, shift, union } from '../font/box.js';
import { type Matrix, matrixOf, multiply } from '../font/matrix.js';
import type { ColorLayer, Drawing } from '../font/model.js';
import { boundsOf, joinPaths, transformPath } from '../font/path.js';
import { renderDrawing, unpremultiply } from '../raster/render-drawing.js';
import { centeredPlacement, type DecodePng, readColorBitmap } from './color/color-bitmaps.js';
import { type Paint, usesTextColor } from './color/paint.js';
import { readPaints } from './color/read-paints.js';
import { renderPaints } from './color/render-paints.js';
import { readLineMetrics } from './design-metrics.js';
import type { HarfBuzzFont } from './harfbuzz.js';

export interface BoxedDrawing {
  drawing: Drawing;
  /** In whole font units. */
  box: Box;
  /** On a colour drawing: whether some of it was given the text's colour. */
  hasTextColor?: boolean;
}

const BLACK = 0xff000000;

function boxed(drawing: Drawing, box: Box, hasTextColor = false): BoxedDrawing | undefined {
  return areaOf(box) ? { drawing, box: roundOut(box), hasTextColor } : undefined;
}

/** The paints as plain layers, if each is one path filled with one colour. */
function asLayers(paints: Paint[]): (ColorLayer & { isTextColor: boolean })[] | undefined {
  const layers = paints.flatMap((clip) => {
    if (!('path' in clip) || clip.paints.length !== 1 || !('color' in clip.paints[0])) return [];
    const { color, isTextColor } = clip.paints[0];
    const packed = color.reduce((sum, value, i) => sum + Math.round(value * 255) * 2 ** (8 * i), 0);
    return { path: clip.path, color: packed, isTextColor };
  });
  return layers.length === paints.length ? layers : undefined;
}

function paintedDrawing(font: HarfBuzzFont, glyph: number, textColor: number): BoxedDrawing | undefined {
  const { paints, box } = readPaints(font, glyph, textColor);
  const hasTextColor = paints.some(usesTextColor);
  const layers = asLayers(paints);
  if (!layers)
    return boxed({ render: (matrix, area) => renderPaints(paints, matrix, area) }, box, hasTextColor);
  const isPlainText = layers.every(({ isTextColor, color }) => isTextColor && color >>> 24 === 255);
  if (isPlainText) return boxed({ path: joinPaths(layers.map(({ path }) => path)) }, box);
  return boxed({ layers: layers.map(({ path, color }) => ({ path, color })) }, box, hasTextColor);
}

function pictureDrawing(font: HarfBuzzFont, glyph: number, decodePng: DecodePng): BoxedDrawing | undefined {
  const bitmap = readColorBitmap(font, glyph, decodePng);
  if (!bitmap) return undefined;
  const { image } = bitmap;
  const { left, top, pixelSize } =
    bitmap.placement ?? centeredPlacement(font, glyph, image, readLineMetrics(font)(1));
  const units = (ems: number) => Math.round(ems * font.unitsPerEm);
  const [right, bottom] = [left + image.width * pixelSize, top + image.height * pixelSize];
  return boxed({ picture: image }, boxOf(units(left), units(top), units(right), units(bottom)));
}

/**
 * By COLR, else by a picture, else by its outline. Undefined for a glyph with no ink. Throws for a damaged
 * picture, and a RangeError for a colour glyph that passes the limits of read-paints.ts.
 */
export function drawingOf(
  font: HarfBuzzFont,
  glyph: number,
  decodePng: DecodePng,
  textColor = BLACK,
): BoxedDrawing | undefined {
  if (font.hasPaint(glyph) || font.hasLayers(glyph)) return paintedDrawing(font, glyph, textColor);
  const picture = font.hasPngs() && pictureDrawing(font, glyph, decodePng);
  if (picture) return picture;
  const path = font.pathOf(glyph);
  return boxed({ path }, boundsOf(path.points));
}

/** A drawing whose origin lies at x and y. */
export interface PlacedDrawing extends BoxedDrawing {
  x: number;
  y: number;
}

/** The RGBA pixels of some drawings, each over those before it. */
function renderStack(
  parts: readonly PlacedDrawing[],
  textColor: number,
  matrix: Matrix,
  area: Box,
): Uint8Array {
  const sums = new Float64Array(areaOf(area) * 4);
  for (const { drawing, box, x, y } of parts) {
    const colored = 'path' in drawing ? { layers: [{ path: drawing.path, color: textColor }] } : drawing;
    const pixels = renderDrawing(colored, box, multiply(matrix, matrixOf(1, 0, 0, 1, x, y)), area);
    for (let at = 0; at < sums.length; at += 4) {
      const alpha = pixels[at + 3] / 255;
      for (let i = at; i < at + 3; i++) sums[i] += (pixels[i] - sums[i]) * alpha;
      sums[at + 3] += (1 - sums[at + 3]) * alpha;
    }
  }
  return unpremultiply(sums);
}

/** The glyphs of a cluster as one drawing. Beside a colour glyph, plain outlines are filled with `textColor`. */
export function combineDrawings(
  parts: readonly PlacedDrawing[],
  textColor = BLACK,
): BoxedDrawing | undefined {
  if (parts.length === 1 && !parts[0].x && !parts[0].y) return parts[0];
  const box = parts.reduce((all, part) => union(all, shift(part.box, part.x, part.y)), NO_BOX);
  if (parts.length === 1 && 'picture' in parts[0].drawing) return boxed(parts[0].drawing, box);
  const hasTextColor = parts.some((part) => part.hasTextColor || 'path' in part.drawing);
  const layers: ColorLayer[] = [];
  for (const { drawing, x, y } of parts) {
    if (!('path' in drawing || 'layers' in drawing)) {
      return boxed(
        { render: (matrix, area) => renderStack(parts, textColor, matrix, area) },
        box,
        hasTextColor,
      );
    }
    for (const { path, color } of 'path' in drawing
      ? [{ path: drawing.path, color: textColor }]
      : drawing.layers) {
      layers.push({ path: transformPath(path, matrixOf(1, 0, 0, 1, x, y)), color });
    }
  }
  const isPlainText = parts.every(({ drawing }) => 'path' in drawing);
  return isPlainText
    ? boxed({ path: joinPaths(layers.map(({ path }) => path)) }, box)
    : boxed({ layers }, box, hasTextColor);
}
