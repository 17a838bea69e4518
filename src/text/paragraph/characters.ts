/** What wrapping asks about the character at an index. An index at either half of a surrogate pair means the pair. */
import { lookupIn } from '../../font/unicode/lookup.js';
import { SYLLABLE_ROLES, WORD_CHARACTERS } from '../../font/unicode/word-tables.js';
import { isInvisible } from '../pick-glyphs.js';

export const TAB = 9;
export const SPACE = 32;
export const SOFT_HYPHEN = 0xad;
/** Thai is the first script without spaces. */
const FIRST_UNSPACED = 0xe00;
/** A quick first test for those scripts. It also matches some others. */
export const MAY_BE_UNSPACED = /[\u0e00-\u1aaf\ua9e0-\uaadf\ud805]/;

/** Chinese and Japanese. */
export const IDEOGRAPHS = /[\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff]/;

const wordKindOf = /* @__PURE__ */ lookupIn(WORD_CHARACTERS, String);
const syllableRoleOf = /* @__PURE__ */ lookupIn(SYLLABLE_ROLES, String);

function codePointAround(text: string, index: number): number {
  const before = text.codePointAt(index - 1) ?? 0;
  return before > 0xffff ? before : (text.codePointAt(index) ?? 0);
}

/** `L` for a letter, `M` for a mark, `N` for a number, and otherwise empty. */
export const wordKindAt = (text: string, index: number) => wordKindOf(codePointAround(text, index));

/** One of the letters that syllables.ts explains; empty outside the scripts without spaces. */
export const syllableRoleAt = (text: string, index: number) =>
  text.charCodeAt(index) >= FIRST_UNSPACED ? syllableRoleOf(codePointAround(text, index)) : '';

/** The spaces that have no width at the end of a line. No-break spaces are not among them. */
const isSpace = (unit: number) =>
  unit < 0x1680
    ? unit === SPACE || unit === TAB
    : unit === 0x1680 ||
      (unit >= 0x2000 && unit <= 0x200a && unit !== 0x2007) ||
      unit === 0x205f ||
      unit === 0x3000;

export const isAnySpace = (unit: number) =>
  isSpace(unit) || unit === 0xa0 || unit === 0x2007 || unit === 0x202f;

const isBlank = (unit: number) => isSpace(unit) || (unit >= SOFT_HYPHEN && isInvisible(unit));

/** The first index from `index` that holds something to see, or `end`. */
export function skipBlanks(text: string, index: number, end: number): number {
  while (index < end && isBlank(text.charCodeAt(index))) index++;
  return index;
}

/** Where the spaces start that end a stretch, with any invisible characters among them. */
export function trimEnd(text: string, start: number, end: number): number {
  for (let index = end - 1; index >= start && isBlank(text.charCodeAt(index)); index--) {
    if (isSpace(text.charCodeAt(index))) end = index;
  }
  return end;
}
