/** The one store of fonts. Whatever is derived from them is dropped when any of them changes. */
import type { AtlasPage } from '../font/atlas-decoder.js';
import { wrong } from '../font/checks.js';
import { FontProperties } from '../font/font-properties.js';
import type { Font, PagedFont } from '../font/model.js';
import { inkedSprites } from '../font/sprite.js';
import { clearRunCache } from '../paint/run-cache.js';
import { createChain, type FontChain } from '../text/font-chain.js';
import { INVARIANT_FAMILY } from '../text/invariant.js';
import { prepareFont, type ReadyFont } from '../text/ready-font.js';

/** A font, or its id. */
export type FontId = FontProperties | string;

/** Smaller sizes that are not built borrow this size's metrics. */
export const MIN_SIZE = 9;
/** Sizes under 9 px are endless, and each one's chain holds a scaled copy of every glyph. */
const MAX_SMALL_CHAINS = 32;

interface Entry {
  metrics?: PagedFont;
  /** By index. A page made for other metrics waits here, as its own may be about to arrive. */
  pages: Map<number, AtlasPage>;
  ready?: ReadyFont;
}

/** By id. */
export const entries = new Map<string, Entry>();
export const fallbacks = new Map<string, string[]>();
const chains = new Map<string, FontChain>();
const smallChains = new Map<string, FontChain>();
let fontSource: ((font: FontProperties, text: string) => void) | undefined;

/** Counts changes, so that whatever keeps glyphs can tell when to look them up again. */
export let storeVersion = 0;

export function propertiesOf(font: FontId): FontProperties {
  if (typeof font === 'string') return FontProperties.fromIDString(font);
  return font?.idString ? font : wrong('font', font, 'a FontProperties or an id');
}

export const idOf = (font: FontId) => propertiesOf(font).idString;

/** The same font but for its family or size. With `isPlain`, in normal style and weight. */
export const variantOf = (font: FontProperties, family: string, size = font.fontSize, isPlain?: boolean) =>
  new FontProperties(
    font.pixelDensity,
    family,
    isPlain ? null : font.fontStyle,
    isPlain ? null : font.fontWeight,
    size,
  );

export function storeChanged(): void {
  storeVersion++;
  chains.clear();
  smallChains.clear();
  clearRunCache();
}

export const entryOf = (font: FontId): Entry => entries.get(idOf(font)) ?? { pages: new Map() };

/** The loaded pages of a font's atlas, less any made for other metrics than those loaded. */
export function atlasOf(font: FontId): Map<number, AtlasPage> {
  const { metrics, pages } = entryOf(font);
  return new Map([...pages].filter(([, page]) => !metrics || page.metricsChecksum === metrics.checksum));
}

/** Replaces the parts of a font that are given. Its glyphs are indexed and decoded anew, unless `ready` is kept. */
export function change(font: FontId, parts: Partial<Entry>): void {
  const entry = { ...entryOf(font), ready: undefined, ...parts };
  if (entry.metrics || entry.pages.size) entries.set(idOf(font), entry);
  else entries.delete(idOf(font));
  storeChanged();
}

export const unloadFont = (font: FontId) => change(font, { metrics: undefined, pages: new Map() });

/** Stores a font that has its pixels already, as one page. */
export function putFont(font: FontId, { line, glyphs, kerning }: Font): void {
  const sources = inkedSprites(glyphs);
  const page: AtlasPage = {
    index: 0,
    metricsChecksum: undefined,
    fill(sprites) {
      for (const [i, sprite] of sprites.entries()) sprite.pixels = sources[i].pixels;
    },
  };
  const bare = glyphs.map(({ pixels: _, outline, ...glyph }) => ({
    ...glyph,
    outline: outline && { ...outline, pixels: undefined },
  }));
  change(font, {
    metrics: { line, glyphs: bare, kerning, pageSizes: [bare.length] },
    pages: new Map([[0, page]]),
  });
}

/** `source` is told of each font and text about to be used, and may `putFont` what they need. */
export function setFontSource(source: typeof fontSource): void {
  fontSource = source;
}

function readyFont(font: FontProperties): ReadyFont | undefined {
  const entry = entryOf(font);
  if (entry.metrics) {
    entry.ready ??= prepareFont(entry.metrics, font);
    entry.ready.atlas = atlasOf(font);
    return entry.ready;
  }
  const larger = font.fontSize < MIN_SIZE && entryOf(variantOf(font, font.fontFamily, MIN_SIZE)).metrics;
  return larger ? prepareFont(larger, font, font.fontSize / MIN_SIZE) : undefined;
}

/** A font with its loaded fallbacks, ready for `text`; undefined if the font itself is not loaded. */
export function chainFor(font: FontProperties, text = ''): FontChain | undefined {
  const families = () => fallbacks.get(font.fontFamily) ?? [];
  if (fontSource) {
    fontSource(font, text);
    for (const family of families()) fontSource(variantOf(font, family), text);
  }
  const kept = font.fontSize < MIN_SIZE ? smallChains : chains;
  let chain = kept.get(font.idString);
  if (chain) return chain;

  const first = readyFont(font);
  if (!first) return undefined;
  const plainFont = (family: string) => readyFont(variantOf(font, family, font.fontSize, true));
  // Emoji and CJK fonts are often built in one style only.
  const others = families().flatMap(
    (family) => readyFont(variantOf(font, family)) ?? plainFont(family) ?? [],
  );
  chain = createChain([first, ...others], plainFont(INVARIANT_FAMILY));
  if (smallChains.size > MAX_SMALL_CHAINS) smallChains.clear();
  kept.set(font.idString, chain);
  return chain;
}
