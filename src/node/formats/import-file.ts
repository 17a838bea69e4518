import type { FaceInfo } from '../../builder/faces/face-info.js';
import { recognise } from '../../builder/faces/font-file.js';
import { FormatError } from '../../formats/format-error.js';
import { isTga } from '../../formats/images/tga.js';
import { importFont } from '../../formats/import-font.js';
import { type ImportedFont, type ImportOptions, importedProperties } from '../../formats/imported-font.js';
import type { SheetOptions } from '../../formats/sheets/read-sheet.js';
import { openFromDisk } from './open-file.js';

export type FileImportOptions = Omit<SheetOptions, 'file'>;

/** The builder reads fonts that are pixels already, so they are baked whole, at their own size. */
async function bakeBitmapFont(file: string, face: FaceInfo, options: ImportOptions): Promise<ImportedFont> {
  const { bakeFonts } = await import('../../builder/build-with-host.js');
  const { createNodeHost } = await import('../build/node-host.js');
  const { family, style, pixelSizes } = face;
  const size =
    pixelSizes.find((each) => each === (options.size ?? 0) * (options.density ?? 1)) ?? pixelSizes[0];
  const set = { density: 1, families: 'Imported', styles: style, weights: face.weight, sizes: size };
  const spec = { fonts: { Imported: file }, fontSets: [{ ...set, characters: 'all', kerning: false }] };
  const { value } = await bakeFonts(spec, await createNodeHost(process.cwd())).next();
  const weight = face.weight === 400 ? 'normal' : face.weight === 700 ? 'bold' : face.weight;
  const properties = importedProperties({ file, family, style, weight, size }, options);
  return { font: value.font, properties, notices: value.notices };
}

/** Reads whatever `bitmaptext import` takes, told apart by content. */
export async function importFile(path: string, options: FileImportOptions = {}): Promise<ImportedFont> {
  const { bytes, ...source } = await openFromDisk(path);
  // A TGA may start with the four bytes of a TrueType font.
  if (!recognise(bytes) || isTga(bytes)) return importFont(bytes, { ...options, ...source });
  const { readFaces } = await import('../fonts/read-font.js');
  const [face] = await readFaces(path);
  if (face.pixelSizes.length) return bakeBitmapFont(path, face, options);
  throw new FormatError(
    path,
    undefined,
    'it is an outline font; use "bitmaptext build --font FILE --size N"',
  );
}
