import { type ReadOptions, readBMFont } from './bmfont/read-bmfont.js';
import { isImage } from './images/decode-image.js';
import type { ImportedFont } from './reading/imported-font.js';
import { isSheetIndex, readSheetIndex } from './sheets/read-index.js';
import { readSheet, type SheetOptions } from './sheets/read-sheet.js';

/** Reads a BMFont, a sheet's image or a sheet's index, whichever the content shows. */
export async function importFont(
  bytes: Uint8Array,
  options: ReadOptions & SheetOptions,
): Promise<ImportedFont> {
  if (isImage(bytes)) return readSheet(bytes, options);
  return isSheetIndex(bytes) ? readSheetIndex(bytes, options) : readBMFont(bytes, options);
}
