import { readBMFont } from './bmfont/read-bmfont.js';
import { FormatError } from './common/format-error.js';
import { findDescriptor } from './find-descriptor.js';
import { isImage } from './images/decode-image.js';
import type { ImportedFont, ReadOptions } from './reading/imported-font.js';
import { isSheetIndex, readSheetIndex } from './sheets/read-index.js';
import { readSheet, type SheetOptions } from './sheets/read-sheet.js';

/** An image is a sheet, unless the user has not said how it is divided and a descriptor beside it does. */
async function readImage(bytes: Uint8Array, options: ReadOptions & SheetOptions): Promise<ImportedFont> {
  const { file, cell, separator } = options;
  const descriptor = cell || separator ? undefined : await findDescriptor(options);
  if (!descriptor) return readSheet(bytes, options);
  try {
    const sheet = readSheet(bytes, options);
    sheet.notices.push(
      `${file} is read as a sheet, but it is a page of ${descriptor}, which places its glyphs.`,
    );
    return sheet;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new FormatError(
      file,
      undefined,
      `it is only a page of a font; import its descriptor, ${descriptor}`,
    );
  }
}

/** Reads a BMFont, a sheet's image or a sheet's index, whichever the content shows. */
export async function importFont(
  bytes: Uint8Array,
  options: ReadOptions & SheetOptions,
): Promise<ImportedFont> {
  if (isImage(bytes)) return readImage(bytes, options);
  return isSheetIndex(bytes) ? readSheetIndex(bytes, options) : readBMFont(bytes, options);
}
