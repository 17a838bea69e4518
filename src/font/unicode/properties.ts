/** Character properties from pinned tables, so that a font bakes alike whatever Unicode version the host has. */
import { JOINS_NEXT, JOINS_PREVIOUS, MARK, RIGHT_TO_LEFT } from '../model.js';
import {
  BIDI_CLASSES,
  CATEGORIES,
  COMBINING_CLASSES,
  DEFAULT_IGNORABLES,
  EMOJI,
  JOINING_TYPES,
  SCRIPTS,
} from './tables.js';

/** Looks a property up in its table of runs, which is read no further than the code points asked about. */
function property(table: string): (codePoint: number) => string {
  const ends = [0];
  const values = [''];
  const run = /(\w+):?(\w*) ?/y;
  return (codePoint) => {
    while (ends[ends.length - 1] <= codePoint) {
      const [, length, value] = run.exec(table) as RegExpExecArray;
      ends.push(ends[ends.length - 1] + Number.parseInt(length, 36));
      values.push(value);
    }
    let low = 0;
    for (let high = ends.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (ends[middle] > codePoint) high = middle;
      else low = middle + 1;
    }
    return values[low];
  };
}

// Marked pure, so that a bundle keeps only the tables that it asks.
const ownScriptOf = /* @__PURE__ */ property(SCRIPTS);
const categoryOf = /* @__PURE__ */ property(CATEGORIES);
const joiningTypeOf = /* @__PURE__ */ property(JOINING_TYPES);
const bidiClassOf = /* @__PURE__ */ property(BIDI_CLASSES);
const combiningClass = /* @__PURE__ */ property(COMBINING_CLASSES);
const defaultIgnorable = /* @__PURE__ */ property(DEFAULT_IGNORABLES);

/** `P` for an emoji that is a picture by default, `T` for one that is text until U+FE0F follows, else empty. */
export const emojiKindOf = /* @__PURE__ */ property(EMOJI);

export const codePointsOf = (text: string) => Array.from(text, (each) => each.codePointAt(0) as number);
export const combiningClassOf = (codePoint: number) => Number(combiningClass(codePoint));
export const isDefaultIgnorable = (codePoint: number) => !!defaultIgnorable(codePoint);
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
  const last = codePoints.findLast((codePoint) => !isMark(codePoint)) as number;
  return (
    (/[CDR]/.test(joiningTypeOf(first)) ? JOINS_PREVIOUS : 0) |
    (/[CDL]/.test(joiningTypeOf(last)) ? JOINS_NEXT : 0) |
    (bidiClassOf(first) ? RIGHT_TO_LEFT : 0)
  );
}
