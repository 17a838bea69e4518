import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { UnreadFile } from '../font-face/platform.js';

/** Gives the part of `target` that the file fills. */
function readInto(path: string, target: Uint8Array): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    for (let length = 0; ; ) {
      const count = readSync(descriptor, target, length, target.length - length, length);
      if (!count) return target.subarray(0, length);
      length += count;
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A font file by its path or file URL. Throws the cause alone. */
export function findFontFile(address: string): UnreadFile {
  const path = address.startsWith('file:') ? fileURLToPath(address) : address;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error('there is no such file');
  // Reading a pipe would wait for ever.
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a file');
  return { length: stats.size, readInto: (target) => readInto(path, target) };
}
