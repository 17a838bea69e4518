import { decode } from 'fast-png';
import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import type { RgbaImage } from '../../font/model.js';

/** A PNG of any colour type and depth, as RGBA. */
export function decodePng(bytes: Uint8Array): RgbaImage {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 24 || header.getUint32(0) !== 0x89504e47) throw new Error('it is not a PNG file');
  if (Math.max(header.getUint32(16), header.getUint32(20)) > MAX_GLYPH_SIDE) {
    throw new RangeError(`it is more than ${MAX_GLYPH_SIDE} px a side`);
  }
  const { width, height, depth, channels, data, palette, transparency } = decode(bytes);
  const rowLength = depth < 8 ? Math.ceil((width * depth) / 8) : width * channels;
  const most = 2 ** depth - 1;
  const sample = (x: number, y: number, channel: number) =>
    depth < 8
      ? (data[y * rowLength + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & most
      : data[y * rowLength + x * channels + channel];
  const isIndexed = bytes[25] === 3;
  const rgba = new Uint8Array(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++, to += 4) {
      if (isIndexed) {
        const color = palette?.[sample(x, y, 0)] ?? [];
        for (let channel = 0; channel < 4; channel++) rgba[to + channel] = color[channel] ?? 255;
        continue;
      }
      for (let channel = 0; channel < 3; channel++) {
        rgba[to + channel] = Math.round((sample(x, y, channels < 3 ? 0 : channel) * 255) / most);
      }
      if (channels % 2 === 0) rgba[to + 3] = Math.round((sample(x, y, channels - 1) * 255) / most);
      else rgba[to + 3] = transparency?.every((key, channel) => key === sample(x, y, channel)) ? 0 : 255;
    }
  }
  return { width, height, data: rgba };
}
