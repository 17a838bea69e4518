import { createRequire } from 'node:module';

function load() {
  try {
    return createRequire(import.meta.url)('canvas');
  } catch {
    return undefined;
  }
}

/** The package `canvas`, if it is installed: it has no binary for some systems. */
export const nodeCanvas = load();
