/** The Unicode bidirectional algorithm, UAX #9, in time that is linear in the text. Comments name its rules. */
import {
  AL,
  B,
  classesOf,
  directionAt,
  EMBEDDING_START,
  FSI,
  ISOLATE_START,
  L,
  LRI,
  LRO,
  PDF,
  PDI,
  R,
  REMOVED,
  RLE,
  RLI,
  RLO,
  S,
  STRONG,
  WS,
} from './classes.js';
import { resolveSequence } from './resolve-sequence.js';

export type Direction = 'auto' | 'ltr' | 'rtl';

const MAX_LEVEL = 125;
const JOINER = '\u200d';

/** The blocks of right-to-left scripts, and the controls that can reverse other text. */
const MAY_BE_REVERSED =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;

/** False where the whole text is sure to run from left to right. */
export const needsBidi = (text: string, direction: Direction) =>
  direction === 'rtl' || MAY_BE_REVERSED.test(text);

/**
 * Finds the PDI that ends each isolate (BD9), and the first strong class outside all isolates (P2).
 * Each FSI becomes LRI or RLI by the first strong class of its own (X5c).
 */
function scanIsolates(classes: Int32Array): { isolateEnds: Map<number, number>; firstStrong: number } {
  const isolateEnds = new Map<number, number>();
  const open: number[] = [];
  let firstStrong = 0;
  classes.forEach((type, i) => {
    const innermost = open[open.length - 1];
    if (type & ISOLATE_START) open.push(i);
    else if (type === PDI && open.length) isolateEnds.set(open.pop() as number, i);
    else if (type & STRONG && !open.length) firstStrong ||= type;
    else if (type & STRONG && classes[innermost] === FSI) classes[innermost] = type === L ? LRI : RLI;
  });
  return { isolateEnds, firstStrong };
}

/** X1 to X8: each unit's embedding level, and its class once overrides are applied. */
function resolveExplicit(classes: Int32Array, paragraphLevel: number) {
  const levels = new Uint8Array(classes.length);
  const overridden = classes.slice();
  const stack = [{ level: paragraphLevel, override: 0, isIsolate: false }];
  let overflowIsolates = 0;
  let overflowEmbeddings = 0;
  let validIsolates = 0;
  classes.forEach((type, i) => {
    if (type === PDI && overflowIsolates) overflowIsolates--;
    else if (type === PDI && validIsolates) {
      while (!stack.pop()?.isIsolate);
      overflowEmbeddings = 0;
      validIsolates--;
    } else if (type === PDF && !overflowIsolates) {
      if (overflowEmbeddings) overflowEmbeddings--;
      else if (stack.length > 1 && !stack[stack.length - 1].isIsolate) stack.pop();
    }

    const { level, override } = stack[stack.length - 1];
    levels[i] = type === B ? paragraphLevel : level;
    if (override && type !== B) overridden[i] = override;
    if (!(type & (EMBEDDING_START | ISOLATE_START))) return;

    const isIsolate = !!(type & ISOLATE_START);
    const next = type & (RLE | RLO | RLI) ? (level + 1) | 1 : (level + 2) & ~1;
    if (next <= MAX_LEVEL && !overflowIsolates && !overflowEmbeddings) {
      stack.push({ level: next, override: type === RLO ? R : type === LRO ? L : 0, isIsolate });
      if (isIsolate) validIsolates++;
    } else if (isIsolate) overflowIsolates++;
    else if (!overflowIsolates) overflowEmbeddings++;
  });
  return { embeddingLevels: levels, overridden };
}

/** BD13: the stretches of one level, each joined to the stretch that goes on after an isolate at its end. */
function isolatingRunSequences(classes: Int32Array, levels: Uint8Array, isolateEnds: Map<number, number>) {
  const sequences: number[][] = [];
  const resumedAt = new Map<number | undefined, number[]>();
  let current: number[] = [];
  let last = -1;
  for (let i = 0; i < classes.length; i++) {
    if (classes[i] & REMOVED) continue;
    if (levels[i] !== levels[last]) {
      resumedAt.set(isolateEnds.get(last), current);
      current = resumedAt.get(i) ?? [];
      if (!current.length) sequences.push(current);
    }
    current.push(i);
    last = i;
  }
  return sequences;
}

/** L1: tabs, and the white space before them and at the end, are at the paragraph's level. */
function resetWhiteSpace(classes: Int32Array, levels: Uint8Array, paragraphLevel: number): void {
  for (let i = classes.length - 1, isTrailing = true; i >= 0; i--) {
    if (classes[i] & (S | B)) isTrailing = true;
    else if (!(classes[i] & (WS | ISOLATE_START | PDI | REMOVED))) isTrailing = false;
    if (isTrailing) levels[i] = paragraphLevel;
  }
}

/** UAX #9 leaves a joiner's level open. It must share that of the letter whose form it changes. */
function attachJoiners(text: string, classes: Int32Array, levels: Uint8Array): void {
  for (let i = text.indexOf(JOINER); i >= 0; i = text.indexOf(JOINER, i + 1)) {
    const startsWord = classes[i + 1] & (R | AL) && !(levels[i - 1] & 1);
    levels[i] = levels[startsWord ? i + 1 : i - 1] ?? levels[i];
  }
}

/** A paragraph's own level, and that of each of its UTF-16 units. Even levels run from left to right. */
export function resolveLevels(text: string, direction: Direction): { level: number; levels: Uint8Array } {
  const classes = classesOf(text);
  const { isolateEnds, firstStrong } = scanIsolates(classes);
  const isRightToLeft = direction === 'auto' ? firstStrong & ~L : direction === 'rtl';
  const level = isRightToLeft ? 1 : 0;
  const { embeddingLevels, overridden } = resolveExplicit(classes, level);
  const levelBeside = (index: number, step: number) => {
    do index += step;
    while (classes[index] & REMOVED);
    return embeddingLevels[index] ?? level;
  };

  const levels = new Uint8Array(text.length);
  for (const indices of isolatingRunSequences(classes, embeddingLevels, isolateEnds)) {
    const last = indices[indices.length - 1];
    const own = embeddingLevels[last];
    const sequence = {
      indices,
      direction: directionAt(own),
      before: directionAt(Math.max(own, levelBeside(indices[0], -1))), // X10
      after: directionAt(Math.max(own, classes[last] & ISOLATE_START ? level : levelBeside(last, 1))),
    };
    resolveSequence(sequence, text, overridden).forEach((type, i) => {
      const isNumberInLeftToRight = sequence.direction === L && !(type & STRONG);
      levels[indices[i]] = own + (type === sequence.direction ? 0 : isNumberInLeftToRight ? 2 : 1); // I1 and I2
    });
  }
  // What X9 took out stays with the character before it.
  classes.forEach((type, i) => {
    if (type & REMOVED) levels[i] = levels[i - 1] ?? level;
  });
  resetWhiteSpace(classes, levels, level);
  attachJoiners(text, classes, levels);
  return { level, levels };
}

/** L2: items from left to right. From the highest level down, each stretch at or above the level is reversed. */
export function visualOrder<Item extends { level: number }>(items: readonly Item[]): Item[] {
  const ordered = [...items];
  for (let level = items.reduce((most, item) => Math.max(most, item.level), 0); level > 0; level--) {
    for (let from = 0, to = 0; from < ordered.length; from = ++to) {
      while (ordered[to]?.level >= level) to++;
      for (let i = from, j = to - 1; i < j; i++, j--) [ordered[i], ordered[j]] = [ordered[j], ordered[i]];
    }
  }
  return ordered;
}
