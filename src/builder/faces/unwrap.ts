/** Recognises a font file by its content, and takes off its wrappers. */
import { bytesToBinary } from '../../font/asset-file.js';
import type { FontFormat } from './face-info.js';
import { inflate } from './inflate.js';
import { MAX_UNPACKED_BYTES, tooLargeUnpacked, unwrapWoff, unwrapWoff2 } from './woff.js';

export type Wrapper = 'gzip' | 'woff' | 'woff2';

export interface UnwrappedFile {
  bytes: Uint8Array;
  format: FontFormat;
  /** Outermost first. */
  wrappers: Wrapper[];
}

/** Enough of a file's start to recognise it. */
export const SIGNATURE_BYTES = 64;

const SIGNATURES: [start: string, kind: FontFormat | Wrapper][] = [
  ['\0\x01\0\0', 'sfnt'],
  ['true', 'sfnt'],
  ['OTTO', 'sfnt'],
  ['ttcf', 'sfnt'],
  ['wOFF', 'woff'],
  ['wOF2', 'woff2'],
  ['\x1f\x8b', 'gzip'],
  ['\x01fcp', 'pcf'],
];

/** What gets saved under a font's name by mistake. */
const IMPOSTORS: [RegExp, string][] = [
  [/^$/, 'it is empty'],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer, not the font; run "git lfs pull"'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|!--|html|head|body|meta|script)/i, 'it is a web page, not a font'],
  [/^(\xef\xbb\xbf)?\s*(\/\*|@(font-face|import|charset))/i, 'it is a style sheet, not a font'],
  [/^(\xef\xbb\xbf)?\s*(<\?xml|\{\s*")/, 'it is XML or JSON, not a font'],
  [/^PK/, 'it is a ZIP archive; unpack the font first'],
  [/^(info |BMF)/, 'it is a BMFont; bring it in with "bitmaptext import"'],
];

/** Where a BDF's first keyword starts, past a byte order mark and blank lines; -1 if it is no BDF. */
function bdfStart(start: string): number {
  return /^(\xef\xbb\xbf)?\s*(?=STARTFONT|COMMENT)/.exec(start)?.[0].length ?? -1;
}

export function recognise(bytes: Uint8Array): FontFormat | Wrapper | undefined {
  const start = bytesToBinary(bytes.subarray(0, SIGNATURE_BYTES));
  return bdfStart(start) >= 0 ? 'bdf' : SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

/** Rejects with the cause alone, such as `it is empty`. `expected` names the formats that the caller takes. */
export async function unwrap(file: Uint8Array, expected: string): Promise<UnwrappedFile> {
  const wrappers: Wrapper[] = [];
  let bytes = file;
  if (recognise(bytes) === 'gzip') {
    wrappers.push('gzip');
    const unpacked = await inflate(bytes, 'gzip', MAX_UNPACKED_BYTES);
    if (!unpacked) throw tooLargeUnpacked();
    bytes = unpacked;
  }
  const kind = recognise(bytes);
  if (kind === 'woff' || kind === 'woff2') {
    wrappers.push(kind);
    bytes = await (kind === 'woff' ? unwrapWoff : unwrapWoff2)(bytes);
  }

  const format = recognise(bytes);
  const start = bytesToBinary(bytes.subarray(0, SIGNATURE_BYTES));
  if (format === 'sfnt' || format === 'pcf') return { bytes, format, wrappers };
  if (format === 'bdf') return { bytes: bytes.subarray(bdfStart(start)), format, wrappers };
  throw new Error(IMPOSTORS.find(([pattern]) => pattern.test(start))?.[1] ?? `it is not a ${expected} font`);
}
