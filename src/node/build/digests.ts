/** Digests tell whether a font must be baked again. They hold no path and no time, so they are the same in every checkout. */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { sourceOf } from '../../builder/build-report.js';
import type { FontJob } from '../../builder/font-job.js';
import { FORMAT_VERSION } from '../../font/asset-file.js';
import { fileError } from './file-errors.js';

/** 64 bits: pages download the manifest, and these only have to notice a change. */
const DIGEST_LENGTH = 16;

function digestOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, DIGEST_LENGTH);
}

export const digestOfFiles = (files: Record<string, Uint8Array>) => digestOf(...Object.entries(files).flat());

export async function digestOfFontFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(chunk);
  } catch (error) {
    throw fileError('read', path, error);
  }
  return hash.digest('hex');
}

const withSortedKeys = (_key: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Returns the function that digests all that decides a job's bytes. What jobs share is digested once. */
export function createInputDigester(
  rasterizerName: string,
  digestOfFile = digestOfFontFile,
): (job: FontJob) => Promise<string> {
  const known = new Map<unknown, string>();
  async function once(key: unknown, digest: () => string | Promise<string>): Promise<string> {
    if (!known.has(key)) known.set(key, await digest());
    return known.get(key) as string;
  }

  return async (job) => {
    const { faces, characters, pictures, pattern, look, ...rest } = job;
    const parts = [
      JSON.stringify(
        // Every rasterizer gives the same scalable font.
        [BITMAPTEXT_VERSION, FORMAT_VERSION, job.isScalable ? '' : rasterizerName, sourceOf(job), rest],
        withSortedKeys,
      ),
      await once(characters, () => digestOf(JSON.stringify(characters, withSortedKeys))),
      await once(look, () => digestOf(JSON.stringify(look, withSortedKeys))),
      await once(pictures, () => digestOfFiles(pictures)),
    ];
    if (pattern) parts.push(await once(pattern, () => digestOf(pattern)));
    for (const { file, ...face } of faces) {
      parts.push(
        JSON.stringify(face, withSortedKeys),
        file ? await once(file, () => digestOfFile(file)) : '',
      );
    }
    return digestOf(...parts);
  };
}
