/** Which glyphs a set of characters calls for: those that it names, and the ligatures and forms that they bring. */
import { MAX_CLUSTER_LENGTH } from '../../font/limits.js';
import { JOINED_TO_NEXT, JOINED_TO_PREVIOUS, JOINS_NEXT, JOINS_PREVIOUS } from '../../font/model.js';
import { isControl, isDefaultIgnorable, isMark } from '../../font/unicode/properties.js';
import { MAX_EM_PIXELS } from '../build-limits.js';
import type { CharacterSet, FontJob } from '../font-job.js';
import type { Strike, Typeface } from '../rasterizer.js';
import type { GlyphStore, StoredGlyph } from './glyph-store.js';
import { factsOf } from './text-facts.js';

const LAMS = '\u0644\u06b5\u06b6\u06b7\u06b8\u076a';
const ALEFS = '\u0622\u0623\u0625\u0627\u0671\u0672\u0673\u0675';

export interface GlyphList {
  /** By text, in their default form. */
  found: Map<string, StoredGlyph>;
  /** The other contextual forms. */
  forms: StoredGlyph[];
  /** Named, and in no face. */
  lacking: string[];
}

/** Text passes over these, so a glyph would only show what should stay unseen, such as a soft hyphen. */
const isUnseen = (codePoint: number) => isDefaultIgnorable(codePoint) || [9, 10, 13].includes(codePoint);

function optionalCodePoints({ optional }: CharacterSet, typefaces: readonly Typeface[]): number[] {
  const present = optional.flatMap(([first, last]) =>
    typefaces.flatMap((face) => face.codePointsIn(first, last)),
  );
  return present.filter((codePoint) => !isControl(codePoint)).sort((a, b) => a - b);
}

/** Lam followed by alef is one shape in Arabic, with whatever marks either carries. */
function lamAlefs(texts: readonly string[]): string[] {
  const startingWith = (letters: string) =>
    texts.filter((text) => letters.includes(text[0]) && factsOf(text).codePoints.slice(1).every(isMark));
  const alefs = startingWith(ALEFS);
  return startingWith(LAMS).flatMap((lam) => alefs.map((alef) => lam + alef));
}

function ligaturesAmong(found: Map<string, StoredGlyph>): string[] {
  const codePointsBy = new Map<Strike, number[]>();
  for (const [text, { strike }] of found) {
    const { codePoints } = factsOf(text);
    if (!strike?.ligatures || codePoints.length > 1) continue;
    if (!codePointsBy.has(strike)) codePointsBy.set(strike, []);
    codePointsBy.get(strike)?.push(codePoints[0]);
  }
  return [...codePointsBy].flatMap(([strike, codePoints]) => strike.ligatures?.(codePoints) ?? []);
}

function otherFormsOf(traits = 0): number[] {
  const all = (traits & JOINS_PREVIOUS ? JOINED_TO_PREVIOUS : 0) | (traits & JOINS_NEXT ? JOINED_TO_NEXT : 0);
  return [1, 2, 3].filter((form) => (form & all) === form);
}

/** A font's pixels are all held at once, so one that would take gigabytes is refused before any is made. */
function checkEmPixels(
  { required, clusters }: CharacterSet,
  optionalCount: number,
  { size, density, look }: FontJob,
  typefaces: readonly Typeface[],
): void {
  const most = Math.floor(MAX_EM_PIXELS / ((size * density) ** 2 * look.scaleX * look.scaleY));
  const others = optionalCount + clusters.length;
  if (required.length + others <= most) return;
  const count = others + required.filter((codePoint) => typefaces.some((face) => face.has(codePoint))).length;
  if (count <= most) return;
  throw new RangeError(
    `${count} glyphs at ${size * density} device px are too many for one font; the limit at that size is ${most}`,
  );
}

export function listGlyphs(
  characters: CharacterSet,
  job: FontJob,
  typefaces: readonly Typeface[],
  store: GlyphStore,
): GlyphList {
  const { look, pictures } = job;
  const optional = optionalCodePoints(characters, typefaces);
  checkEmPixels(characters, optional.length, job, typefaces);

  const found = new Map<string, StoredGlyph>();
  /** Returns the texts that it could not add. */
  const add = (texts: string[]) =>
    texts.filter((text) => {
      const stored = factsOf(text).codePoints.length <= MAX_CLUSTER_LENGTH && store.get(text);
      if (stored) found.set(text, stored);
      return !stored;
    });
  const textsOf = (codePoints: number[]) =>
    codePoints
      .filter((codePoint) => !isUnseen(codePoint))
      .map((codePoint) => String.fromCodePoint(codePoint));

  const clusters = characters.clusters.filter((cluster) => !factsOf(cluster).codePoints.every(isUnseen));
  const lacking = add([...textsOf(characters.required), ...clusters]);
  add(textsOf(optional));
  add(Object.keys(pictures).sort());
  if (look.features.length) add(ligaturesAmong(found));
  add(lamAlefs([...found.keys()]));

  const forms: StoredGlyph[] = [];
  for (const [text, { glyph }] of found) {
    if (glyph.traits)
      forms.push(...otherFormsOf(glyph.traits).flatMap((form) => store.get(text, form) ?? []));
  }
  return { found, forms, lacking };
}
