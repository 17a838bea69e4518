// Keeps what is slow to make between builds, outside dist/.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('../node_modules/.cache/bitmaptext-build', import.meta.url));

/** The bytes that `make` gives. It runs only if it has not yet for these `inputs`, which are strings or bytes. */
export async function cached(name, inputs, make) {
  const digest = inputs.reduce((hash, input) => hash.update(input), createHash('sha256')).digest('hex');
  const path = join(FOLDER, `${name}-${digest.slice(0, 16)}`);
  if (!existsSync(path)) {
    const draft = `${path}.${process.pid}`;
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(draft, await make());
    renameSync(draft, path);
  }
  return readFileSync(path);
}
