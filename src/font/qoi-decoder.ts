const HEADER_BYTES = 14;

/**
 * The RGBA of a QOI image (qoiformat.org) whose size is known. The libraries' decoders are three times as
 * large, which the script-tag bundle cannot spare. Bytes wrap around by themselves, as the format asks.
 */
export function decodeQoi(bytes: Uint8Array, pixelCount: number): Uint8Array {
  const image = new Int32Array(pixelCount);
  const seen = new Int32Array(64);
  const pixel = new Int32Array([255 << 24]);
  const channels = new Uint8Array(pixel.buffer);
  for (let at = HEADER_BYTES, done = 0; done < pixelCount; ) {
    if (at >= bytes.length) throw new Error('its data ends too soon');
    const tag = bytes[at++];
    const value = tag & 63;
    let repeats = 1;
    if (tag > 253) for (let i = 0; i < tag - 251; i++) channels[i] = bytes[at++];
    else if (tag > 191) repeats += value;
    else if (tag > 127) {
      channels[0] += value - 40 + (bytes[at] >> 4);
      channels[1] += value - 32;
      channels[2] += value - 40 + (bytes[at++] & 15);
    } else if (tag > 63) for (let i = 0; i < 3; i++) channels[i] += ((value >> (4 - 2 * i)) & 3) - 2;
    else pixel[0] = seen[value];
    seen[(channels[0] * 3 + channels[1] * 5 + channels[2] * 7 + channels[3] * 11) & 63] = pixel[0];
    while (repeats--) image[done++] = pixel[0];
  }
  return new Uint8Array(image.buffer);
}
