/** The package's own pages, scripts and fonts. */
import { readFile, realpath } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Refusal } from './http.js';

/** This code runs from dist/. */
const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));
const FOLDERS = ['public', 'dist', 'font-assets'];
export const BUILDER_PAGE = '/public/font-assets-builder.html';

const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
};

/** Undefined unless the file, with all links followed, lies in a served folder. */
async function readServed(path: string): Promise<Buffer | undefined> {
  try {
    const [, folder, ...rest] = decodeURIComponent(path).split('/');
    if (!FOLDERS.includes(folder)) return undefined;
    const root = await realpath(join(PACKAGE_ROOT, folder));
    const file = await realpath(join(root, ...rest));
    return file.startsWith(root + sep) ? await readFile(file) : undefined;
  } catch {
    return undefined;
  }
}

export async function serveFile(pathname: string, response: ServerResponse): Promise<void> {
  const path = pathname.replace(/\/$/, '/index.html');
  const bytes = await readServed(path);
  if (!bytes) throw new Refusal(404, 'There is no such file');
  response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
  // This is how the page knows, with no request that would fail elsewhere, that it has a server.
  response.end(
    path === BUILDER_PAGE ? `${bytes}`.replace('data-host="static"', 'data-host="studio"') : bytes,
  );
}
