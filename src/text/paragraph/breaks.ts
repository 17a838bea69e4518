/** Where a line may end: at an opportunity of UAX #14, or failing that between clusters of UAX #29. */
import { LineBreaker } from 'linebreak';
import { splitGraphemes } from '../../font/unicode/graphemes.js';
import { isInvisible } from '../pick-glyphs.js';
import { FIRST_MARK } from '../ready-font.js';

export const TAB = 9;
const SPACE = 32;
/** The rules look two characters ahead, and over any marks on those. */
const LOOKAHEAD = 12;

/** The spaces that have no width at the end of a line. No-break spaces are not among them. */
const isSpace = (unit: number) =>
  unit < 0x1680
    ? unit === SPACE || unit === TAB
    : unit === 0x1680 ||
      (unit >= 0x2000 && unit <= 0x200a && unit !== 0x2007) ||
      unit === 0x205f ||
      unit === 0x3000;

const isBlank = (unit: number) => isSpace(unit) || (unit > 0xac && isInvisible(unit));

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

const isLetter = (unit: number) => (unit | 32) >= 97 && (unit | 32) <= 122;
const endsWord = (unit: number) => isLetter(unit) || unit === 44 || unit === 46;

/**
 * The last opportunity after `start` and up to `limit`, or `start` if there is none.
 * Only the end of each line is asked about, which spares most of a text the cost of the rules.
 */
export function lastBreak(text: string, start: number, limit: number, end: number): number {
  // Whatever is around them, ASCII letters hold together, and part from a word and a space before them.
  while (limit > start && isLetter(text.charCodeAt(limit)) && isLetter(text.charCodeAt(limit - 1))) limit--;
  let from = limit;
  for (; from > start + 1; from--) {
    const follows = text.charCodeAt(from - 1) === SPACE && endsWord(text.charCodeAt(from - 2));
    if (follows && isLetter(text.charCodeAt(from))) break;
  }
  if (from <= start + 1) from = start;
  if (from === limit) return from;

  const breaker = new LineBreaker(text.slice(from, Math.min(end, limit + LOOKAHEAD)));
  let last = 0;
  for (
    let found = breaker.nextBreak();
    found && from + found.position <= limit;
    found = breaker.nextBreak()
  ) {
    last = found.position;
  }
  return from + last;
}

/** The last boundary between clusters from `start` up to `limit`. */
export function lastBoundary(text: string, start: number, limit: number): number {
  if (text.charCodeAt(limit) < FIRST_MARK && text.charCodeAt(limit - 1) < FIRST_MARK) return limit;
  let boundary = start;
  for (const { length } of splitGraphemes(text.slice(start, limit + 2))) {
    if (boundary + length > limit) break;
    boundary += length;
  }
  return boundary;
}

/** The end of the cluster at `start`. */
export const nextBoundary = (text: string, start: number, end: number): number =>
  start + (splitGraphemes(text.slice(start, end)).next().value?.length ?? 0);

/** Every boundary between clusters from `start` to `end`, with both. */
export function boundaries(text: string, start: number, end: number): number[] {
  const found = [start];
  for (const { length } of splitGraphemes(text.slice(start, end))) {
    start += length;
    found.push(start);
  }
  return found;
}
