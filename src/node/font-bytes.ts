import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A font file by its path or file URL. Rejects with the cause alone. */
export async function readFontBytes(address: string, maxBytes: number): Promise<Uint8Array> {
  const path = address.startsWith('file:') ? fileURLToPath(address) : address;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error('there is no such file');
  // Reading a pipe would wait for ever.
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a file');
  if (stats.size > maxBytes) throw new Error(`it is over the limit of ${maxBytes / 2 ** 20} MB`);
  return readFileSync(path);
}
