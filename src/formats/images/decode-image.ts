import { otherKindOf, wrongKindError } from '../common/other-kinds.js';
import type { Bitmap } from './bitmap.js';
import { isPng } from './png-chunks.js';
import { decodePng } from './png-reader.js';
import { decodeTga, isTga } from './tga.js';

export const isImage = (bytes: Uint8Array) => isPng(bytes) || isTga(bytes);

/** A PNG or a TGA, told apart by content, as RGBA. `file` names it in errors. */
export function decodeImage(bytes: Uint8Array, file: string): Bitmap {
  if (isPng(bytes)) return decodePng(bytes, file);
  if (isTga(bytes)) return decodeTga(bytes, file);
  throw wrongKindError(file, otherKindOf(bytes), 'a PNG or TGA image');
}
