/** The pixels of a tree of paints. */
import { areaOf, type Box, boxOf, indexIn, intersect, roundOut, widthOf } from '../../font/box.js';
import { invert, type Matrix, multiply, transformBox } from '../../font/matrix.js';
import { fillPath } from '../../raster/fill.js';
import { unpremultiply } from '../../raster/render-drawing.js';
import { composeBy } from './composite-modes.js';
import { offsetsOf, writeColorAt } from './gradient.js';
import type { Clip, Color, Gradient, Group, Paint } from './paint.js';

/** A large glyph is drawn in bands of this many pixels, since each open group and clip holds a copy of them. */
const MAX_BAND_PIXELS = 2 ** 16;

/** Premultiplied RGBA from 0 to 1. */
interface Layer {
  area: Box;
  values: Float64Array;
}

/** What the clips leave: a part of a layer, and how much of each of its pixels from 0 to 1, or all. */
interface Mask {
  area: Box;
  coverage?: Float64Array;
}

const layerOf = (area: Box): Layer => ({ area, values: new Float64Array(areaOf(area) * 4) });

/** Visits the pixels that a mask leaves. `at` is the pixel's place in the layer's values. */
function forEachPixel(
  layer: Layer,
  { area, coverage }: Mask,
  visit: (at: number, part: number, x: number, y: number) => void,
): void {
  for (let y = area.top, from = 0; y < area.bottom; y++) {
    for (let x = area.left, at = indexIn(layer.area, x, y) * 4; x < area.right; x++, at += 4, from++) {
      const part = coverage ? coverage[from] : 1;
      if (part) visit(at, part, x, y);
    }
  }
}

function paintOver({ values }: Layer, at: number, color: Color | Float64Array, part: number): void {
  const alpha = color[3] * part;
  for (let i = 0; i < 3; i++) values[at + i] += (color[i] - values[at + i]) * alpha;
  values[at + 3] += (1 - values[at + 3]) * alpha;
}

function drawGradient(gradient: Gradient, matrix: Matrix, layer: Layer, mask: Mask): void {
  const toShape = invert(multiply(matrix, gradient.matrix));
  if (!toShape) return;
  const { a, b, c, d, e, f } = toShape;
  const offsetAt = offsetsOf(gradient.shape);
  const color = new Float64Array(4);
  forEachPixel(layer, mask, (at, part, column, row) => {
    const x = column + 0.5;
    const y = row + 0.5;
    writeColorAt(gradient.line, offsetAt(a * x + c * y + e, b * x + d * y + f), color);
    paintOver(layer, at, color, part);
  });
}

function drawClip(clip: Clip, matrix: Matrix, layer: Layer, outer: Mask): void {
  const area = intersect(outer.area, roundOut(transformBox(clip.box, matrix)));
  if (!areaOf(area)) return;
  const filled = fillPath(clip.path, matrix, area);
  const coverage = new Float64Array(filled.length);
  for (let y = area.top, at = 0; y < area.bottom; y++) {
    for (let x = area.left; x < area.right; x++, at++) {
      coverage[at] = (filled[at] / 255) * (outer.coverage ? outer.coverage[indexIn(outer.area, x, y)] : 1);
    }
  }
  drawPaints(clip.paints, matrix, layer, { area, coverage });
}

function drawGroup(group: Group, matrix: Matrix, layer: Layer, mask: Mask): void {
  const { area } = mask;
  const apart = layerOf(area);
  drawPaints(group.paints, matrix, apart, { area });
  const compose = composeBy(group.mode);
  const pixelAt = ({ values }: Layer, at: number) => [
    values[at],
    values[at + 1],
    values[at + 2],
    values[at + 3],
  ];
  forEachPixel(layer, mask, (at, part, x, y) => {
    const from = indexIn(area, x, y) * 4;
    if (!apart.values[from + 3] && !layer.values[at + 3]) return;
    const composed = compose(pixelAt(apart, from), pixelAt(layer, at));
    for (let i = 0; i < 4; i++) layer.values[at + i] += (composed[i] - layer.values[at + i]) * part;
  });
}

function drawPaints(paints: readonly Paint[], matrix: Matrix, layer: Layer, mask: Mask): void {
  for (const paint of paints) {
    if ('path' in paint) drawClip(paint, matrix, layer, mask);
    else if ('mode' in paint) drawGroup(paint, matrix, layer, mask);
    else if ('line' in paint) drawGradient(paint, matrix, layer, mask);
    else forEachPixel(layer, mask, (at, part) => paintOver(layer, at, paint.color, part));
  }
}

/** The RGBA pixels of `area`, not premultiplied. `matrix` takes font units to device px. */
export function renderPaints(paints: readonly Paint[], matrix: Matrix, area: Box): Uint8Array {
  const pixels = new Uint8Array(areaOf(area) * 4);
  const rows = Math.ceil(MAX_BAND_PIXELS / widthOf(area));
  for (let top = area.top; pixels.length && top < area.bottom; top += rows) {
    const band = layerOf(boxOf(area.left, top, area.right, Math.min(area.bottom, top + rows)));
    drawPaints(paints, matrix, band, { area: band.area });
    // `unpremultiply` takes colours up to 255, and alpha up to 1.
    const sums = band.values.map((value, i) => (i % 4 === 3 ? value : 255 * value));
    pixels.set(unpremultiply(sums), indexIn(area, area.left, top) * 4);
  }
  return pixels;
}
