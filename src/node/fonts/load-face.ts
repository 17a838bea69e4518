import { readFileSync } from 'node:fs';
import type { FontFormat } from '../../builder/faces/face-info.js';
import { type FontFile, fontFileError } from '../../builder/faces/font-file.js';
import { checkSfnt, checkSfntSums } from '../../builder/faces/sfnt-check.js';
import { inUnicode } from '../../builder/faces/x11-unicode.js';
import type { FaceSource } from '../../builder/font-job.js';
import { pinAxes } from '../../builder/sfnt/pin-axes.js';
import { pathInDependency } from '../own-files.js';
import { readFontFile } from './read-font.js';

export interface LoadedFace {
  bytes: Uint8Array;
  /** In `bytes`, which hold a single face once axes are pinned. */
  faceIndex: number;
  format: FontFormat;
}

let subsetter: WebAssembly.Module | undefined;

function subsetterFromDisk(): WebAssembly.Module {
  subsetter ??= new WebAssembly.Module(
    readFileSync(pathInDependency('harfbuzzjs/dist/harfbuzz-subset.wasm')),
  );
  return subsetter;
}

/** The asynchronous half of `loadFace`. */
export async function loadFontFile(file: string, encoding?: string): Promise<FontFile> {
  return inUnicode(await readFontFile(file), encoding).catch((error) => {
    throw fontFileError(file, error);
  });
}

/** Throws, with the cause alone, for an sfnt's face that is damaged. */
export function checkFace(bytes: Uint8Array, faceIndex: number): void {
  checkSfnt(bytes, faceIndex);
  if (!process.env.BITMAPTEXT_IGNORE_FONT_CHECKSUMS) checkSfntSums(bytes, faceIndex);
}

/** The synchronous half of `loadFace`, so that a server can make a new weight in the middle of a draw. */
export function faceOf({ bytes, format, faces }: FontFile, source: FaceSource): LoadedFace {
  const { family, file = family, faceIndex, variations = {} } = source;
  if (format !== 'sfnt') return { bytes, faceIndex, format };
  try {
    checkFace(bytes, faceIndex);
    if (!faces[faceIndex].axes.length) return { bytes, faceIndex, format };
    return { bytes: pinAxes(subsetterFromDisk(), bytes, faceIndex, variations), faceIndex: 0, format };
  } catch (error) {
    throw fontFileError(file, error);
  }
}

/** A face's bytes, unwrapped, checked and no longer variable: ready for FreeType and HarfBuzz. Nothing is cached. */
export async function loadFace(source: FaceSource): Promise<LoadedFace> {
  if (source.file === undefined)
    throw new Error(`The family ${JSON.stringify(source.family)} has no font file`);
  return faceOf(await loadFontFile(source.file, source.encoding), source);
}
