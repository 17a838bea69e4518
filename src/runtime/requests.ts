/** One request a file, shared by all who wait for it, and given up when nobody does. */
import { type AssetCall, NotFoundError, type RegisterName } from '../font/asset-file.js';
import { failure } from './failures.js';
import { REGISTER } from './register.js';
import { type FileRequest, joinPath, transport } from './transport.js';

/** The loading of one font, within one call. An abort or an unload cancels it. */
export interface Load {
  /** Of the font that was asked for. Empty for the manifest. */
  id: string;
  wantsAtlas: boolean;
  isFileProtocol: boolean | undefined;
  /** Each ends one of its waits. */
  onCancel: (() => void)[];
  cancelled?: { reason: unknown };
}

/** An asset file, with the call that it must make. */
export interface AssetFile {
  name: string;
  call: RegisterName;
  id?: string;
}

interface Request extends FileRequest {
  waiting: number;
  call?: Promise<AssetCall>;
  isRegistered?: boolean;
}

const requests = new Map<string, Request>();

export function cancel(load: Load, reason: unknown): void {
  load.cancelled ??= { reason };
  for (const end of load.onCancel) end();
}

export function throwIfCancelled({ cancelled }: Load): void {
  if (cancelled) throw cancelled.reason;
}

/** A promise's value, unless the load is cancelled first. A failure is reported as one to load `what`. */
export async function waitFor<Value>(load: Load, what: string, promise: Promise<Value>): Promise<Value> {
  const value = await new Promise<Value | undefined>((resolve, reject) => {
    load.onCancel.push(() => resolve(undefined));
    promise.then(resolve, (cause) => reject(failure(`load ${what}`, cause)));
  });
  throwIfCancelled(load);
  return value as Value;
}

export const isNotFound = (error: unknown) => (error as Error)?.cause instanceof NotFoundError;

function register(file: AssetFile, [call, ...args]: AssetCall, path: string): void {
  try {
    if (call !== file.call || (file.id && args[0] !== file.id)) {
      throw new Error('it is damaged, or not the font asked for');
    }
    REGISTER[file.call](...(args as never[]));
  } catch (cause) {
    throw failure(`load ${path}`, cause);
  }
}

/** Reads a file of the font directory and registers it. */
export async function requestFile(load: Load, file: AssetFile, mustReload = false): Promise<void> {
  throwIfCancelled(load);
  const { directory } = transport;
  const { name } = file;
  // A query may hold a secret, so messages leave it out.
  const path = joinPath(directory.replace(/\?.*/, ''), name);
  const key = `${mustReload} ${directory} ${name}`;
  const request = requests.get(key) ?? {
    directory,
    name,
    isFileProtocol: load.isFileProtocol,
    mustReload,
    waiting: 0,
  };
  requests.set(key, request);
  request.waiting++;
  try {
    request.call ??= transport.read(request);
    const call = await waitFor(load, path, request.call);
    throwIfCancelled(load);
    if (!request.isRegistered) register(file, call, path);
    request.isRegistered = true;
  } finally {
    request.waiting--;
    if (!request.waiting) {
      requests.delete(key);
      if (load.cancelled) request.controller?.abort();
    }
  }
}
