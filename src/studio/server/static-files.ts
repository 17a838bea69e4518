/** The package's own pages, scripts and fonts. */
import { readFile, realpath } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadFreeType } from '../../node/freetype/freetype.js';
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
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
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

/** How the page learns that it has a server, and with which rasterizers, before its first request. */
function serverAttributes(): string {
  try {
    loadFreeType();
    return 'data-host="studio" data-freetype';
  } catch {
    return 'data-host="studio"';
  }
}

export async function serveFile(pathname: string, response: ServerResponse): Promise<void> {
  const path = pathname.replace(/\/$/, '/index.html');
  const bytes = await readServed(path);
  if (!bytes) throw new Refusal(404, 'There is no such file');
  response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
  response.end(path === BUILDER_PAGE ? `${bytes}`.replace('data-host="static"', serverAttributes()) : bytes);
}
