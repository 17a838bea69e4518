/** Reads the manifest of an asset folder, which may be absent, damaged or somebody else's file. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../builder/message-of.js';
import {
  atlasFileName,
  MANIFEST_FILE,
  metricsFileName,
  NewerFormatError,
  parseAssetFile,
} from '../../font/asset-file.js';
import { type ManifestFont, readManifest } from '../../font/manifest.js';
import { codeOf, fileError } from './file-errors.js';

/** A manifest decides what gets deleted, so of its file names only those that a build could write are trusted. */
export const isAssetName = (name: unknown) =>
  typeof name === 'string' && /^(metrics|atlas|font)-[^/\\\0]+\.(m?js|png)$/.test(name);

export function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw fileError('read', path, error);
  }
}

/** The fonts that are found by reading a folder's files, for when its manifest is lost. */
export function fontsOnDisk(directory: string): ManifestFont[] {
  const names = new Set(readdirSync(directory));
  return [...names].flatMap((name) => {
    try {
      if (!name.startsWith('metrics-')) return [];
      const id = String(parseAssetFile(readFileSync(join(directory, name), 'utf8'))[1]);
      if (metricsFileName(id) !== name) return [];
      const files = [name];
      while (names.has(atlasFileName(id, files.length - 1))) files.push(atlasFileName(id, files.length - 1));
      return [{ id, files, source: 'unknown' }];
    } catch {
      // Not a font that could be loaded, so not one to list.
      return [];
    }
  });
}

/** Where the manifest is damaged, `damage` says how, and the fonts are found from the folder's files. */
export function readFolderManifest(directory: string): { fonts: ManifestFont[]; damage?: string } {
  const path = join(directory, MANIFEST_FILE);
  const source = readIfThere(path)?.toString();
  if (source === undefined) return { fonts: [] };
  try {
    return {
      fonts: readManifest(source).fonts.map((font) => ({ ...font, files: font.files.filter(isAssetName) })),
    };
  } catch (error) {
    const cause = messageOf(error);
    const fonts = fontsOnDisk(directory);
    const isNewer = error instanceof NewerFormatError;
    const isOurs = fonts.length > 0 || !source.trim() || source.includes('BitmapText.');
    if (isNewer || !isOurs) {
      throw new Error(
        `Cannot update ${path}: ${cause}${isNewer ? '' : '. Remove it, or choose another folder'}`,
        { cause: error },
      );
    }
    return { fonts, damage: cause };
  }
}
