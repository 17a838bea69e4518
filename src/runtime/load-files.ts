/** Loads the files of one built font or scalable face: its metrics, and the atlas pages that are wanted. */
import { atlasFileName, metricsFileName } from '../font/asset-file.js';
import type { FontProperties } from '../font/font-properties.js';
import type { FontChain } from '../text/font-chain.js';
import { pickGlyphs } from '../text/pick-glyphs.js';
import { createRun } from '../text/run.js';
import { isScalable } from '../text/scaled-font.js';
import { STALE_ATLAS } from './register.js';
import { type Load, requestFile, throwIfCancelled } from './requests.js';
import { atlasOf, chainFor, entryOf, propertiesOf, storedIdOf, unloadFont } from './store.js';
import { DEFAULT_STYLE } from './text-properties.js';

export interface FontLoad extends Load {
  /** Where given, only the pages that it needs are loaded. */
  text: string | undefined;
  /** Tells how many of the font's files are loaded, and how many there are. */
  onProgress(loaded: number, total: number): void;
}

type Page = [id: string, index: number];

/** What layout may add to any text, as an ellipsis or a hyphen; and what usually replaces a missing character. */
const ADDED_BY_LAYOUT = '….-';
const USUAL_REPLACEMENTS = '?\ufffd□';

const pick = (chain: FontChain, text: string, letterSpacing = 0) =>
  pickGlyphs(createRun(chain.font), chain, text, 'skip', 0, text.length, { ...DEFAULT_STYLE, letterSpacing });

/** The pages that a text needs, of the font and of the loaded fonts behind it. */
function pagesForText(font: FontProperties, text: string): Page[] {
  const chain = chainFor(font, text);
  if (!chain) return [];
  const { glyphs, missing } = pick(chain, text);
  // Under letter spacing, a ligature gives way to its letters.
  const letters = pick(chain, text, 1).glyphs;
  const extras = pick(chain, ADDED_BY_LAYOUT + (missing ? USUAL_REPLACEMENTS : '')).glyphs;
  const box = missing && chain.font.byText.get('');
  const pages = new Map<unknown, Page>();
  for (const { font, page, width } of glyphs.concat(letters, extras, box ?? [])) {
    const hasFiles = font.pages[page] && (!font.isScaled || isScalable(font));
    if (width && hasFiles) pages.set(font.pages[page], [storedIdOf(font.properties), page]);
  }
  return [...pages.values()];
}

const allPages = (id: string) => entryOf(id).metrics?.pageSizes.map((_, index): Page => [id, index]) ?? [];

/** Waits for all, so that what can load does, and then throws the first failure. */
const settle = (tasks: unknown[]) => Promise.allSettled(tasks).then(() => Promise.all(tasks));

/** Whether a page has arrived, but was made for other metrics than those loaded. */
const isStale = ([id, index]: Page) => entryOf(id).pages.has(index) && !atlasOf(id).has(index);

/** `id` is that of the files, which for a scalable face is not the one asked for. */
export async function loadFiles(
  load: FontLoad,
  id: string,
  wantsAtlas = load.wantsAtlas,
  mustReload = false,
): Promise<void> {
  const { text } = load;
  // Page 0 is sure to be needed, so it need not wait for the metrics.
  const hasHeadStart = wantsAtlas && text === undefined;
  let pages: Page[] = wantsAtlas ? [[id, 0]] : [];
  let loaded = 0;
  const advance = () => load.onProgress(++loaded, 1 + pages.length);

  const loadPage = async ([owner, index]: Page) => {
    const file = { name: atlasFileName(owner, index), call: 'registerAtlas', id: owner } as const;
    if (!atlasOf(owner).has(index)) await requestFile(load, file, mustReload);
    advance();
  };
  const loadMetricsAndPages = async () => {
    const file = { name: metricsFileName(id), call: 'registerMetrics', id } as const;
    if (!entryOf(id).metrics) await requestFile(load, file, mustReload);
    if (wantsAtlas) pages = text === undefined ? allPages(id) : pagesForText(propertiesOf(load.id), text);
    advance();
    await settle((hasHeadStart ? pages.slice(1) : pages).map(loadPage));
  };
  // Old metrics may name a page that the new build lacks, so a stale page explains other failures.
  await settle([loadMetricsAndPages(), hasHeadStart && loadPage([id, 0])]).catch((error) => {
    if (!pages.some(isStale)) throw error;
  });
  throwIfCancelled(load);

  const stale = pages.find(isStale);
  if (!stale) return;
  // Either file may be an old one from the HTTP cache, so both are asked for again, past it.
  const [owner] = stale;
  unloadFont(owner);
  if (mustReload) throw new Error(`Cannot load ${atlasFileName(...stale)}: ${STALE_ATLAS}`);
  await loadFiles(load, owner, wantsAtlas, true);
  if (owner !== id) await loadFiles(load, id, wantsAtlas, true);
}

/** For a font that has no files to load, as one from a module or a font file. Its fallbacks may have. */
export async function loadFallbackPages(load: FontLoad): Promise<void> {
  const [page] = load.text === undefined ? [] : pagesForText(propertiesOf(load.id), load.text);
  if (page) await loadFiles(load, page[0]);
  else load.onProgress(1, 1);
}
