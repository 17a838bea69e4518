/** Decides where a font comes from: the files built at its size, its scalable face, or a module. */
import { MANIFEST_FILE } from '../font/asset-file.js';
import type { FontData } from '../font/font-encoder.js';
import type { FontProperties } from '../font/font-properties.js';
import { listedFont, scalableFaceOf } from '../font/scalable-id.js';
import { checkList, checkText, warnOfUnknownOptions } from './arguments.js';
import { type FontLoad, loadFallbackPages, loadFiles } from './load-files.js';
import { manifest, registerFont } from './register.js';
import { cancel, isNotFound, type Load, requestFile, throwIfCancelled, waitFor } from './requests.js';
import {
  chainFor,
  entryOf,
  type FontId,
  faceProviders,
  familyOrder,
  idOf,
  MIN_SIZE,
  propertiesOf,
  siblingOf,
} from './store.js';
import type { Signal } from './transport.js';

export interface LoadOptions {
  /** Counts files. The total grows when a font turns out to have more atlas pages. */
  onProgress?(loaded: number, total: number): void;
  /** Whether to load by script tag, as a page on `file://` must. Detected when omitted. */
  isFileProtocol?: boolean;
  signal?: Signal;
  /** False loads the metrics alone. */
  atlas?: boolean;
  /** Loads only the atlas pages that this text needs. */
  text?: string;
}

const LOAD_OPTIONS = { onProgress: true, isFileProtocol: true, signal: true, atlas: true, text: true };

/** Imports a module that `bitmaptext build --module` wrote. */
export type FontImport = () => Promise<{ default: FontData }>;

/** By id. These go before the font directory. */
export const fontImports = new Map<string, FontImport>();

/** More at once only exhausts sockets and file handles. */
const MAX_PARALLEL_FONTS = 32;

const activeLoads = new Set<Load>();

const abortError = (message: string) => Object.assign(new Error(message), { name: 'AbortError' });

/** Ends the loads of a font, or of all fonts, so that nothing arrives after it was unloaded. */
export function cancelLoads(id?: string, onlyAtlases?: boolean): void {
  for (const load of activeLoads) {
    const isMeant = load.id !== '' && (id === undefined || id === load.id);
    if (isMeant && (load.wantsAtlas || !onlyAtlases)) cancel(load, abortError(`${load.id} was unloaded`));
  }
}

const createLoad = (id: string, { atlas, isFileProtocol }: LoadOptions): Load => ({
  id,
  wantsAtlas: atlas !== false,
  isFileProtocol,
  onCancel: [],
});

/** Does the work of each load. What can load does, and then the first failure is thrown. */
async function runLoads<Kind extends Load>(
  loads: Kind[],
  signal: Signal | undefined,
  work: (load: Kind) => Promise<void>,
): Promise<void> {
  const abort = () => {
    // Signals have a reason only from Safari 15.4 on.
    for (const load of loads) cancel(load, signal?.reason ?? abortError('The load was aborted'));
  };
  for (const load of loads) activeLoads.add(load);
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);

  const failures: unknown[] = [];
  const queue = loads.values();
  const drain = async () => {
    for (const load of queue) {
      await work(load).catch((error) => failures.push(error));
      activeLoads.delete(load);
    }
  };
  await Promise.all(loads.slice(0, MAX_PARALLEL_FONTS).map(drain));
  signal?.removeEventListener('abort', abort);
  if (failures.length) throw failures[0];
}

const requestManifest = (load: Load) => requestFile(load, { name: MANIFEST_FILE, call: 'registerManifest' });

/** A folder need not have a manifest. */
async function requestManifestIfAny(load: Load): Promise<void> {
  if (manifest.ids) return;
  await requestManifest(load).catch((error) => {
    if (!isNotFound(error)) throw error;
  });
}

/** The fonts that are known to be built. A scalable face is among them at size 0. */
export const builtFonts = () =>
  [...new Set([...(manifest.ids ?? []), ...fontImports.keys()])].map(propertiesOf);

export async function loadManifest(options: LoadOptions = {}): Promise<FontProperties[]> {
  await runLoads(
    [createLoad('', options)],
    options.signal,
    fontImports.size ? requestManifestIfAny : requestManifest,
  );
  return builtFonts().map(listedFont);
}

const isLoaded = (id: string) => !!entryOf(id).metrics;

async function importFont(load: FontLoad, id: string, importModule: FontImport): Promise<void> {
  throwIfCancelled(load);
  const { metrics, pages } = entryOf(id);
  if (!metrics || !pages.size) {
    const module = await waitFor(load, id, importModule());
    throwIfCancelled(load);
    registerFont(module.default);
  }
  await loadFallbackPages(load);
}

/** Resolves to the error if there are no metrics of that id. Any other failure is thrown. */
const tryFiles = (load: FontLoad, id: string): Promise<Error | undefined> =>
  loadFiles(load, id).then(
    () => undefined,
    (error) => {
      if (!isNotFound(error) || isLoaded(id)) throw error;
      return error;
    },
  );

/** Tells at which densities a font is built, where that is why it was not found. */
function withAdvice(error: Error, font: FontProperties): Error {
  const sameFace = builtFonts().filter((built) => scalableFaceOf(built).equals(scalableFaceOf(font)));
  const densities = [...new Set(sameFace.map((built) => built.pixelDensity))];
  if (densities.length && !densities.includes(font.pixelDensity)) {
    error.message += `. It is built at density ${densities.join(', ')}; "sizes": "any" builds it for every density`;
  }
  return error;
}

async function loadFont(load: FontLoad): Promise<void> {
  const { id } = load;
  const font = propertiesOf(id);
  const faceId = scalableFaceOf(font).idString;
  const isSmall = font.fontSize < MIN_SIZE;
  const metricsId = isSmall ? idOf(siblingOf(font, font.fontFamily, MIN_SIZE)) : id;

  for (const each of [id, faceId, metricsId]) {
    const importModule = fontImports.get(each);
    if (importModule) return importFont(load, each, importModule);
  }
  // A font from `useFontFile` has no files, and comes into being here.
  chainFor(font, load.text);
  if (isLoaded(id)) return loadFiles(load, id);
  const isListed = manifest.ids?.has(id) || manifest.ids?.has(faceId);
  if (faceProviders.has(font.fontFamily) && !isListed) return loadFallbackPages(load);

  // The manifest is read only where it must be, so that a font that was built takes one round trip.
  if (isSmall) await requestManifestIfAny(load);
  const isRuledOut = !manifest.ids?.has(id) && (isSmall || manifest.ids?.has(faceId));
  const notFound = isRuledOut ? undefined : await tryFiles(load, id);
  if (!isRuledOut && !notFound) return;

  // Here it only saves later loads a request and improves the message, so its own failure does not matter.
  if (notFound) await requestManifestIfAny(load).catch(() => {});
  const mayHaveFace = isLoaded(faceId) || (manifest.ids?.has(faceId) ?? true);
  const faceNotFound = mayHaveFace ? await tryFiles(load, faceId) : undefined;
  if (mayHaveFace && !faceNotFound) return;
  throwIfCancelled(load);
  if (notFound) throw withAdvice(notFound, font);
  if (!isSmall) throw faceNotFound;
  return loadFiles(load, metricsId, false);
}

export async function loadFonts(fonts: Iterable<FontId>, options: LoadOptions = {}): Promise<void> {
  warnOfUnknownOptions(options, LOAD_OPTIONS);
  const { text, onProgress } = options;
  checkText(text ?? '');
  const wanted = Array.from(checkList('fonts', fonts), propertiesOf);
  const filesPerFont = options.atlas === false ? 1 : 2;
  const sum = { loaded: 0, total: wanted.length * filesPerFont };

  const loads = wanted.map((font): FontLoad => {
    familyOrder.add(font.fontFamily);
    let counted = { loaded: 0, total: filesPerFont };
    return {
      ...createLoad(font.idString, options),
      text: text ?? undefined,
      onProgress(loaded, total) {
        sum.loaded += loaded - counted.loaded;
        sum.total += total - counted.total;
        counted = { loaded, total };
        onProgress?.(sum.loaded, sum.total);
      },
    };
  });
  await runLoads(loads, options.signal, loadFont);
}
