import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};
const BLANK_PAGE = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>';

/**
 * Serves the project on loopback, with an empty page at `/`. `folders` mounts more, as in
 * `{ '/fonts/': path }`. `intercept(path, response, request)` returns true for a request that it answered.
 */
export async function serve({ folders = {}, headers = {}, intercept } = {}) {
  const requested = [];
  const mounts = [...Object.entries(folders), ['/', ROOT]];
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
    requested.push(path);
    if (await intercept?.(path, response, request)) return;
    const [prefix, folder] = mounts.find(([mount]) => path.startsWith(mount));
    const file = join(folder, join('/', path.slice(prefix.length)));
    const body = path === '/' ? BLANK_PAGE : await readFile(file).catch(() => undefined);
    const type = TYPES[path === '/' ? '.html' : extname(path)] ?? 'application/octet-stream';
    if (body === undefined)
      response.writeHead(404, { 'content-type': 'text/html' }).end('<h1>Not found</h1>');
    else response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store', ...headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    /** Every path asked for, in order. */
    requested,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
