/** Another tool's font, from dropped files, with the bytes that `bitmaptext import` writes. */
import { decoderFor, encodingName } from '../../../builder/characters/legacy-encodings.js';
import { encodeFont } from '../../../font/font-encoder.js';
import { kerningPairs } from '../../../font/kerning.js';
import { baseNameOf, pathBeside } from '../../../formats/common/file-names.js';
import { importFont } from '../../../formats/import-font.js';
import type { ReadOptions } from '../../../formats/reading/imported-font.js';
import type { SheetOptions } from '../../../formats/sheets/read-sheet.js';
import type { StudioFont } from '../../protocol.js';

export type ImportSettings = Omit<SheetOptions, 'file'>;

export interface ImportTask {
  /** The descriptor or the sheet, among `files`. */
  file: string;
  files: Map<string, Uint8Array>;
  options: ImportSettings;
}

export interface Imported {
  font: StudioFont;
  characters: string[];
  kerningPairCount: number;
}

/** Files that are dropped one by one have no folders, so a page is also found by its name alone. */
export function readOptionsFor(file: string, files: ImportTask['files']): ReadOptions {
  const nameOf = (path: string) => baseNameOf(path).toLowerCase();
  const byName = new Map([...files].map(([path, bytes]) => [nameOf(path), bytes]));
  return {
    file,
    readBeside: (path) => files.get(pathBeside(file, path)) ?? byName.get(nameOf(path)),
    listBeside: () => [...files.keys()].map(baseNameOf),
  };
}

export async function importFiles({ file, files, options }: ImportTask): Promise<Imported> {
  // This throws for an unknown encoding, and suggests near names.
  if (options.encoding) decoderFor(options.encoding);
  const { font, properties, notices } = await importFont(files.get(file) as Uint8Array, {
    ...options,
    ...readOptionsFor(file, files),
    encoding: options.encoding && encodingName(options.encoding),
  });
  const data = encodeFont(properties.idString, font);
  return {
    font: { data, notices, missing: [], source: baseNameOf(file), oversampling: 1 },
    characters: font.glyphs.map(({ text }) => text).filter(Boolean),
    kerningPairCount: Array.from(kerningPairs(font)).length,
  };
}
