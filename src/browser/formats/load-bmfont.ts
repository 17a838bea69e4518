import { joinBytes } from '../../builder/faces/byte-source.js';
import { wrong } from '../../font/checks.js';
import type { FontProperties } from '../../font/font-properties.js';
import { readBMFont } from '../../formats/bmfont/read-bmfont.js';
import { MAX_FILE_BYTES } from '../../formats/common/limits.js';
import type { ImportOptions, ReadOptions } from '../../formats/reading/imported-font.js';
import { putFont } from '../../runtime/store.js';

export interface LoadBMFontOptions extends ImportOptions {
  signal?: AbortSignal;
}

/** A descriptor, and the way to the files beside it. */
export interface OpenedFile extends Pick<ReadOptions, 'file' | 'readBeside' | 'listBeside'> {
  bytes: Uint8Array;
}

/** Safari 14 has neither the method nor `reason`. */
function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw signal.reason ?? new DOMException('The load was aborted', 'AbortError');
}

async function bodyOf(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    chunks.push(next.value);
    length += next.value.length;
    if (length <= MAX_FILE_BYTES) continue;
    await reader?.cancel();
    throw new Error(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
  }
  return joinBytes(chunks);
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
    throwIfAborted(signal);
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
  throwIfAborted(options.signal);
  putFont(properties, font);
  return properties;
}

/**
 * Fetches a BMFont of any kind, with its pages, and makes it drawable.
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
