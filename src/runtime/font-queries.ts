/** Questions about fonts, as opposed to texts. */
import type { FontProperties } from '../font/font-properties.js';
import { isScalableFace, scalableFaceOf } from '../font/scalable-id.js';
import { findCharacter } from '../text/font-chain.js';
import { pageCountOf } from './atlas-pages.js';
import { builtFonts } from './loader.js';
import { chainFor, entries, type FontId, faceProviders, propertiesOf } from './store.js';

/** CSS px. A position is that of a rule's top edge, downward from the alphabetic baseline. */
export interface FontInfo {
  ascent: number;
  descent: number;
  lineGap: number;
  /** Ascent, descent and gap together. */
  lineHeight: number;
  underlinePosition: number;
  underlineThickness: number;
  strikethroughPosition: number;
  strikethroughThickness: number;
  spaceWidth: number;
  /** The characters and clusters of the font itself. */
  characters: string[];
  pageCount: number;
}

export function getFontInfo(font: FontId): FontInfo | null {
  const properties = propertiesOf(font);
  const chain = chainFor(properties, ' ');
  if (!chain) return null;
  const { line, pages } = chain.font;
  const css = (device: number) => device / properties.pixelDensity;
  return {
    ascent: css(line.ascent),
    descent: css(line.descent),
    lineGap: css(line.lineGap),
    lineHeight: css(line.ascent + line.descent + line.lineGap),
    underlinePosition: css(line.underlineTop),
    underlineThickness: css(line.underlineThickness),
    strikethroughPosition: css(line.strikethroughTop),
    strikethroughThickness: css(line.strikethroughThickness),
    spaceWidth: css(findCharacter(chain, 32)?.advance ?? 0),
    characters: pages.flat().flatMap(({ text, form }) => (text && !form ? text : [])),
    pageCount: pageCountOf(chain.font),
  };
}

export function closestFont(font: FontId): FontProperties | null {
  const wanted = propertiesOf(font);
  const loaded = [...entries].flatMap(([id, entry]) => (entry.metrics ? propertiesOf(id) : []));
  const face = scalableFaceOf(wanted);
  // Of two that are equally near, the greater wins.
  const nearer = (a: number, b: number, target: number) =>
    Math.abs(a - target) - Math.abs(b - target) || b - a;
  const candidates = [...builtFonts(), ...loaded].filter((each) => scalableFaceOf(each).equals(face));
  if (candidates.some(isScalableFace) || faceProviders.has(wanted.fontFamily)) return wanted;
  candidates.sort(
    (a, b) =>
      nearer(a.pixelDensity, b.pixelDensity, wanted.pixelDensity) ||
      nearer(a.fontSize, b.fontSize, wanted.fontSize),
  );
  return candidates[0] ?? null;
}
