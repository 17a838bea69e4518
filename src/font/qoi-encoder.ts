import encode from 'qoijs/src/encode.js';
import type { RgbaImage } from './model.js';

export const encodeQoi = ({ width, height, data }: RgbaImage) =>
  new Uint8Array(encode(data, { width, height, channels: 4, colorspace: 0 }));
