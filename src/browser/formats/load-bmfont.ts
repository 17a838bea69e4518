import { wrong } from '../../font/checks.js';
import type { FontProperties } from '../../font/font-properties.js';
import { readBMFont } from '../../formats/bmfont/read-bmfont.js';
import { MAX_FILE_BYTES } from '../../formats/common/limits.js';
import type { ImportOptions } from '../../formats/reading/imported-font.js';
import type { ReadBeside } from '../../formats/reading/page-files.js';
import { putFont } from '../../runtime/store.js';

export interface LoadBMFontOptions extends ImportOptions {
  signal?: AbortSignal;
}

/** A descriptor, and the way to the files beside it. */
export interface OpenedFile {
  bytes: Uint8Array;
  file: string;
  readBeside: ReadBeside;
}

async function bodyOf(response: Response): Promise<Uint8Array> {
  let length = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      length += chunk.length;
      if (length > MAX_FILE_BYTES)
        throw new Error(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
      controller.enqueue(chunk);
    },
  });
  return new Uint8Array(await new Response(response.body?.pipeThrough(limited)).arrayBuffer());
}

/** Undefined for a 404. */
async function download(url: string, signal?: AbortSignal) {
  try {
    const response = await fetch(url, { signal });
    if (response.ok) return { bytes: await bodyOf(response), finalUrl: response.url || url };
    await response.body?.cancel();
    if (response.status === 404) return undefined;
    throw new Error(`HTTP ${response.status}`);
  } catch (cause) {
    signal?.throwIfAborted();
    throw new Error(`Cannot load ${url}: ${(cause as Error).message}`, { cause });
  }
}

/** Pages are looked for beside the address that redirects ended at, and get its query, such as a version. */
export async function openByFetch(url: string, signal?: AbortSignal): Promise<OpenedFile> {
  const descriptor = await download(url, signal);
  if (!descriptor) throw new Error(`Cannot load ${url}: HTTP 404, not found`);
  const { bytes, finalUrl } = descriptor;
  const readBeside = async (path: string) => {
    const escaped = path.replace(/[%?#\s]/g, encodeURIComponent);
    return (
      await download(
        finalUrl.replace(/[^/?#]*([?#].*)?$/s, (_, query = '') => escaped + query),
        signal,
      )
    )?.bytes;
  };
  return { bytes, file: url, readBeside };
}

export function addressOf(source: string | URL): string {
  return source instanceof URL || (source && typeof source === 'string')
    ? `${source}`
    : wrong('BMFont', source, 'a path or a URL');
}

/** The store is touched only once the whole font is read. */
export async function registerBMFont(
  { bytes, ...source }: OpenedFile,
  options: LoadBMFontOptions,
): Promise<FontProperties> {
  const { font, properties } = await readBMFont(bytes, { ...options, ...source });
  options.signal?.throwIfAborted();
  putFont(properties, font);
  return properties;
}

/**
 * Fetches a BMFont in any encoding, with its pages, and makes it drawable.
 *
 * @example
 * const font = await loadBMFont('fonts/hero.fnt');
 * BitmapText.drawTextFromAtlas(ctx, 'Ready', 10, 40, font);
 */
export async function loadBMFont(
  url: string | URL,
  options: LoadBMFontOptions = {},
): Promise<FontProperties> {
  return registerBMFont(await openByFetch(addressOf(url), options.signal), options);
}
