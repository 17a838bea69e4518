import { atMost } from './limits.js';

const HEADER_BYTES = 14;
/** The first byte of each kind of chunk. Below `DIFFERENCE` it is an index into the recent pixels. */
const DIFFERENCE = 0x40;
const LUMA = 0x80;
const RUN = 0xc0;
const RGB = 0xfe;
const MAX_RUN = 62;

/**
 * The RGBA of a QOI image (qoiformat.org) whose size is known. The libraries' decoders take the size from the
 * file's own header, and go on past its end. Bytes wrap around by themselves, as the format asks.
 */
export function decodeQoi(bytes: Uint8Array, pixelCount: number): Uint8Array {
  // A size that so few bytes cannot fill is refused before it is allocated.
  const image = new Int32Array(atMost(bytes.length * MAX_RUN, pixelCount));
  const recent = new Int32Array(64);
  const pixel = new Int32Array([255 << 24]);
  const channels = new Uint8Array(pixel.buffer);
  for (let at = HEADER_BYTES, done = 0; done < pixelCount; ) {
    if (at >= bytes.length) throw new Error('its data ends too soon');
    const tag = bytes[at++];
    const value = tag & 63;
    let repeats = 1;
    if (tag >= RGB) {
      for (let i = 0; i < (tag === RGB ? 3 : 4); i++) channels[i] = bytes[at++];
    } else if (tag >= RUN) {
      repeats += value;
    } else if (tag >= LUMA) {
      const green = value - 32;
      const redAndBlue = bytes[at++];
      channels[0] += green + (redAndBlue >> 4) - 8;
      channels[1] += green;
      channels[2] += green + (redAndBlue & 15) - 8;
    } else if (tag >= DIFFERENCE) {
      for (let i = 0; i < 3; i++) channels[i] += ((value >> (4 - 2 * i)) & 3) - 2;
    } else {
      pixel[0] = recent[value];
    }
    recent[(channels[0] * 3 + channels[1] * 5 + channels[2] * 7 + channels[3] * 11) & 63] = pixel[0];
    for (; repeats > 0; repeats--) image[done++] = pixel[0];
  }
  return new Uint8Array(image.buffer);
}
