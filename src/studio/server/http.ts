import type { IncomingMessage, ServerResponse } from 'node:http';
import * as v from 'valibot';

/** A request that is turned down, with the words that the page shows. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function sendJson(response: ServerResponse, value: unknown, status = 200): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
}

export async function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const tooLarge = new Refusal(413, `The upload is over the limit of ${maxBytes / 2 ** 20} MB`);
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let length = 0;
  // The connection stays open after a refusal, so that the answer can be sent.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    length += chunk.length;
    if (length > maxBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Requires a JSON content type: a form cannot send one, and another origin would need a CORS preflight. */
export async function readJson<Value>(
  request: IncomingMessage,
  schema: v.GenericSchema<unknown, Value>,
  maxBytes: number,
): Promise<Value> {
  if (!/^application\/json\b/i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal(415, 'Expected application/json');
  }
  const text = (await readBody(request, maxBytes)).toString();
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text);
  if (!parsed.success)
    throw new Refusal(400, `The request is malformed: ${parsed.issues[0].message.slice(0, 200)}`);
  return parsed.output;
}
