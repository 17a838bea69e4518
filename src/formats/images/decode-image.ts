import { FormatError } from '../common/format-error.js';
import { decodeName } from '../common/text-files.js';
import type { Bitmap } from './bitmap.js';
import { isPng } from './png-chunks.js';
import { decodePng } from './png-reader.js';
import { decodeTga, isTga } from './tga.js';

const OTHER_KINDS: [start: RegExp, name: string][] = [
  [/^DDS /, 'a DDS texture'],
  [/^BM(?!F)/, 'a BMP image'],
  [/^GIF8/, 'a GIF image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^\s*<(!doctype html|html)/i, 'an HTML page'],
];

/** What a file is, where it is something that often turns up in place of a font or its page. */
export function otherKindOf(bytes: Uint8Array): string | undefined {
  const start = decodeName(bytes.subarray(0, 64));
  return bytes.length ? OTHER_KINDS.find(([pattern]) => pattern.test(start))?.[1] : 'empty';
}

export const isImage = (bytes: Uint8Array) => isPng(bytes) || isTga(bytes);

/** A PNG or a TGA, told apart by content, as RGBA. `file` names it in errors. */
export function decodeImage(bytes: Uint8Array, file: string): Bitmap {
  if (isPng(bytes)) return decodePng(bytes, file);
  if (isTga(bytes)) return decodeTga(bytes, file);
  const kind = otherKindOf(bytes);
  throw new FormatError(file, { offset: 0 }, `it is ${kind ? `${kind}, ` : ''}not a PNG or TGA image`);
}
