/** Files that often turn up in place of a font or its page, so that a refusal can say what they are. */
import { bytesToBinary } from '../../font/asset-file.js';
import { FormatError } from './format-error.js';

const START_BYTES = 1024;

const KINDS: [start: RegExp, name: string][] = [
  [/^$/, 'empty'],
  [/^DDS /, 'a DDS texture'],
  [/^\xabKTX/, 'a KTX texture'],
  [/^BM(?!F)/, 'a BMP image'],
  [/^GIF8/, 'a GIF image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i, 'an HTML page'],
  [/^(6[^ -~]{2}|r\xb5J\x86)/, 'a Linux console font (PSF)'],
  [/^MZ/, 'a Windows program or bitmap font (FON)'],
  [/^XNB[a-z]|<XnaContent/, 'an XNA or MonoGame sprite font'],
  [/^flf2a/, 'a FIGlet font'],
  [/^PK[^ -~]{2}/, 'a ZIP archive'],
  [/^[^ -~]\x8b/, 'compressed with gzip'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
];

const startOf = (bytes: Uint8Array) => bytesToBinary(bytes.subarray(0, START_BYTES));

export function otherKindOf(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes);
  return KINDS.find(([pattern]) => pattern.test(start))?.[1];
}

/** Reads like `it is a JPEG image, not a PNG image`, or where the kind is unknown, `it is not a PNG image`. */
export const wrongKindError = (file: string, kind: string | undefined, expected: string) =>
  new FormatError(file, { offset: 0 }, `it is ${kind ? `${kind}, ` : ''}not ${expected}`);
