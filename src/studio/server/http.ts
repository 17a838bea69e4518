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

export async function readBody(request: IncomingMessage, mostBytes: number): Promise<Buffer> {
  const tooLarge = new Refusal(413, `The upload is over the limit of ${mostBytes / 2 ** 20} MB`);
  if (Number(request.headers['content-length']) > mostBytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let length = 0;
  // The connection has to outlive a refusal, to carry it.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    length += chunk.length;
    if (length > mostBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Asks for a type that no form can send, and that another origin would need leave for. */
export async function readJson<Value>(
  request: IncomingMessage,
  schema: v.GenericSchema<unknown, Value>,
  mostBytes: number,
): Promise<Value> {
  if (!/^application\/json\b/i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal(415, 'Expected application/json');
  }
  const text = (await readBody(request, mostBytes)).toString();
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text);
  if (!parsed.success)
    throw new Refusal(400, `The request is malformed: ${parsed.issues[0].message.slice(0, 200)}`);
  return parsed.output;
}
