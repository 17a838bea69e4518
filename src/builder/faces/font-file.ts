/** Opens a font file of any format, and lists its faces. */
import { sourceOfBytes } from './byte-source.js';
import type { FaceInfo } from './face-info.js';
import { readSfntFaces } from './sfnt-faces.js';
import { type UnwrappedFile, unwrap } from './unwrap.js';
import { readBdfFace, readPcfFace } from './x11-faces.js';

export { recognise, SIGNATURE_BYTES, type Wrapper } from './unwrap.js';

export interface FontFile extends UnwrappedFile {
  faces: FaceInfo[];
}

/** Tells a path from a family's name. */
export const FONT_FILE_NAME = /\.([ot]t[fc]|otb|woff2?|bdf|pcf)(\.gz)?$/i;

export const STYLE_SHEET_NAME = /\.css$/i;

/** Rejects with the cause alone, such as `it is empty`; `fontFileError` adds the file's name. */
export async function openFontFile(file: Uint8Array): Promise<FontFile> {
  const unwrapped = await unwrap(file, 'TTF, OTF, TTC, WOFF, WOFF2, BDF or PCF');
  const { bytes, format } = unwrapped;
  if (format === 'sfnt') return { ...unwrapped, faces: readSfntFaces(sourceOfBytes(bytes)) };
  return { ...unwrapped, faces: [format === 'pcf' ? readPcfFace(bytes) : readBdfFace(bytes)] };
}

export const fontFileError = (name: string, cause: unknown) =>
  new Error(`Cannot read the font ${name}: ${cause instanceof Error ? cause.message : cause}`, { cause });
