import { fileURLToPath } from 'node:url';
import { wrong } from '../../font/checks.js';

/** A caller's path or file URL, as a path. `name` is for the error, which must not print a file's bytes. */
export function pathOf(name: string, path: string | URL): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path === 'string' && path) return path;
  return wrong(name, ArrayBuffer.isView(path) ? 'bytes' : path, 'a path or a file URL');
}
