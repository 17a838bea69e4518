/** Decides which files a font needs, and loads them. */
import { type AssetCall, atlasFileName, MANIFEST_FILE, metricsFileName } from '../font/asset-file.js';
import { type FontProperties, wrong } from '../font/font-properties.js';
import type { MetricsData } from '../font/metrics-codec.js';
import { pickGlyphs } from '../text/pick-glyphs.js';
import { createRun } from '../text/run.js';
import { manifest, registerAtlas, registerManifest, registerMetrics, STALE_ATLAS } from './register.js';
import { cancel, type Load, requestFile } from './requests.js';
import {
  atSize,
  chainFor,
  entryOf,
  type FontId,
  isWhole,
  MIN_SIZE,
  pageOf,
  propertiesOf,
  unloadFont,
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

interface Progress {
  expect(files: number): void;
  loaded(): void;
}

/** More at once only exhausts sockets and file handles. */
const PARALLEL_FONTS = 32;

const activeLoads = new Set<Load>();

/** Ends the loads of a font, or of all fonts, so that nothing arrives after it was unloaded. */
export function cancelLoads(id: string | undefined, onlyAtlases = false): void {
  for (const load of activeLoads) {
    if (load.id && (id ?? load.id) === load.id && (load.wantsAtlas || !onlyAtlases)) {
      cancel(
        load,
        Object.assign(new Error(`${load.id} was unloaded while it loaded`), { name: 'AbortError' }),
      );
    }
  }
}

/** Waits for all, so that what can load does, and then throws the first failure. */
async function settle(tasks: Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(tasks)) if (result.status === 'rejected') throw result.reason;
}

/** Runs `work` while the signal, and unloading, can cancel these loads. */
async function whileCancellable(
  loads: Load[],
  signal: Signal | undefined,
  work: () => Promise<void>,
): Promise<void> {
  if (signal?.aborted) throw signal.reason;
  const abort = () => {
    for (const load of loads) cancel(load, signal?.reason);
  };
  for (const load of loads) activeLoads.add(load);
  signal?.addEventListener('abort', abort);
  try {
    await work();
  } finally {
    signal?.removeEventListener('abort', abort);
    for (const load of loads) activeLoads.delete(load);
  }
}

function payloadOf(call: AssetCall, name: string, id?: string): unknown {
  if (call[0] !== name) throw new Error(`it calls ${call[0]}, not ${name}`);
  if (id && call[1] !== id) throw new Error(`it is damaged, or holds another font: ${call[1]}`);
  return call[id ? 2 : 1];
}

const requestManifest = (load: Load) =>
  requestFile(MANIFEST_FILE, load, (call) => registerManifest(payloadOf(call, 'registerManifest')));

export async function loadManifest({ isFileProtocol, signal }: LoadOptions = {}): Promise<FontProperties[]> {
  const load = { id: '', wantsAtlas: false, isFileProtocol };
  await whileCancellable([load], signal, () => requestManifest(load));
  return [...(manifest.fonts ?? [])];
}

async function isBuilt(font: FontProperties, load: Load): Promise<boolean> {
  if (entryOf(font)?.metrics) return true;
  try {
    if (!manifest.fonts) await requestManifest(load);
  } catch (error) {
    if (!(error as { cause?: { isNotFound?: boolean } }).cause?.isNotFound) throw error;
  }
  return !!manifest.fonts?.some((built) => built.equals(font));
}

async function loadPage(id: string, index: number, load: Load, progress: Progress): Promise<void> {
  if (!pageOf(entryOf(id), index) && !isWhole(entryOf(id))) {
    await requestFile(atlasFileName(id, index), load, (call) => {
      registerAtlas(id, payloadOf(call, 'registerAtlas', id) as string);
    });
  }
  progress.loaded();
}

/** The pages that a text needs, of the font and of the loaded fonts behind it; or else all of the font's. */
function pagesNeeded(font: FontProperties, text: string | undefined): [id: string, index: number][] {
  if (text === undefined)
    return entryOf(font)?.metrics?.pageSizes.map((_, index) => [font.idString, index]) ?? [];
  const chain = chainFor(font, text);
  const pages = new Map<unknown, [string, number]>();
  for (const glyph of chain ? pickGlyphs(createRun(chain.font), chain, text, 'skip').glyphs : []) {
    if (glyph.width && !glyph.font.isScaled)
      pages.set(glyph.font.pages[glyph.page], [glyph.font.properties.idString, glyph.page]);
  }
  return [...pages.values()];
}

async function loadOne(
  font: FontProperties,
  load: Load,
  text: string | undefined,
  progress: Progress,
): Promise<void> {
  // A font from `useFontFile` has no files.
  chainFor(font, text);
  let { wantsAtlas } = load;
  const expectedPages = wantsAtlas ? 1 : 0;
  if (font.fontSize < MIN_SIZE && !(await isBuilt(font, load))) {
    font = atSize(font, MIN_SIZE);
    wantsAtlas = false;
  }
  const id = font.idString;
  // Page 0 is sure to be needed, so it need not wait for the metrics.
  const hasHeadStart = wantsAtlas && text === undefined;
  let pages: ReturnType<typeof pagesNeeded> = [];

  const loadMetricsAndPages = async () => {
    if (!entryOf(id)?.metrics) {
      await requestFile(metricsFileName(id), load, (call) => {
        registerMetrics(id, payloadOf(call, 'registerMetrics', id) as MetricsData);
      });
    }
    if (wantsAtlas) pages = pagesNeeded(font, text);
    progress.expect(pages.length - expectedPages);
    progress.loaded();
    await settle(
      pages.slice(hasHeadStart ? 1 : 0).map(([owner, index]) => loadPage(owner, index, load, progress)),
    );
  };
  await settle([loadMetricsAndPages(), ...(hasHeadStart ? [loadPage(id, 0, load, progress)] : [])]);

  if (load.cancelled) throw load.cancelled.reason;
  for (const [owner, index] of pages) {
    const entry = entryOf(owner);
    if (pageOf(entry, index) || isWhole(entry)) continue;
    // Either file may be the stale one, so a retry asks for both again.
    unloadFont(owner);
    throw new Error(`Cannot load ${atlasFileName(owner, index)}: ${STALE_ATLAS}`);
  }
}

export async function loadFonts(ids: Iterable<FontId>, options: LoadOptions = {}): Promise<void> {
  const { isFileProtocol, text } = options;
  if (typeof ids === 'string' || !ids?.[Symbol.iterator]) wrong('ids', ids, 'a list of fonts');
  if (text !== undefined && typeof text !== 'string') wrong('text', text, 'a string');
  const wantsAtlas = options.atlas !== false;
  const fonts = Array.from(ids, propertiesOf);
  const loads = fonts.map((font) => ({ id: font.idString, wantsAtlas, isFileProtocol }));

  let loaded = 0;
  let total = fonts.length * (wantsAtlas ? 2 : 1);
  const progress: Progress = {
    expect(files) {
      total += files;
    },
    loaded: () => options.onProgress?.(++loaded, total),
  };

  const failures: unknown[] = [];
  const queue = fonts.entries();
  const drain = async () => {
    for (const [i, font] of queue)
      await loadOne(font, loads[i], text, progress).catch((error) => failures.push(error));
  };
  await whileCancellable(loads, options.signal, () => settle(fonts.slice(0, PARALLEL_FONTS).map(drain)));
  if (failures.length) throw failures[0];
}
