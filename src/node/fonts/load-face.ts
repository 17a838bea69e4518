import type { FontFormat } from '../../builder/faces/face-info.js';
import { type FontFile, fontFileError } from '../../builder/faces/font-file.js';
import { checkSfnt, checkSfntSums } from '../../builder/faces/sfnt-check.js';
import type { FaceSource } from '../../builder/font-job.js';
import { pinAxes } from './pin-axes.js';
import { readFontFile } from './read-font.js';

export interface LoadedFace {
  bytes: Uint8Array;
  /** In `bytes`, which hold a single face once axes are pinned. */
  faceIndex: number;
  format: FontFormat;
}

/** Throws the cause if the face is damaged. */
export function checkFace({ bytes, format }: FontFile, faceIndex: number): void {
  if (format !== 'sfnt') return;
  checkSfnt(bytes, faceIndex);
  if (!process.env.BITMAPTEXT_IGNORE_FONT_CHECKSUMS) checkSfntSums(bytes, faceIndex);
}

/** A face's bytes, unwrapped, checked and no longer variable: ready for FreeType and HarfBuzz. Nothing is cached. */
export async function loadFace({
  family,
  file,
  faceIndex,
  variations = {},
}: FaceSource): Promise<LoadedFace> {
  if (file === undefined) throw new Error(`The family ${JSON.stringify(family)} has no font file`);
  const font = await readFontFile(file);
  const { bytes, format, faces } = font;
  try {
    checkFace(font, faceIndex);
    if (!faces[faceIndex]?.axes.length) return { bytes, faceIndex, format };
    return { bytes: pinAxes(bytes, faceIndex, variations), faceIndex: 0, format };
  } catch (error) {
    throw fontFileError(file, error);
  }
}
