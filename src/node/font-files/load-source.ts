import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { isAnyArrayBuffer } from 'node:util/types';
import { MAX_FONT_BYTES } from '../../builder/faces/face-info.js';
import { type FontFile, fontFileError, openFontFile } from '../../builder/faces/font-file.js';
import { inUnicode } from '../../builder/faces/x11-unicode.js';
import { wrong } from '../../font/checks.js';
import { pathOf } from '../build/path-of.js';
import { loadFontFile } from '../fonts/load-face.js';
import type { FontFileSource } from './font-file-options.js';

async function loadBytes(bytes: Uint8Array): Promise<[name: string, FontFile]> {
  // By their content, so that the same bytes are one face and other bytes never are.
  const name = `in memory (${createHash('sha256').update(bytes).digest('hex').slice(0, 12)})`;
  try {
    if (bytes.length > MAX_FONT_BYTES)
      throw new Error(`it is over the limit of ${MAX_FONT_BYTES / 2 ** 20} MB`);
    return [name, await inUnicode(await openFontFile(bytes))];
  } catch (error) {
    throw fontFileError(name, error);
  }
}

/** A font file, with the name that its faces and errors know it by. Bytes are copied, so the caller may reuse them. */
export async function loadSource(source: FontFileSource): Promise<[name: string, FontFile]> {
  if (ArrayBuffer.isView(source)) {
    return loadBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice());
  }
  if (isAnyArrayBuffer(source)) return loadBytes(new Uint8Array(source).slice());
  if (!(source instanceof URL || (source && typeof source === 'string'))) {
    wrong('path', source, "a path, a file URL or a font's bytes");
  }
  const file = resolve(pathOf('path', source));
  return [file, await loadFontFile(file)];
}
