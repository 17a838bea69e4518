/** A scalable glyph's pixels: coverage for a path, and RGBA for colour layers or a picture. */
import { areaOf, type Box, heightOf, indexIn, intersect, roundOut, widthOf } from '../font/box.js';
import { invert, type Matrix, matrixOf, multiply, transformBox } from '../font/matrix.js';
import type { ColorLayer, Drawing, RgbaImage } from '../font/model.js';
import { boundsOf } from '../font/path.js';
import { fillPath } from './fill.js';
import { lengthOf } from './flatten.js';

/** A picture that shrinks further than this is sampled more sparsely than its pixels. */
const MAX_SAMPLES_PER_SIDE = 16;

/** From premultiplied colours, where alpha runs from 0 to 1, to plain RGBA bytes. */
export function unpremultiply(sums: Float64Array): Uint8Array {
  const pixels = new Uint8Array(sums.length);
  for (let at = 0; at < sums.length; at += 4) {
    pixels[at + 3] = sums[at + 3] * 255 + 0.5;
    if (!pixels[at + 3]) continue;
    for (let channel = at; channel < at + 3; channel++) pixels[channel] = sums[channel] / sums[at + 3] + 0.5;
  }
  return pixels;
}

function renderLayers(layers: ColorLayer[], matrix: Matrix, area: Box): Uint8Array {
  const sums = new Float64Array(areaOf(area) * 4);
  for (const { path, color } of layers) {
    const part = intersect(area, roundOut(transformBox(boundsOf(path.points), matrix)));
    if (!areaOf(part)) continue;
    const coverage = fillPath(path, matrix, part);
    const source = [color & 255, (color >> 8) & 255, (color >> 16) & 255, 1];
    for (let y = part.top, from = 0; y < part.bottom; y++) {
      for (let x = part.left, to = indexIn(area, x, y) * 4; x < part.right; x++, to += 4) {
        const alpha = (coverage[from++] * (color >>> 24)) / (255 * 255);
        for (let channel = 0; channel < 4; channel++) {
          sums[to + channel] += (source[channel] - sums[to + channel]) * alpha;
        }
      }
    }
  }
  return unpremultiply(sums);
}

/** Adds the picture's colour at a point, mixed from the four nearest pixels, to the sums from index `to`. */
function addSample(sums: Float64Array, to: number, picture: RgbaImage, x: number, y: number, weight: number) {
  const { width, height, data } = picture;
  const left = Math.floor(x - 0.5);
  const top = Math.floor(y - 0.5);
  for (let row = Math.max(0, top); row < Math.min(height, top + 2); row++) {
    for (let column = Math.max(0, left); column < Math.min(width, left + 2); column++) {
      const from = (row * width + column) * 4;
      const nearness = (1 - Math.abs(column + 0.5 - x)) * (1 - Math.abs(row + 0.5 - y));
      const alpha = (data[from + 3] / 255) * nearness * weight;
      for (let channel = 0; channel < 3; channel++) sums[to + channel] += data[from + channel] * alpha;
      sums[to + 3] += alpha;
    }
  }
}

/** `matrix` takes the picture's pixels to device px. */
export function renderPicture(picture: RgbaImage, matrix: Matrix, area: Box): Uint8Array {
  const sums = new Float64Array(areaOf(area) * 4);
  const { a, b, c, d, e, f } = invert(matrix) ?? matrixOf(0, 0, 0, 0);
  const samples = Math.min(MAX_SAMPLES_PER_SIDE, Math.ceil(Math.max(lengthOf(a, b), lengthOf(c, d))));
  for (let row = 0; row < heightOf(area) * samples; row++) {
    for (let column = 0; column < widthOf(area) * samples; column++) {
      const x = area.left + (column + 0.5) / samples;
      const y = area.top + (row + 0.5) / samples;
      const to = indexIn(area, Math.floor(x), Math.floor(y)) * 4;
      addSample(sums, to, picture, a * x + c * y + e, b * x + d * y + f, 1 / (samples * samples));
    }
  }
  return unpremultiply(sums);
}

/** The pixels of `area`. `box` is the glyph's, in font units, and `matrix` takes those to device px. */
export function renderDrawing(drawing: Drawing, box: Box, matrix: Matrix, area: Box): Uint8Array {
  if ('path' in drawing) return fillPath(drawing.path, matrix, area);
  if ('layers' in drawing) return renderLayers(drawing.layers, matrix, area);
  if ('render' in drawing) return drawing.render(matrix, area);
  const { picture } = drawing;
  const stretch = matrixOf(
    widthOf(box) / picture.width,
    0,
    0,
    heightOf(box) / picture.height,
    box.left,
    box.top,
  );
  return renderPicture(picture, multiply(matrix, stretch), area);
}
