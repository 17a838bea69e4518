/** Decides which files a font needs, and loads them. */
import { atlasFileName, MANIFEST_FILE, metricsFileName } from '../font/asset-file.js';
import { wrong } from '../font/checks.js';
import type { FontProperties } from '../font/font-properties.js';
import { pickGlyphs } from '../text/pick-glyphs.js';
import { createRun } from '../text/run.js';
import { checkText } from './draw-text.js';
import { manifest, STALE_ATLAS } from './register.js';
import { cancel, type Load, requestFile, throwIfCancelled } from './requests.js';
import {
  atlasOf,
  chainFor,
  entryOf,
  type FontId,
  idOf,
  MIN_SIZE,
  propertiesOf,
  unloadFont,
  variantOf,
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

/** Counts one file as loaded, and corrects the number expected. */
type Advance = (moreFiles?: number) => void;
type Page = [id: string, index: number];

/** More at once only exhausts sockets and file handles. */
const PARALLEL_FONTS = 32;

const activeLoads = new Set<Load>();

/** Ends the loads of a font, or of all fonts, so that nothing arrives after it was unloaded. */
export function cancelLoads(id?: string, onlyAtlases?: boolean): void {
  for (const load of activeLoads) {
    if (load.id && (id ?? load.id) === load.id && (load.wantsAtlas || !onlyAtlases)) {
      cancel(load, Object.assign(new Error(`${load.id} was unloaded`), { name: 'AbortError' }));
    }
  }
}

/** Runs `work` for each id while the signal, and unloading, can cancel it. What can load does; then the first failure is thrown. */
async function runLoads(
  ids: string[],
  options: LoadOptions,
  work: (load: Load) => Promise<void>,
): Promise<void> {
  const { signal, isFileProtocol } = options;
  const loads: Load[] = ids.map((id) => ({
    id,
    wantsAtlas: options.atlas !== false,
    isFileProtocol,
    waits: [],
  }));
  const abort = () => {
    for (const load of loads) cancel(load, signal?.reason);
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
  await Promise.all(loads.slice(0, PARALLEL_FONTS).map(drain));
  signal?.removeEventListener('abort', abort);
  if (failures.length) throw failures[0];
}

const requestManifest = (load: Load) => requestFile(load, MANIFEST_FILE, 'registerManifest');

/** A folder may have no manifest, and then has no fonts under 9 px either. */
function unlessNotFound(error: Error): void {
  if (!/: not found/.test(error?.message)) throw error;
}

export async function loadManifest(options: LoadOptions = {}): Promise<FontProperties[]> {
  await runLoads([''], options, requestManifest);
  return [...(manifest.fonts ?? [])];
}

/** The pages that a text needs, of the font and of the loaded fonts behind it; or else all of the font's. */
function pagesNeeded(id: string, text?: string): Page[] {
  const chain = chainFor(propertiesOf(id), text);
  if (!chain) return [];
  if (text === undefined) return chain.font.pages.map((_, index) => [id, index]);
  const pages = new Map<unknown, Page>();
  for (const { font, page, width } of pickGlyphs(createRun(chain.font), chain, text, 'skip').glyphs) {
    if (width && !font.isScaled) pages.set(font.pages[page], [font.properties.idString, page]);
  }
  return [...pages.values()];
}

/** Waits for all, so that what can load does, and then throws the first failure. */
const settle = (tasks: unknown[]) => Promise.allSettled(tasks).then(() => Promise.all(tasks));

async function loadOne(load: Load, text: string | undefined, advance: Advance): Promise<void> {
  let { id, wantsAtlas } = load;
  const font = propertiesOf(id);
  // A font from `useFontFile` has no files, and comes into being here.
  chainFor(font, text);
  if (font.fontSize < MIN_SIZE && !entryOf(id).metrics) {
    if (!manifest.fonts) await requestManifest(load).catch(unlessNotFound);
    if (!manifest.fonts?.some((built) => built.equals(font))) {
      id = idOf(variantOf(font, font.fontFamily, MIN_SIZE));
      wantsAtlas = false;
    }
  }

  const loadPage = async ([owner, index]: Page) => {
    if (!atlasOf(owner).has(index))
      await requestFile(load, atlasFileName(owner, index), 'registerAtlas', owner);
    advance();
  };
  // Page 0 is sure to be needed, so it need not wait for the metrics.
  const hasHeadStart = wantsAtlas && text === undefined;
  let pages: Page[] = [];
  const loadMetricsAndPages = async () => {
    if (!entryOf(id).metrics) await requestFile(load, metricsFileName(id), 'registerMetrics', id);
    if (wantsAtlas) pages = pagesNeeded(id, text);
    advance(pages.length - +load.wantsAtlas);
    await settle(pages.slice(+hasHeadStart).map(loadPage));
  };
  await settle([loadMetricsAndPages(), hasHeadStart && loadPage([id, 0])]);

  throwIfCancelled(load);
  const stale = pages.find(([owner, index]) => !atlasOf(owner).has(index));
  if (stale) {
    // Either file may be the stale one, so a retry asks for both again.
    unloadFont(stale[0]);
    throw new Error(`Cannot load ${atlasFileName(...stale)}: ${STALE_ATLAS}`);
  }
}

export async function loadFonts(fonts: Iterable<FontId>, options: LoadOptions = {}): Promise<void> {
  if (typeof fonts === 'string' || !fonts?.[Symbol.iterator]) wrong('fonts', fonts, 'a list');
  checkText(options.text ?? '');
  const ids = Array.from(fonts, idOf);
  let loaded = 0;
  let total = ids.length * (options.atlas === false ? 1 : 2);
  const advance: Advance = (moreFiles = 0) => {
    total += moreFiles;
    options.onProgress?.(++loaded, total);
  };
  await runLoads(ids, options, (load) => loadOne(load, options.text, advance));
}
