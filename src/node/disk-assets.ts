import type { readFileSync } from 'node:fs';
import { NotFoundError, parseAssetFile } from '../font/asset-file.js';
import { joinPath, readByFetch, transport, urlOf } from '../runtime/transport.js';

type FileSystem = { readFileSync: typeof readFileSync };

/** Loads assets from disk, unless the directory is a web address. */
export function useDisk(fileSystem: () => FileSystem | Promise<FileSystem>): void {
  transport.read = async (request) => {
    const { directory, name } = request;
    if (/^https?:/i.test(directory)) return readByFetch(request);
    const path = /^file:/i.test(directory) ? new URL(urlOf(request)) : joinPath(directory, name);
    try {
      // Assets are a few kilobytes, so the thread pool's round trips would take longer than the read.
      return parseAssetFile((await fileSystem()).readFileSync(path, 'utf8'));
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'ENOENT'
        ? new NotFoundError('not found (ENOENT)')
        : error;
    }
  };
}
