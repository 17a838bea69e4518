import { readdir, realpath, stat } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import type { OpenedFile } from '../../browser/formats/load-bmfont.js';
import { MAX_FILE_BYTES } from '../../formats/common/limits.js';
import { readInput } from '../build/read-input.js';

const folded = (name: string) => name.normalize('NFC').toLowerCase();

/** Descriptors made on Windows or macOS often spell a name in another case than the file has. */
async function findBelow(folder: string, path: string): Promise<string | undefined> {
  let found = folder;
  for (const part of path.split('/')) {
    const names = await readdir(found).catch((): string[] => []);
    const name = names.includes(part) ? part : names.sort().find((each) => folded(each) === folded(part));
    if (name === undefined) return undefined;
    found = join(found, name);
  }
  return found;
}

/** A link may lead out of the folder only as far as the descriptor's own does, and a pipe would never end. */
async function isFileWithin(path: string, descriptor: string): Promise<boolean> {
  try {
    const [real, ...folders] = await Promise.all([
      realpath(path),
      realpath(dirname(descriptor)),
      realpath(descriptor).then(dirname),
    ]);
    return folders.some((folder) => real.startsWith(join(folder, sep))) && (await stat(real)).isFile();
  } catch {
    return false;
  }
}

export async function openFromDisk(file: string): Promise<OpenedFile> {
  const readBeside = async (path: string) => {
    const found = await findBelow(dirname(file), path);
    return found && (await isFileWithin(found, file)) ? readInput(found, MAX_FILE_BYTES) : undefined;
  };
  const listBeside = () => readdir(dirname(file)).catch((): string[] => []);
  return { bytes: await readInput(file, MAX_FILE_BYTES), file, readBeside, listBeside };
}
