import type { IncomingMessage } from 'node:http';
import { Refusal } from './http.js';

/** Throws unless a request comes from the studio's own pages, or from no page at all. */
export function checkSender({ headers, method, socket }: IncomingMessage): void {
  const ownOrigins = ['127.0.0.1', 'localhost'].map(
    (name) => new URL(`http://${name}:${socket.localPort}`).origin,
  );
  // Any site can point its own name at this machine, and would then pass for the same origin.
  const addressed = `http://${headers.host?.toLowerCase()}`;
  if (!ownOrigins.includes(addressed)) throw new Refusal(403, `The studio answers only at ${ownOrigins[0]}`);

  // Scripts and images are fetched with no Origin. A link from elsewhere may be followed, since it reads nothing.
  const isFollowedLink = method === 'GET' && headers['sec-fetch-dest'] === 'document';
  const isFromElsewhere = /-site$/.test(headers['sec-fetch-site'] ?? '') && !isFollowedLink;
  if (isFromElsewhere || (headers.origin ?? addressed) !== addressed) {
    throw new Refusal(403, 'The studio answers only its own pages');
  }
}
