/** One request a file, shared by all who wait for it, and given up when nobody does. */
import type { AssetCall, RegisterName } from '../font/asset-file.js';
import { attempt, failure, REGISTER } from './register.js';
import { type FileRequest, transport } from './transport.js';

/** One font's share of a call to load. An abort or an unload cancels it. */
export interface Load {
  /** Empty for the manifest. */
  id: string;
  wantsAtlas: boolean;
  isFileProtocol: boolean | undefined;
  /** Ends each of its waits. */
  waits: ((call?: AssetCall) => void)[];
  cancelled?: { reason: unknown };
}

interface Request extends FileRequest {
  waiting: number;
  call?: Promise<AssetCall>;
  isRegistered?: boolean;
}

const requests = new Map<string, Request>();

export function cancel(load: Load, reason: unknown): void {
  load.cancelled ??= { reason };
  for (const end of load.waits) end();
}

export function throwIfCancelled({ cancelled }: Load): void {
  if (cancelled) throw cancelled.reason;
}

/** Reads a file of the font directory and registers it, if it makes the call expected for `id`. */
export async function requestFile(
  load: Load,
  name: string,
  expected: RegisterName,
  id?: string,
): Promise<void> {
  throwIfCancelled(load);
  const directory = transport.directory.replace(/[^/\\]$/, '$&/');
  const path = directory + name;
  const request = requests.get(path) ?? { directory, name, isFileProtocol: load.isFileProtocol, waiting: 0 };
  requests.set(path, request);
  request.waiting++;
  try {
    request.call ??= transport.read(request);
    const call = await new Promise<AssetCall | undefined>((resolve, reject) => {
      load.waits.push(resolve);
      request.call?.then(resolve, (cause) => reject(failure(`load ${path}`, cause)));
    });
    throwIfCancelled(load);
    request.isRegistered ||= attempt(`load ${path}`, () => {
      const [made, ...args] = call as AssetCall;
      if (made !== expected || (id && args[0] !== id))
        throw new Error('it is damaged, or not the font asked for');
      REGISTER[expected](...(args as never[]));
      return true;
    });
  } finally {
    if (!--request.waiting) {
      requests.delete(path);
      if (load.cancelled) request.controller?.abort();
    }
  }
}
