import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { fileError } from './file-errors.js';

const tooLarge = (maxBytes: number) => new Error(`it is larger than the limit of ${maxBytes / 2 ** 20} MB`);

export async function readStream(stream: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A file that the user named. Rejects with its path and the cause, and before reading one that is too large. */
export async function readInput(path: string, maxBytes: number): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    if (stats.size > maxBytes) throw tooLarge(maxBytes);
    // A pipe does not tell its size.
    return await (stats.isFile() ? readFile(path) : readStream(createReadStream(path), maxBytes));
  } catch (error) {
    throw fileError('read', path, error);
  }
}
