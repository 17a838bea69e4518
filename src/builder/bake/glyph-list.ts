/** Which glyphs a set of characters calls for: those that it names, and the ligatures and forms that they bring. */
import { MAX_CLUSTER_LENGTH } from '../../font/limits.js';
import {
  ICON,
  JOINED_TO_NEXT,
  JOINED_TO_PREVIOUS,
  JOINS_NEXT,
  JOINS_PREVIOUS,
  NEEDS_CLUSTER,
  STANDS_ALONE,
} from '../../font/model.js';
import { isControl, isDefaultIgnorable, isMark } from '../../font/unicode/properties.js';
import { composedCharacters } from '../../font/unicode/spellings.js';
import { MAX_EM_PIXELS } from '../build-limits.js';
import { isOperators, wordsOfKind } from '../characters/words.js';
import type { CharacterSet, FontJob } from '../font-job.js';
import type { Strike, Typeface } from '../rasterizer.js';
import type { GlyphStore, StoredGlyph } from './glyph-store.js';
import { findIcon, iconNames } from './icons.js';
import { isAccent, isBakedInAnySpelling, sortLoneMarks } from './lone-marks.js';
import { factsOf } from './text-facts.js';
import { wholeWordsAmong } from './whole-words.js';

const LAMS = '\u0644\u06b5\u06b6\u06b7\u06b8\u076a';
const ALEFS = '\u0622\u0623\u0625\u0627\u0671\u0672\u0673\u0675';

export interface GlyphList {
  /** By text, in their default form. */
  found: Map<string, StoredGlyph>;
  /** The other contextual forms. */
  forms: StoredGlyph[];
  /** What was asked for and is in no face. */
  lacking: string[];
  /** The marks that draw on any letter, whether or not the two were baked as a cluster. */
  askedMarks: string[];
}

/** These characters, such as the soft hyphen, must stay invisible, even where a face has a glyph for them. */
const isInvisible = (codePoint: number) => isDefaultIgnorable(codePoint) || [9, 10, 13].includes(codePoint);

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

/** The long runs of operators in the given text, where one face has all their characters and joins such runs. */
function operatorRunsAmong(found: Map<string, StoredGlyph>, words?: readonly string[]): string[] {
  return wordsOfKind('operators', words).filter((run) => {
    const strike = found.get(run[0])?.strike;
    return strike?.shaper?.isContextual && [...run].every((each) => found.get(each)?.strike === strike);
  });
}

/** A face may have a character only in another spelling: `Å` for U+212B, or `ǹ` as a letter and a mark. */
function equivalentsOf(texts: readonly string[], store: GlyphStore): string[] {
  return texts.flatMap((text) => {
    const { codePoints, spellings } = factsOf(text);
    return (codePoints.length === 1 && spellings.find((spelling) => store.get(spelling))) || [];
  });
}

/** The accented letters of a script or a range that no face has, spelt as a letter and accents that the font does have. */
function accentedLettersFromParts(found: Map<string, StoredGlyph>, { optional }: CharacterSet): string[] {
  const has = (codePoint: number) => found.has(String.fromCodePoint(codePoint));
  const isAsked = (codePoint: number) =>
    optional.some(([first, last]) => codePoint >= first && codePoint <= last);
  if (![...found.keys()].some((text) => isAccent(text.charCodeAt(0)))) return [];
  return composedCharacters()
    .filter(([whole, parts]) => isAccent(parts[1]) && !has(whole) && parts.every(has) && isAsked(whole))
    .map(([, parts]) => String.fromCodePoint(...parts));
}

/** What the runtime makes a space or a hyphen from, where a font lacks it. */
function substitutesFor(text: string): string[] {
  if (/^[\u2010\u2011]$/.test(text)) return ['-'];
  if (text === '\u2007') return [' ', '0'];
  if (text === '\u2008') return [' ', '.'];
  return /^[\u1680\u2000-\u200a\u202f\u205f\u3000]$/.test(text) ? [' '] : [];
}

const withTrait = (stored: StoredGlyph, trait: number): StoredGlyph => ({
  ...stored,
  glyph: { ...stored.glyph, traits: (stored.glyph.traits ?? 0) | trait },
});

function addTrait(found: Map<string, StoredGlyph>, texts: readonly string[], trait: number): void {
  for (const text of texts) {
    const stored = found.get(text);
    if (stored) found.set(text, withTrait(stored, trait));
  }
}

function otherFormsOf(traits = 0): number[] {
  if (traits & STANDS_ALONE) return [];
  const all = (traits & JOINS_PREVIOUS ? JOINED_TO_PREVIOUS : 0) | (traits & JOINS_NEXT ? JOINED_TO_NEXT : 0);
  return [1, 2, 3].filter((form) => (form & all) === form);
}

/** A font's pixels are all held at once, so one that would take gigabytes is refused before any is made. */
function checkEmPixels(
  { required, clusters, syllables = [] }: CharacterSet,
  optionalCount: number,
  { size, density, look }: FontJob,
  typefaces: readonly Typeface[],
): void {
  const limit = Math.floor(MAX_EM_PIXELS / ((size * density) ** 2 * look.scaleX * look.scaleY));
  const others = optionalCount + clusters.length + syllables.length;
  if (required.length + others <= limit) return;
  const count = others + required.filter((codePoint) => typefaces.some((face) => face.has(codePoint))).length;
  if (count <= limit) return;
  throw new RangeError(
    `${count} glyphs at ${size * density} device px are too many for one font; the limit at that size is ${limit}`,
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
  const names = iconNames(characters, store);
  checkEmPixels(characters, optional.length + names.length, job, typefaces);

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
      .filter((codePoint) => !isInvisible(codePoint))
      .map((codePoint) => String.fromCodePoint(codePoint));

  const clusters = characters.clusters.filter((cluster) => !factsOf(cluster).codePoints.every(isInvisible));
  const lacking = add([...textsOf(characters.required), ...clusters]);
  add(textsOf(optional));
  add([...equivalentsOf(lacking, store), ...lacking.flatMap(substitutesFor)]);
  add(accentedLettersFromParts(found, characters).filter((text) => !isBakedInAnySpelling(text, found)));
  add((characters.syllables ?? []).filter((syllable) => [...syllable].every((part) => found.has(part))));
  add(Object.keys(pictures).sort());
  const ligatures = look.features.length ? ligaturesAmong(found) : [];
  const joined = [...ligatures, ...operatorRunsAmong(found, characters.words)];
  add(joined);
  add(lamAlefs([...found.keys()]));
  const wholeWords = look.features.length ? wholeWordsAmong(found, characters.words) : [];
  checkEmPixels(characters, optional.length + names.length + wholeWords.length, job, typefaces);
  add(wholeWords);
  const needsSpaces = (text: string) =>
    isOperators(text) && found.get(text)?.strike?.shaper?.needsSpaces(text);
  addTrait(found, [...wholeWords, ...joined.filter(needsSpaces)], STANDS_ALONE);

  for (const name of names) {
    const icon = !Object.hasOwn(pictures, name) && findIcon(name, typefaces, store);
    if (icon) found.set(name, withTrait(icon, ICON));
  }
  // An icon font's letters are blank. Those that spell its icons are not reported as missing.
  const { isIconFont } = store.strikeOf(0).shaper ?? {};
  const spelling = new Set(isIconFont ? names.filter((name) => found.has(name)).join('') : '');

  const { asked, unsafe } = sortLoneMarks(found, characters, ligatures);
  addTrait(found, unsafe, NEEDS_CLUSTER);

  const forms: StoredGlyph[] = [];
  for (const [text, { glyph }] of found) {
    if (glyph.traits)
      forms.push(...otherFormsOf(glyph.traits).flatMap((form) => store.get(text, form) ?? []));
  }
  const isMissed = (text: string) => !spelling.has(text) && !found.has(substitutesFor(text)[0]);
  const lackingIcons = (characters.icons ?? []).filter((name) => !found.has(name));
  return { found, forms, askedMarks: asked, lacking: [...lacking.filter(isMissed), ...lackingIcons] };
}
