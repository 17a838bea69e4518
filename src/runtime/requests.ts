/** One request a file, shared by all who wait for it, and given up when nobody does. */
import type { AssetCall } from '../font/asset-file.js';
import { type Signal, transport } from './transport.js';

declare const AbortController: new () => { signal: Signal; abort(): void };

/** One font's share of a call to load. An abort or an unload cancels it. */
export interface Load {
  id: string;
  wantsAtlas: boolean;
  isFileProtocol: boolean | undefined;
  /** Why it was cancelled, if it was. */
  cancelled?: { reason: unknown };
}

interface Request {
  /** Who waits, with the way to end each wait. */
  waiters: Map<(failure?: { reason: unknown }) => void, Load>;
  /** Made only if the transport asks: in Node that takes longer than reading the file. */
  controller?: InstanceType<typeof AbortController>;
}

const requests = new Map<string, Request>();

async function run(
  request: Request,
  directory: string,
  name: string,
  load: Load,
  accept: (call: AssetCall) => void,
) {
  let failure: Load['cancelled'];
  try {
    const signal = () => {
      request.controller = new AbortController();
      return request.controller.signal;
    };
    const call = await transport.read({ directory, name, signal, isFileProtocol: load.isFileProtocol });
    if (request.waiters.size) accept(call);
  } catch (cause) {
    failure = {
      reason: new Error(`Cannot load ${directory}${name}: ${(cause as Error).message}`, { cause }),
    };
  }
  if (request.waiters.size) requests.delete(directory + name);
  for (const finish of request.waiters.keys()) finish(failure);
}

/** Reads a file of the font directory, and gives its call to `accept` unless every load for it was cancelled. */
export function requestFile(name: string, load: Load, accept: (call: AssetCall) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    if (load.cancelled) throw load.cancelled.reason;
    const directory = transport.directory.replace(/[^/\\]$/, '$&/');
    const shared = requests.get(directory + name);
    const request: Request = shared ?? { waiters: new Map() };
    request.waiters.set((failure) => (failure ? reject(failure.reason) : resolve()), load);
    requests.set(directory + name, request);
    if (!shared) run(request, directory, name, load, accept);
  });
}

export function cancel(load: Load, reason: unknown): void {
  load.cancelled ??= { reason };
  for (const [path, { waiters, controller }] of requests) {
    for (const [finish, waiter] of waiters)
      if (waiter === load && waiters.delete(finish)) finish(load.cancelled);
    if (!waiters.size) {
      requests.delete(path);
      controller?.abort();
    }
  }
}
