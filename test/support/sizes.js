import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

export const gzippedBytes = (path) => gzipSync(readFileSync(path)).length;

/** The metrics and atlases of a folder, each file gzipped by itself. */
export const gzippedAssetBytes = (folder) =>
  readdirSync(folder)
    .filter((name) => /^(metrics|atlas)-/.test(name))
    .reduce((sum, name) => sum + gzippedBytes(join(folder, name)), 0);
