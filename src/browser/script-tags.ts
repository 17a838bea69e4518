/** Loads assets by script tag, the one way that a page on `file://` has. */
import { type AssetCall, NotFoundError } from '../font/asset-file.js';
import { BitmapText } from '../runtime/bitmap-text.js';
import { type FileRequest, readByFetch, transport, urlOf } from '../runtime/transport.js';

/** The scripts that we added, each with the call that it made. The loader checks a call before it counts. */
const calls = new WeakMap<object, AssetCall[]>();

function readByScriptTag(request: FileRequest): Promise<AssetCall> {
  // A bundled app has no global, and asset files call one.
  (globalThis as { BitmapText?: unknown }).BitmapText ??= BitmapText;
  const script = document.createElement('script');
  const made: AssetCall[] = [];
  calls.set(script, made);
  return new Promise<AssetCall>((resolve, reject) => {
    script.onload = () =>
      made[0] ? resolve(made[0]) : reject(new Error('it is damaged, or not a font asset'));
    script.onerror = () => reject(new NotFoundError('not found'));
    const url = urlOf(request);
    // A script tag cannot be told to pass the cache, but a new address is in none.
    script.src = request.mustReload ? `${url}${url.includes('?') ? '&' : '?'}reload=${Date.now()}` : url;
    document.head.append(script);
  }).finally(() => script.remove());
}

export function useScriptTags(): void {
  if (typeof document !== 'object') return;
  transport.intercept = (call) => !!calls.get(document.currentScript as object)?.push(call);
  transport.read = (request) => {
    const isFile = request.isFileProtocol ?? new URL(urlOf(request), document.baseURI).protocol === 'file:';
    return (isFile ? readByScriptTag : readByFetch)(request);
  };
}
