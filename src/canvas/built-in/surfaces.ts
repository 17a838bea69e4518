import { areaOf, type Box, indexIn, intersect, shift } from '../../font/box.js';
import { wrong } from '../../font/checks.js';
import { IDENTITY } from '../../font/matrix.js';
import type { RgbaImage } from '../../font/model.js';
import type { Path } from '../../font/path.js';
import { blend } from '../../paint/color.js';
import type { Surface } from '../../paint/surface.js';
import { fillPath } from '../../raster/fill.js';
import { composite, weightedSum } from './composite.js';

export function surfaceOf({ width, height, data }: RgbaImage): Surface {
  if (data?.length !== width * height * 4) wrong('image data', `${data?.length} bytes`, 'four bytes a pixel');
  const bytes = data.byteOffset % 4 || !data.buffer ? Uint8Array.from(data) : data;
  return {
    left: 0,
    top: 0,
    right: width,
    bottom: height,
    pixels: new Int32Array(bytes.buffer, bytes.byteOffset, width * height),
  };
}

export const moved = (surface: Surface, x: number, y: number): Surface => ({
  ...shift(surface, x, y),
  pixels: surface.pixels,
});

export function copy(target: Surface, source: Surface, area: Box = source): void {
  const { left, top, right, bottom } = intersect(intersect(target, source), area);
  for (let y = top; y < bottom && left < right; y++) {
    const from = indexIn(source, left, y);
    target.pixels.set(source.pixels.subarray(from, from + right - left), indexIn(target, left, y));
  }
}

/** Blends one surface over another where they meet. `alpha` is from 0 to 255. */
export function blendSurface(target: Surface, source: Surface, alpha: number): void {
  const { left, top, right, bottom } = intersect(target, source);
  for (let y = top; y < bottom; y++) {
    let to = indexIn(target, left, y);
    for (let from = indexIn(source, left, y), x = left; x < right; x++, from++, to++) {
      target.pixels[to] = blend(target.pixels[to], source.pixels[from], alpha);
    }
  }
}

/** A new surface over `area`. It is clear where the source has no pixels. */
export function cutOut(source: Surface, area: Box): Surface {
  const part = { ...area, pixels: new Int32Array(areaOf(area)) };
  copy(part, source);
  return part;
}

/** Gives each pixel of `target` that lies under `layer` a new colour. `at` is its index in the layer. */
function recolor(target: Surface, layer: Surface, colorOf: (old: number, at: number) => number): void {
  for (let y = layer.top, at = 0; y < layer.bottom; y++) {
    for (let x = layer.left, to = indexIn(target, x, y); x < layer.right; x++, to++) {
      target.pixels[to] = colorOf(target.pixels[to], at++);
    }
  }
}

/** `layer` lies within `target`. */
export function compositeSurface(
  target: Surface,
  layer: Surface,
  operation: string,
  globalAlpha: number,
): void {
  recolor(target, layer, (behind, at) => composite(operation, behind, layer.pixels[at], globalAlpha));
}

/** Puts back the pixels of `before` as far as they lie outside a clip. */
export function restoreOutside(target: Surface, before: Surface, clip: Path): void {
  const inside = fillPath(clip, IDENTITY, before);
  recolor(target, before, (painted, at) => {
    if (inside[at] === 255) return painted;
    const part = inside[at] / 255;
    return part ? weightedSum(painted, before.pixels[at], [part, 1 - part]) : before.pixels[at];
  });
}
