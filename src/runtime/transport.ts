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
  /** Gives a signal that fires when nobody waits for the file any more. */
  signal(): Signal;
  isFileProtocol: boolean | undefined;
}

declare function fetch(
  url: string,
  init: { signal: Signal },
): Promise<{ ok: boolean; status: number; text(): Promise<string> }>;

/** The error for a file that is not there, which for a manifest is no failure. */
export const notFound = (message: string) => Object.assign(new Error(message), { isNotFound: true });

export const urlOf = ({ directory, name }: FileRequest) => directory + encodeURIComponent(name);

export async function readByFetch(request: FileRequest): Promise<AssetCall> {
  const response = await fetch(urlOf(request), { signal: request.signal() });
  const message = `HTTP ${response.status}`;
  if (!response.ok) throw response.status === 404 ? notFound(`${message}, not found`) : new Error(message);
  return parseAssetFile(await response.text());
}

export const transport = {
  directory: './font-assets/',
  read: readByFetch,
  /** Lets a script-tag reader take the call of a script that it added. True if it did. */
  intercept: (_call: AssetCall) => false,
};
