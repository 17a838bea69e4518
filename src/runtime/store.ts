/** The one store of fonts. Whatever is derived from them is dropped when any of them changes. */
import type { AtlasPage } from '../font/atlas-decoder.js';
import { wrong } from '../font/checks.js';
import { FontProperties } from '../font/font-properties.js';
import type { Font, PagedFont } from '../font/model.js';
import { scalableFaceOf } from '../font/scalable-id.js';
import { clearRunCache } from '../paint/run-cache.js';
import { clearStrikes } from '../paint/strikes.js';
import { createChain, type FontChain } from '../text/font-chain.js';
import { INVARIANT_FAMILY } from '../text/invariant.js';
import { prepareFont, type ReadyFont } from '../text/ready-font.js';
import { scaleFont } from '../text/scaled-font.js';

/** A font, or its id. */
export type FontId = FontProperties | string;

/** A smaller size that nothing can draw borrows this size's metrics. */
export const MIN_SIZE = 9;
/** A scaled font can be asked for at endless sizes, as when text zooms. */
const MAX_SCALED_CHAINS = 256;

interface Entry {
  metrics?: PagedFont;
  /** By index. A page of another build is kept but not used, as that build's metrics may still be loading. */
  pages: Map<number, AtlasPage>;
  ready?: ReadyFont;
}

/** Gives a family's scalable face, in font units, for a font's style and weight. */
export type FaceProvider = (font: FontProperties) => ReadyFont | undefined;

/** Built fonts and scalable faces, by id. */
export const entries = new Map<string, Entry>();
/** Families that come from font files and not from assets, by name. */
export const faceProviders = new Map<string, FaceProvider>();
/** The families that were asked for or stored, in that order, which does not depend on when their files arrive. */
export const familyOrder = new Set<string>();
export const fallbacks = new Map<string, string[]>();
const fixedChains = new Map<string, FontChain>();
const scaledChains = new Map<string, FontChain>();
export let fontSource: ((font: FontProperties, text: string) => void) | undefined;

/** Counts changes, so that whatever keeps glyphs can tell when to look them up again. */
export let storeVersion = 0;

export function propertiesOf(font: FontId): FontProperties {
  if (typeof font === 'string') return FontProperties.fromIDString(font);
  return font?.idString ? font : wrong('font', font, 'a FontProperties or an id');
}

export const idOf = (font: FontId) => propertiesOf(font).idString;

/** The same font but for its family or size. */
export const siblingOf = (font: FontProperties, family: string, size = font.fontSize) =>
  new FontProperties(font.pixelDensity, family, font.fontStyle, font.fontWeight, size);

export function storeChanged(): void {
  storeVersion++;
  fixedChains.clear();
  scaledChains.clear();
  clearRunCache();
  clearStrikes();
}

export const entryOf = (font: FontId): Entry => entries.get(idOf(font)) ?? { pages: new Map() };

/** The id under which a font is stored: its own, unless only its scalable face is there. */
export function storedIdOf(font: FontId): string {
  const own = idOf(font);
  const face = scalableFaceOf(propertiesOf(font)).idString;
  return !entryOf(own).metrics && entries.has(face) ? face : own;
}

/** As `storedIdOf`, but what is left of a half unloaded font goes before its scalable face. */
export const idToUnload = (font: FontId) => (entries.has(idOf(font)) ? idOf(font) : storedIdOf(font));

/** The loaded pages of a font's atlas, less any made for other metrics than those loaded. */
export function atlasOf(font: FontId): Map<number, AtlasPage> {
  const { metrics, pages } = entryOf(font);
  return new Map([...pages].filter(([, page]) => !metrics || page.metricsChecksum === metrics.checksum));
}

function familyChanged(family: string, wasAddedTo: boolean): void {
  const isOfFamily = (id: string) => id.includes(`-${family}-style-`);
  if (wasAddedTo) familyOrder.add(family);
  else if (!faceProviders.has(family) && ![...entries.keys()].some(isOfFamily)) familyOrder.delete(family);
  storeChanged();
}

function setEntry(font: FontId, entry: Entry | undefined): void {
  if (entry) entries.set(idOf(font), entry);
  else entries.delete(idOf(font));
  familyChanged(propertiesOf(font).fontFamily, entry !== undefined);
}

/** Replaces the parts of a font that are given. Its glyphs are indexed and decoded anew, unless `ready` is kept. */
export function changeFont(font: FontId, parts: Partial<Entry>): void {
  const entry = { ...entryOf(font), ready: undefined, ...parts };
  setEntry(font, entry.metrics || entry.pages.size ? entry : undefined);
}

export const unloadFont = (font: FontId) => setEntry(font, undefined);

/** Stores a font whose files are at hand, but decodes them only when it is first used. */
export function deferFont(font: FontId, decode: () => Entry): void {
  let decoded: Entry | undefined;
  const once = () => {
    decoded ??= decode();
    return decoded;
  };
  setEntry(font, {
    get metrics() {
      return once().metrics;
    },
    get pages() {
      return once().pages;
    },
  });
}

/** Stores a fixed font that has its pixels already, as one page. */
export function putFont(font: FontId, { line, glyphs, kerning }: Font): void {
  const page: AtlasPage = {
    index: 0,
    metricsChecksum: undefined,
    decodeInto(targets) {
      for (const [i, target] of targets.entries()) {
        target.pixels = glyphs[i].pixels;
        target.outline = glyphs[i].outline;
      }
    },
  };
  const bare = glyphs.map(({ pixels: _, outline, ...glyph }) => ({
    ...glyph,
    outline: outline && { ...outline, pixels: undefined },
  }));
  changeFont(font, {
    metrics: { line, glyphs: bare, kerning, pageSizes: [bare.length] },
    pages: new Map([[0, page]]),
  });
}

/** Sets or removes the source of a family's faces. Built fonts of the family go first. */
export function provideFaces(family: string, provider: FaceProvider | undefined): void {
  if (provider) faceProviders.set(family, provider);
  else faceProviders.delete(family);
  familyChanged(family, provider !== undefined);
}

/** `source` is told of each font and text about to be used, and may `putFont` what they need. */
export function setFontSource(source: typeof fontSource): void {
  fontSource = source;
}

function storedFont(font: FontProperties): ReadyFont | undefined {
  const entry = entryOf(font);
  if (!entry.metrics) return undefined;
  entry.ready ??= prepareFont(entry.metrics, font);
  entry.ready.atlas = atlasOf(font);
  return entry.ready;
}

/** The font built at that size, or else its scalable face, or else under 9 px the scaled metrics of that size. */
export function readyFont(font: FontProperties): ReadyFont | undefined {
  const own = storedFont(font);
  if (own && !own.unitsPerEm) return own;
  const source =
    storedFont(scalableFaceOf(font)) ??
    faceProviders.get(font.fontFamily)?.(font) ??
    (font.fontSize < MIN_SIZE ? storedFont(siblingOf(font, font.fontFamily, MIN_SIZE)) : undefined);
  return source && scaleFont(source, font);
}

/** Another family at a font's size, in normal style and weight. */
const plainFont = (font: FontProperties, family: string) =>
  readyFont(new FontProperties(font.pixelDensity, family, 'normal', 'normal', font.fontSize));

/** A font with its loaded fallbacks, ready for `text`; undefined if the font itself is not loaded. */
export function chainFor(font: FontProperties, text = ''): FontChain | undefined {
  if (fontSource) {
    fontSource(font, text);
    for (const family of fallbacks.get(font.fontFamily) ?? []) fontSource(siblingOf(font, family), text);
  }
  return fixedChains.get(font.idString) ?? scaledChains.get(font.idString) ?? addChain(font);
}

function addChain(font: FontProperties): FontChain | undefined {
  const first = readyFont(font);
  if (!first) return undefined;
  // Emoji and CJK fonts are often built in one style only.
  const others = (fallbacks.get(font.fontFamily) ?? []).flatMap(
    (family) => readyFont(siblingOf(font, family)) ?? plainFont(font, family) ?? [],
  );
  const chain = createChain([first, ...others], plainFont(font, INVARIANT_FAMILY));
  if (scaledChains.size >= MAX_SCALED_CHAINS) scaledChains.clear();
  (first.isScaled ? scaledChains : fixedChains).set(font.idString, chain);
  return chain;
}
