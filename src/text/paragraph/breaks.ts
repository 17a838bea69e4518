/** Where a line may end, from the best kind of place to the worst. Each function looks back from `limit` to `start`. */
import { LineBreaker } from 'linebreak';
import { graphemeEnd } from '../../font/unicode/graphemes.js';
import { FIRST_MARK } from '../ready-font.js';
import { isAnySpace, MAY_BE_UNSPACED, SPACE, syllableRoleAt, wordKindAt } from './characters.js';
import { CERTAIN, isInsideSyllable, LIKELY, syllableEdgeCertaintyAt } from './syllables.js';

/** The rules of UAX #14 look two characters ahead, and over any marks on those. */
const LOOKAHEAD = 12;

const isAsciiLetter = (unit: number) => (unit >= 0x61 && unit <= 0x7a) || (unit >= 0x41 && unit <= 0x5a);
const isCommaOrStop = (unit: number) => unit === 0x2c || unit === 0x2e;

/** An ASCII word after a word and a space. A line may break before it, whatever else is around. */
function startsPlainWord(text: string, index: number): boolean {
  if (text.charCodeAt(index - 1) !== SPACE || !isAsciiLetter(text.charCodeAt(index))) return false;
  const last = text.charCodeAt(index - 2);
  return isAsciiLetter(last) || isCommaOrStop(last);
}

/**
 * The last opportunity of UAX #14 that `isAllowed` passes, or `start` if there is none.
 * The rules are costly, so they run only from the last plain word before `limit`.
 */
export function lastOpportunity(
  text: string,
  start: number,
  limit: number,
  paragraphEnd: number,
  isAllowed?: (index: number) => boolean,
): number {
  while (limit > start && isAsciiLetter(text.charCodeAt(limit)) && isAsciiLetter(text.charCodeAt(limit - 1)))
    limit--;
  let from = limit;
  while (from > start + 1 && !startsPlainWord(text, from)) from--;
  if (from <= start + 1) from = start;
  if (from === limit) return from;

  const breaker = new LineBreaker(text.slice(from, Math.min(paragraphEnd, limit + LOOKAHEAD)));
  let last = from;
  for (
    let found = breaker.nextBreak();
    found && from + found.position <= limit;
    found = breaker.nextBreak()
  ) {
    if (!isAllowed || isAllowed(from + found.position)) last = from + found.position;
  }
  return last;
}

/** The last index that passes, or `start` if there is none. */
export function lastWhere(start: number, limit: number, passes: (index: number) => boolean): number {
  while (limit > start && !passes(limit)) limit--;
  return limit;
}

/** A virama and the consonant that it binds, in Gurmukhi, Kannada and Sinhala. */
const CONJUNCT = /(\u0a4d[\u0a15-\u0a39]|\u0ccd\u200d?[\u0c95-\u0cb9]|\u0dca\u200d[\u0d9a-\u0dc6])$/;

/** UAX #29 parts those conjuncts, and a few spacing marks from their letters, such as Burmese ာ. */
function continuesCluster(text: string, index: number): boolean {
  if (text.charCodeAt(index) < FIRST_MARK) return false;
  if (syllableRoleAt(text, index)) return wordKindAt(text, index) === 'M';
  return CONJUNCT.test(text.substring(index - 2, index + 1));
}

/** The end of the cluster at `start`: a grapheme cluster, with any that continue it. */
export function clusterEnd(text: string, start: number, end: number): number {
  do start = graphemeEnd(text, start, end);
  while (start < end && continuesCluster(text, start));
  return start;
}

/** The last boundary between clusters. */
export function lastClusterEdge(text: string, start: number, limit: number): number {
  if (text.charCodeAt(limit) < FIRST_MARK && text.charCodeAt(limit - 1) < FIRST_MARK) return limit;
  for (let edge = start; ; ) {
    const next = clusterEnd(text, edge, limit + 1);
    if (next > limit) return edge;
    edge = next;
  }
}

/** The last place after any space, even where UAX #14 allows no break, as after a no-break space. */
export function lastSpaceEnd(text: string, start: number, limit: number): number {
  while (limit > start && !isAnySpace(text.charCodeAt(limit - 1))) limit--;
  return limit > start ? lastClusterEdge(text, start, limit) : start;
}

/** The last place where a syllable surely starts, or failing that where one likely does. */
export function lastSyllableEdge(text: string, start: number, limit: number): number {
  if (!MAY_BE_UNSPACED.test(text.slice(start, limit + 1))) return start;
  const lastWith = (certainty: number) =>
    lastWhere(start, limit, (index) => syllableEdgeCertaintyAt(text, index) >= certainty);
  const certain = lastWith(CERTAIN);
  return certain > start ? certain : lastWith(LIKELY);
}

/** The last boundary between clusters that is not known to lie inside a syllable. */
export function lastCut(text: string, start: number, limit: number): number {
  const end = lastWhere(start, limit, (index) => !isInsideSyllable(text, index));
  return lastClusterEdge(text, start, end);
}

/** Every boundary between clusters from `start` to `end`, with both. */
export function clusterEdges(text: string, start: number, end: number): number[] {
  const edges = [start];
  while (start < end) {
    start = clusterEnd(text, start, end);
    edges.push(start);
  }
  return edges;
}
