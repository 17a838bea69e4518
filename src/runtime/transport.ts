/** How an asset file's call gets here. Entry points add the ways that their platform has. */
import { type AssetCall, parseAssetFile } from '../font/asset-file.js';

/** As much of an `AbortSignal` as loading needs. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface FileRequest {
  /** Ends in a separator, or is empty. */
  directory: string;
  name: string;
  isFileProtocol: boolean | undefined;
  /** Set by a reader that can stop when nobody waits for the file any more. */
  controller?: { signal: Signal; abort(): void };
}

declare const AbortController: new () => NonNullable<FileRequest['controller']>;
declare function fetch(
  url: string,
  init: { signal: Signal },
): Promise<{ ok: boolean; status: number; text(): Promise<string> }>;

export const urlOf = ({ directory, name }: FileRequest) => directory + encodeURIComponent(name);

export async function readByFetch(request: FileRequest): Promise<AssetCall> {
  request.controller = new AbortController();
  const response = await fetch(urlOf(request), { signal: request.controller.signal });
  if (!response.ok)
    throw new Error(`${response.status === 404 ? 'not found' : 'failed'} (HTTP ${response.status})`);
  return parseAssetFile(await response.text());
}

export const transport = {
  directory: './font-assets/',
  read: readByFetch,
  /** Lets a script-tag reader take the call of a script that it added. True if it did. */
  intercept: (_call: AssetCall) => false,
};
