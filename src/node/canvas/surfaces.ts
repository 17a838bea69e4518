import { type Box, indexIn, intersect, shift } from '../../font/box.js';
import { wrong } from '../../font/checks.js';
import type { RgbaImage } from '../../font/model.js';
import { blend } from '../../paint/color.js';
import type { Surface } from '../../paint/surface.js';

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
