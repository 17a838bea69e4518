/** Character properties from pinned tables, so that a font bakes alike whatever Unicode version the host has. */
import { JOINS_NEXT, JOINS_PREVIOUS, MARK, RIGHT_TO_LEFT } from '../model.js';
import { lookupIn } from './lookup.js';
import {
  CATEGORIES,
  COMBINING_CLASSES,
  DEFAULT_IGNORABLES,
  EMOJI,
  JOINING_TYPES,
  RIGHT_TO_LEFT_CLASSES,
  SCRIPTS,
} from './tables.js';

// Marked pure, so that a bundle keeps only the tables that it asks.
const ownScriptOf = /* @__PURE__ */ lookupIn(SCRIPTS, String);
const categoryOf = /* @__PURE__ */ lookupIn(CATEGORIES, String);
const joiningTypeOf = /* @__PURE__ */ lookupIn(JOINING_TYPES, String);
const rightToLeftClassOf = /* @__PURE__ */ lookupIn(RIGHT_TO_LEFT_CLASSES, String);

/** `P` for an emoji that is a picture by default, `T` for one that is text until U+FE0F follows, else empty. */
export const emojiKindOf = /* @__PURE__ */ lookupIn(EMOJI, String);

export function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (const character of text) codePoints.push(character.codePointAt(0) as number);
  return codePoints;
}

export const combiningClassOf = /* @__PURE__ */ lookupIn(COMBINING_CLASSES, Number);
export const isDefaultIgnorable = /* @__PURE__ */ lookupIn(DEFAULT_IGNORABLES, Boolean);
export const isControl = (codePoint: number) => codePoint < 0x20 || (codePoint >= 0x7f && codePoint < 0xa0);
export const isMark = (codePoint: number) => categoryOf(codePoint)[0] === 'M';
export const isNonSpacingMark = (codePoint: number) => isMark(codePoint) && categoryOf(codePoint) !== 'Mc';

const BLANK_BRAILLE = 0x2800;
/** Whether a character is meant to have no ink. */
export const isBlank = (codePoint: number) => categoryOf(codePoint)[0] === 'Z' || codePoint === BLANK_BRAILLE;

/** The blocks from Hebrew to Arabic Extended-A, whose marks sit on right-to-left letters. */
export const isInRightToLeftBlock = (codePoint: number) => codePoint >= 0x590 && codePoint <= 0x8ff;

const TATWEEL = 0x640;

/** The ISO 15924 code of the first character that has a script, such as `Latn`; empty for digits and symbols. */
export function scriptOf(codePoints: readonly number[]): string {
  for (const codePoint of codePoints) {
    const script = codePoint === TATWEEL ? 'Arab' : ownScriptOf(codePoint);
    if (script) return script;
  }
  return '';
}

/** The `Glyph.traits` of a character or cluster: its first letter joins backward, and its last one forward. */
export function traitsOf(codePoints: readonly number[]): number {
  const [first] = codePoints;
  if (isMark(first)) return MARK;
  const last = codePoints.filter((codePoint) => !isMark(codePoint)).pop() as number;
  return (
    (/[CDR]/.test(joiningTypeOf(first)) ? JOINS_PREVIOUS : 0) |
    (/[CDL]/.test(joiningTypeOf(last)) ? JOINS_NEXT : 0) |
    (rightToLeftClassOf(first) ? RIGHT_TO_LEFT : 0)
  );
}
