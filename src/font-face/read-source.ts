/** A font file's bytes, from wherever the caller has them. Failures give the cause alone. */
import { joinBytes } from '../builder/faces/byte-source.js';
import { MAX_UNPACKED_BYTES } from '../builder/faces/woff.js';
import type { Signal } from '../runtime/transport.js';
import { platform, type UnreadFile } from './platform.js';

interface BlobLike {
  /** Of a `File`. */
  name?: string;
  size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

interface ResponseLike {
  ok: boolean;
  status: number;
  url?: string;
  bodyUsed?: boolean;
  body?: {
    getReader?(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> };
  } | null;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** A URL, a CSS `src`, bytes, a `Blob` or a `Response`. In Node a string may also be a path. */
export type FontSource = string | { href: string } | ArrayBuffer | ArrayBufferView | BlobLike | ResponseLike;

declare function fetch(url: string, init: { signal?: Signal }): Promise<ResponseLike>;

const MAX_SHOWN_ADDRESS = 200;

function checkSize(size: number): void {
  if (size > MAX_UNPACKED_BYTES)
    throw new Error(`it is over the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB`);
}

/** The URL or path of a source that is one. */
export function addressOf(source: FontSource): string | undefined {
  const address = typeof source === 'string' ? source : (source as { href?: unknown })?.href;
  return typeof address === 'string' ? address : undefined;
}

/** How a message names a source, if it has a name. */
export function nameOf(source: FontSource): string | undefined {
  const name = addressOf(source) ?? (source as ResponseLike)?.url ?? (source as BlobLike)?.name;
  if (name?.startsWith('data:')) return 'a data URL';
  return name && name.length > MAX_SHOWN_ADDRESS ? `${name.slice(0, MAX_SHOWN_ADDRESS)}…` : name;
}

function failedRequest(cause: Error): never {
  // Node says only "fetch failed", and keeps the reason inside.
  const reason = (cause.cause as Error | undefined)?.message || cause.message;
  throw new Error(`the request failed (${reason})`, { cause });
}

/** Stops as soon as the body passes the limit, whatever its headers say. */
async function readResponse(response: ResponseLike): Promise<Uint8Array> {
  if (response.bodyUsed) throw new Error('the response has been read already');
  const reader = response.body?.getReader?.();
  try {
    if (!response.ok) throw new Error(`the server answers ${response.status}`);
    if (!reader) return new Uint8Array(await response.arrayBuffer());
    const chunks: Uint8Array[] = [];
    for (let size = 0; ; ) {
      const { value } = await reader.read().catch(failedRequest);
      if (!value) return joinBytes(chunks);
      size += value.length;
      checkSize(size);
      chunks.push(value);
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
}

async function readBytes(source: FontSource, signal?: Signal): Promise<Uint8Array | UnreadFile> {
  const address = addressOf(source);
  if (address) {
    if (platform.findFile && !/^(https?|data|blob):/i.test(address)) return platform.findFile(address);
    return readResponse(await fetch(address, { signal }).catch(failedRequest));
  }
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  // By their members and not their classes, which differ between realms.
  const members = Object(source);
  if ('byteLength' in members) return new Uint8Array(members);
  if ('arrayBuffer' in members && 'ok' in members) return readResponse(members);
  if (!('arrayBuffer' in members && 'size' in members))
    throw new TypeError('its source is not a URL, bytes, a Blob or a Response');
  checkSize(members.size);
  return new Uint8Array(await members.arrayBuffer());
}

export async function readSource(source: FontSource, signal?: Signal): Promise<Uint8Array | UnreadFile> {
  const bytes = await readBytes(source, signal);
  checkSize(bytes.length);
  return bytes;
}
