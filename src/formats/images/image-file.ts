import type { ExportOptions } from '../writing/export-options.js';
import type { Bitmap } from './bitmap.js';
import { encodePng } from './png-writer.js';
import { encodeTga } from './tga.js';

/** The name and the bytes of an image, of the kind that an export asks for. */
export function imageFile(
  stem: string,
  bitmap: Bitmap,
  { image = 'png' }: ExportOptions,
): [string, Uint8Array] {
  return [`${stem}.${image}`, image === 'tga' ? encodeTga(bitmap) : encodePng(bitmap)];
}
