import { decodePng } from '../../formats/images/png-reader.js';
import { rgba } from '../../paint/color.js';
import { resample } from '../bake/resample.js';
import type { Shader } from './gradient.js';

/** Of a tile at its density: enough for a texture of 2048 px at density 2. */
const MAX_TILE_PIXELS = 2 ** 24;

const wrap = (value: number, length: number) => ((value % length) + length) % length;

/** Repeats a PNG from the pen and from `top`. Each of its pixels is one CSS px, as in a CSS background. */
export function patternShader(png: Uint8Array, name: string, top: number, density: number): Shader {
  const image = decodePng(png, name);
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.round(side * density)));
  if (width * height > MAX_TILE_PIXELS) {
    throw new RangeError(
      `the pattern ${name} is ${width}×${height} px at density ${density}; the limit is ${MAX_TILE_PIXELS} pixels`,
    );
  }
  const tile = density === 1 ? image.data : resample(image, width, height, false);
  return (x, y) => {
    const at = (wrap(y - top, height) * width + wrap(x, width)) * 4;
    return rgba(tile[at], tile[at + 1], tile[at + 2], tile[at + 3]);
  };
}
