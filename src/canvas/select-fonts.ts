/** From a context's `font` to chains of loaded fonts, in the order that CSS tries them. */
import { FontProperties } from '../font/font-properties.js';
import { completeLineMetrics } from '../font/line-metrics.js';
import { fallbacks, familyOrder, storeVersion } from '../runtime/store.js';
import { createChain, type FontChain } from '../text/font-chain.js';
import { INVARIANT_FAMILY } from '../text/invariant.js';
import { prepareFont, type ReadyFont } from '../text/ready-font.js';
import { scaleFont } from '../text/scaled-font.js';
import { type CssFont, DEFAULT_FONT, parseFont } from './css/font-shorthand.js';
import { type MatchedFace, matchFace } from './match-face.js';
import { remembered } from './remembered.js';
import { defaultAliases, type Settings } from './settings.js';

/** The faces of some families, as a chain. Its lengths are CSS px times `density`. */
export interface Selection {
  css: CssFont;
  density: number;
  chain: FontChain;
  faces: MatchedFace[];
  /** True where the font names no loaded family. */
  isDefault: boolean;
  /** The same with one more of the loaded families, for characters that these lack. Undefined after the last. */
  widen(): Selection | undefined;
}

export const cssFontOf = remembered((css) => parseFont(css) ?? DEFAULT_FONT);

/** Before any font is loaded, this one measures and draws boxes. */
function emptyFont(css: CssFont): ReadyFont {
  const properties = new FontProperties(1, 'none', 'normal', 'normal', css.size);
  const face = {
    unitsPerEm: 1000,
    line: completeLineMetrics({ ascent: 900, descent: 200, em: 1000 }),
    glyphs: [{ text: ' ', advance: 250, left: 0, top: 0, width: 0, height: 0 }],
    kerning: { columns: 1, values: new Float32Array(1) },
    pageSizes: [1],
  };
  return scaleFont(prepareFont(face, properties), properties);
}

/** The families of the store that some names stand for, each followed by its fallbacks. */
export function familiesNamed(names: readonly string[], { aliases }: Settings): string[] {
  const spellingsOf = (name: string) =>
    [...familyOrder].filter((each) => each.toLowerCase() === name.toLowerCase());
  const meaningsOf = (name: string) => aliases.get(name) ?? [name, ...(defaultAliases.get(name) ?? [])];
  return names
    .flatMap((name) => meaningsOf(name.toLowerCase()))
    .flatMap(spellingsOf)
    .flatMap((family) => [family, ...(fallbacks.get(family) ?? [])]);
}

/** All families of the store, from the default one on. The invariant symbols are no font for text. */
export function defaultFamilies(settings: Settings): string[] {
  const named = settings.defaultFamily ? familiesNamed([settings.defaultFamily], settings) : [];
  const others = [...familyOrder].filter((family) => family !== INVARIANT_FAMILY);
  return [...named, ...others, INVARIANT_FAMILY];
}

function select(css: CssFont, density: number, settings: Settings): Selection {
  const listed = new Set(familiesNamed(css.families, settings));
  const waiting = [...new Set(defaultFamilies(settings))].filter((family) => !listed.has(family));
  const matches = [...listed].flatMap((family) => matchFace(family, css, density) ?? []);

  /** Each selection asks once, in their order, so no face is decoded before a text needs it. */
  function nextFace(): MatchedFace | undefined {
    const family = waiting.shift();
    return family === undefined ? undefined : (matchFace(family, css, density) ?? nextFace());
  }

  function selectionOf(faces: MatchedFace[]): Selection {
    const chain = createChain(faces.length ? faces.map(({ font }) => font) : [emptyFont(css)]);
    let wider: Selection | undefined;
    function widen(): Selection | undefined {
      const face = wider ? undefined : nextFace();
      if (face) wider = selectionOf([...faces, face]);
      return wider;
    }
    const isDefault = !matches.length && faces.length > 0;
    return { css, density: chain.font.properties.pixelDensity, chain, faces, isDefault, widen };
  }

  const selection = selectionOf(matches);
  return matches.length ? selection : (selection.widen() ?? selection);
}

interface Cache {
  version: number;
  /** By the font, and then by the density. */
  selectionsOf(font: string): Map<number, Selection>;
}

const caches = new WeakMap<Settings, Cache>();

/** `density` is that of the fixed fonts which may be used, or 0 for none. */
export function selectFonts(font: string, density: number, settings: Settings): Selection {
  let cache = caches.get(settings);
  if (cache?.version !== storeVersion) {
    cache = { version: storeVersion, selectionsOf: remembered(() => new Map()) };
    caches.set(settings, cache);
  }
  const selections = cache.selectionsOf(font);
  if (!selections.has(density)) selections.set(density, select(cssFontOf(font), density, settings));
  return selections.get(density) as Selection;
}
