import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../builder/message-of.js';
import { codeOf } from '../../node/build/file-errors.js';
import { createApi } from './api.js';
import { checkSender } from './guard.js';
import { Refusal, sendJson } from './http.js';
import { BUILDER_PAGE, serveFile } from './static-files.js';

const LOOPBACK = '127.0.0.1';
/** A browser keeps the page's work by port, so the same one is tried first every time. */
const USUAL_PORTS = Array.from({ length: 20 }, (_, i) => 4680 + i);

const HEADERS = new Map([
  ['cache-control', 'no-store'],
  ['content-security-policy', "frame-ancestors 'self'"],
  ['cross-origin-resource-policy', 'same-origin'],
  ['x-content-type-options', 'nosniff'],
]);

function createResponder(assetFolder: string) {
  const api = createApi(assetFolder);

  async function route(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    checkSender(request);
    if (!request.url?.startsWith('/')) throw new Refusal(400, 'Expected a path');
    const url = new URL(`http://${LOOPBACK}${request.url}`);
    const handler = api.get(`${request.method} ${url.pathname}`);
    if (handler) return handler(request, response, url);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      throw new Refusal(405, 'This can only be read');
    if (url.pathname === '/') return response.writeHead(302, { location: BUILDER_PAGE }).end();
    return serveFile(url.pathname, response);
  }

  return (request: IncomingMessage, response: ServerResponse) => {
    response.setHeaders(HEADERS);
    route(request, response).catch((error) => {
      if (response.headersSent) return response.destroy();
      // What is left of a refused upload is not read.
      if (!request.complete) response.setHeader('connection', 'close');
      return sendJson(response, { error: messageOf(error) }, error instanceof Refusal ? error.status : 500);
    });
  };
}

/** Serves until the process ends, and resolves to its address. Port 0 is any free one. */
export async function startStudio(assetFolder: string, port?: number): Promise<string> {
  const server = createServer(createResponder(assetFolder));
  for (const each of port === undefined ? [...USUAL_PORTS, 0] : [port]) {
    try {
      await once(server.listen(each, LOOPBACK), 'listening');
      const bound = server.address() as AddressInfo;
      return `http://${bound.address}:${bound.port}/`;
    } catch (error) {
      if (codeOf(error) !== 'EADDRINUSE')
        throw new Error(`Cannot listen on port ${each}: ${messageOf(error)}`);
    }
  }
  throw new Error(`Port ${port} is in use. Choose another with --port.`);
}
