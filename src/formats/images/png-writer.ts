import { encode } from 'fast-png';
import type { Bitmap } from './bitmap.js';

/** Always RGBA at eight bits, the one kind that every engine reads. */
export function encodePng({ width, height, data, comment }: Bitmap): Uint8Array {
  return encode({ width, height, data, text: comment ? { Comment: comment } : {} }, { zlib: { level: 6 } });
}
