import { messageOf } from '../../builder/message-of.js';

/** Rejects with the address and the cause. */
export async function fetchBytes(url: URL, signal?: AbortSignal): Promise<Uint8Array> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`the server answers ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    throw new Error(`Cannot load ${url}: ${messageOf(cause)}`, { cause });
  }
}
