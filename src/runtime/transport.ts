/** How an asset file's call gets here. Entry points add the ways that their platform has. */
import { type AssetCall, NotFoundError, parseAssetFile } from '../font/asset-file.js';

/** As much of an `AbortSignal` as loading needs. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface FileRequest {
  /** As it was configured: a path, or a URL that may have a query. */
  directory: string;
  name: string;
  isFileProtocol: boolean | undefined;
  /** True where a cached copy was found to be out of date. */
  mustReload: boolean;
  /** Set by a reader that can stop when nobody waits for the file any more. */
  controller?: { signal: Signal; abort(): void };
}

declare const AbortController: new () => NonNullable<FileRequest['controller']>;
declare function fetch(
  url: string,
  init: { signal: Signal; cache?: 'reload' },
): Promise<{ ok: boolean; status: number; text(): Promise<string> }>;

export const joinPath = (directory: string, name: string) => directory.replace(/[^/\\]$/, '$&/') + name;

/** A file's address. The directory's query, such as a token, goes with each file. */
export function urlOf({ directory, name }: FileRequest): string {
  const [, path, query] = /^([^?#]*)([^#]*)/.exec(directory) as string[];
  return joinPath(path, encodeURIComponent(name)) + query;
}

export async function readByFetch(request: FileRequest): Promise<AssetCall> {
  request.controller = new AbortController();
  const { signal } = request.controller;
  const response = await fetch(urlOf(request), request.mustReload ? { signal, cache: 'reload' } : { signal });
  const { status } = response;
  if (status === 404) throw new NotFoundError('not found (HTTP 404)');
  // Object stores answer 403 for a missing file, so as not to tell what they hold.
  if (status === 403) throw new NotFoundError('refused or not found (HTTP 403)');
  if (!response.ok) throw new Error(`failed (HTTP ${status})`);
  return parseAssetFile(await response.text());
}

export const transport = {
  directory: './font-assets/',
  read: readByFetch,
  /** Lets a script-tag reader take the call of a script that it added. True if it did. */
  intercept: (_call: AssetCall) => false,
};
