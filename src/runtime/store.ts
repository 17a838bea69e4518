/** The one store of fonts. Whatever is derived from them is dropped when any of them changes. */
import { type AtlasPage, decodeAtlasPage } from '../font/atlas-decoder.js';
import { FontProperties, wrong } from '../font/font-properties.js';
import type { Font, PagedFont } from '../font/model.js';
import { runCache } from '../paint/run-cache.js';
import { createChain, type FontChain } from '../text/font-chain.js';
import { INVARIANT_FAMILY } from '../text/invariant.js';
import { prepareFont, type ReadyFont } from '../text/ready-font.js';

/** A font, or its id. */
export type FontId = FontProperties | string;

/** Smaller sizes that are not built borrow this size's metrics. */
export const MIN_SIZE = 9;
/** Sizes under 9 px are endless, so chains are not kept for ever. */
const MOST_CHAINS = 512;

interface Entry {
  properties: FontProperties;
  metrics?: PagedFont;
  /** By index. A page made for other metrics waits here, as its own may be about to arrive. */
  pages: Map<number, AtlasPage>;
  ready?: ReadyFont;
}

export const entries = new Map<string, Entry>();
export const fallbacks = new Map<string, string[]>();
const chains = new Map<string, FontChain>();
let fontSource: ((font: FontProperties, text: string) => void) | undefined;

/** Counts changes, so that whatever keeps glyphs can tell when to look them up again. */
export let storeVersion = 0;

export function propertiesOf(font: FontId): FontProperties {
  if (typeof font === 'string') return FontProperties.fromIDString(font);
  return font?.idString ? font : wrong('font', font, 'a FontProperties or an id');
}

export const atSize = (font: FontProperties, size: number) =>
  new FontProperties(font.pixelDensity, font.fontFamily, font.fontStyle, font.fontWeight, size);

export function storeChanged(): void {
  storeVersion++;
  chains.clear();
  runCache.trim(0);
}

function change(font: FontId, apply: (entry: Entry) => void): void {
  const properties = propertiesOf(font);
  const entry: Entry = entries.get(properties.idString) ?? { properties, pages: new Map() };
  apply(entry);
  if (entry.metrics || entry.pages.size) entries.set(properties.idString, entry);
  else entries.delete(properties.idString);
  storeChanged();
}

export const entryOf = (font: FontId) =>
  entries.get(typeof font === 'string' ? font : propertiesOf(font).idString);

/** A page of a font's atlas, unless it is absent or was made for other metrics than those loaded. */
export function pageOf(entry: Entry | undefined, index: number): AtlasPage | undefined {
  const page = entry?.pages.get(index);
  return !entry?.metrics || page?.metricsChecksum === entry.metrics.checksum ? page : undefined;
}

/** Metrics with no checksum were put whole, with their pixels. */
export const isWhole = (entry: Entry | undefined) => !!entry?.metrics && entry.metrics.checksum === undefined;

export function hasAtlas(entry: Entry | undefined): boolean {
  for (const index of entry?.pages.keys() ?? []) if (pageOf(entry, index)) return true;
  return isWhole(entry);
}

/** Sets a font's metrics, or with none removes them. */
export const putMetrics = (font: FontId, metrics?: PagedFont) =>
  change(font, (entry) => {
    entry.metrics = metrics;
    entry.ready = undefined;
  });

export const putPage = (font: FontId, page: AtlasPage) =>
  change(font, (entry) => {
    if (entry.pages.has(page.index)) entry.ready = undefined;
    entry.pages.set(page.index, page);
  });

/** Stores a font that has its pixels already, as one page. */
export function putFont(font: FontId, { line, glyphs, kerning }: Font): void {
  removeAtlas(font);
  putMetrics(font, { line, glyphs, kerning, pageSizes: [glyphs.length] });
}

export const removeAtlas = (font: FontId) =>
  change(font, (entry) => {
    if (entry.metrics && isWhole(entry)) {
      const glyphs = entry.metrics.glyphs.map((glyph) => ({
        ...glyph,
        pixels: undefined,
        outline: glyph.outline && { ...glyph.outline, pixels: undefined },
      }));
      entry.metrics = { ...entry.metrics, glyphs, checksum: -1 };
    }
    entry.pages = new Map();
    entry.ready = undefined;
  });

export function unloadFont(font: FontId): void {
  putMetrics(font);
  removeAtlas(font);
}

/** `source` is told of each font and text about to be used, and may `putFont` what they need. */
export function setFontSource(source: typeof fontSource): void {
  fontSource = source;
}

function readyFont(properties: FontProperties): ReadyFont | undefined {
  const entry = entries.get(properties.idString);
  if (entry?.metrics) {
    entry.ready ??= prepareFont(entry.metrics, entry.properties, {
      hasAtlas: () => hasAtlas(entry),
      fillPage(this: ReadyFont, index) {
        const page = entry.ready === this && pageOf(entry, index);
        if (page)
          naming(`Cannot draw ${properties.idString}`, () => decodeAtlasPage(page, this.pages[index]));
      },
    });
    return entry.ready;
  }
  const larger = properties.fontSize < MIN_SIZE && entryOf(atSize(properties, MIN_SIZE))?.metrics;
  const noAtlas = { hasAtlas: () => false, fillPage() {} };
  return larger ? prepareFont(larger, properties, noAtlas, properties.fontSize / MIN_SIZE) : undefined;
}

/** Runs `action`, and puts what was being done before the message of any error. */
export function naming<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw new Error(`${what}: ${(cause as Error).message}`, { cause });
  }
}

const inFamily = (font: FontProperties, family: string, keepsStyle?: boolean) =>
  new FontProperties(
    font.pixelDensity,
    family,
    keepsStyle ? font.fontStyle : null,
    keepsStyle ? font.fontWeight : null,
    font.fontSize,
  );

/** A font with its loaded fallbacks, ready for `text`; undefined if the font itself is not loaded. */
export function chainFor(properties: FontProperties, text = ''): FontChain | undefined {
  if (fontSource) {
    fontSource(properties, text);
    for (const family of fallbacks.get(properties.fontFamily) ?? [])
      fontSource(inFamily(properties, family, true), text);
  }
  let chain = chains.get(properties.idString);
  if (chain) return chain;

  const font = readyFont(properties);
  if (!font) return undefined;
  const fonts = [font];
  for (const family of fallbacks.get(properties.fontFamily) ?? []) {
    // Emoji and CJK fonts are often built in one style only.
    const fallback = readyFont(inFamily(properties, family, true)) ?? readyFont(inFamily(properties, family));
    if (fallback) fonts.push(fallback);
  }
  chain = createChain(fonts, readyFont(inFamily(properties, INVARIANT_FAMILY)));
  if (chains.size > MOST_CHAINS) chains.clear();
  chains.set(properties.idString, chain);
  return chain;
}
