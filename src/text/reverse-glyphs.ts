/**
 * Right-to-left text within one line, by a few rules that need no Unicode tables. They give the order of UAX #9
 * for a left-to-right paragraph in all common cases; bidi/ has the whole algorithm.
 */
import { MARK, RIGHT_TO_LEFT } from '../font/model.js';
import type { Run } from './run.js';

/** In the patterns below, alef stands for every right-to-left letter, and the grave accent for every mark. */
const LETTER = '\u05d0';
const ACCENT = '\u0300';
/** Spaces, punctuation, symbols and the first halves of emoji. */
const NEUTRAL = `\0-/:-@[-\`{-\xbf\xd7\xf7${ACCENT}\u060c\u2000-\u2bff\u2e00-\u3004\ud83c-\ud83e\ufd3e\ufd3f\ufffd`;
const DIGIT = '\\d\u0660-\u066c\u06f0-\u06f9';
const UNIT = '[#$%\xa3\xb0\u20aa\u20ac]?';
const NUMBER = `${UNIT}[${DIGIT}]+(?:[+-/:][${DIGIT}]+)*${UNIT}`;

const NUMBERS = new RegExp(NUMBER, 'g');
/** A letter, and all that follows up to the last letter or number before other text. */
const STRETCHES = new RegExp(`${LETTER}(?:[${NEUTRAL}]*?(?:${LETTER}|${NUMBER}))*${ACCENT}*`, 'g');
const FIRST_LETTER = new RegExp(`^[${DIGIT}${NEUTRAL}]*${LETTER}`);
const IS_NEUTRAL = new RegExp(`[${NEUTRAL}]`);
const IS_DIGIT = new RegExp(`[${DIGIT}]`);
const BRACKET_PAIRS = '()[]{}';
const MIRROR_PAIRS = `${BRACKET_PAIRS}<>\xab\xbb`;

/** One character for each glyph, for the patterns to match. */
const summaryOf = ({ glyphs, count }: Run) =>
  glyphs
    .slice(0, count)
    .map(({ traits, text }) => (traits & RIGHT_TO_LEFT ? LETTER : traits & MARK ? ACCENT : (text[0] ?? ' ')))
    .join('');

/**
 * Rule N0 of UAX #9. A pair of brackets counts as right-to-left letters if it follows such text and holds only such
 * text, and as Latin ones if it holds any other. A bracket with no partner, as in a smiley, stays neutral.
 */
function withBracketsAsLetters(summary: string): string {
  const characters = summary.split('');
  const open: { index: number; isAfterRightToLeft: boolean }[] = [];
  let lastRightToLeft = -1;
  let lastLeftToRight = -1;
  characters.forEach((character, index) => {
    const isAfterRightToLeft = lastRightToLeft > lastLeftToRight;
    const bracket = BRACKET_PAIRS.indexOf(character);
    const opening = open[open.length - 1];
    if (bracket % 2 === 0) open.push({ index, isAfterRightToLeft });
    else if (bracket > 0 && opening && summary[opening.index] === BRACKET_PAIRS[bracket - 1]) {
      open.pop();
      if (Math.max(lastRightToLeft, lastLeftToRight) > opening.index) {
        character = opening.isAfterRightToLeft && lastLeftToRight < opening.index ? LETTER : 'a';
        characters[opening.index] = characters[index] = character;
      }
    }
    // A number has the direction of the letter before it.
    if (character === LETTER || (isAfterRightToLeft && IS_DIGIT.test(character))) lastRightToLeft = index;
    else if (!IS_NEUTRAL.test(character)) lastLeftToRight = index;
  });
  return characters.join('');
}

function flip({ glyphs, starts }: Run, from: number, to: number): void {
  for (to--; from < to; from++, to--) {
    [glyphs[from], glyphs[to]] = [glyphs[to], glyphs[from]];
    [starts[from], starts[to]] = [starts[to], starts[from]];
  }
}

/** Reverses a stretch of glyphs, keeping each mark after its base. */
export function reverseGlyphs(run: Run, from: number, to: number): void {
  flip(run, from, to);
  for (let i = from, marksFrom = from; i < to; i++) {
    if (run.glyphs[i].traits & MARK) continue;
    flip(run, marksFrom, i + 1);
    marksFrom = i + 1;
  }
}

/** Reverses each stretch of right-to-left words where it stands, with the punctuation between them. */
export function reverseRightToLeftWords(run: Run): void {
  const { glyphs } = run;
  for (const { 0: stretch, index: from } of withBracketsAsLetters(summaryOf(run)).matchAll(STRETCHES)) {
    // A number is reversed twice, and so reads from the left.
    for (const { 0: number, index } of stretch.matchAll(NUMBERS)) {
      reverseGlyphs(run, from + index, from + index + number.length);
    }
    reverseGlyphs(run, from, from + stretch.length);
    for (let i = from; i < from + stretch.length; i++) {
      const { text, font } = glyphs[i];
      const at = text.length === 1 ? MIRROR_PAIRS.indexOf(text) : -1;
      if (at >= 0) glyphs[i] = font.byText.get(MIRROR_PAIRS.charCodeAt(at ^ 1)) ?? glyphs[i];
    }
  }
}

/**
 * Whether a text's first letter is of a right-to-left script, unless a direction mark before it says otherwise.
 * Reversing the words of its run does not change the answer.
 */
export const startsRightToLeft = (text: string, run: Run) =>
  /^[\u200f\u061c]/.test(text) || (text[0] !== '\u200e' && FIRST_LETTER.test(summaryOf(run)));
