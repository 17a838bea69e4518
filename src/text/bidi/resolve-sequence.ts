/** The weak and neutral rules of UAX #9, which work on one isolating run sequence. Comments name the rules. */
import { AL, AN, CLOSE, CS, EN, ES, ET, ISOLATE_START, L, NSM, ON, OPEN, PDI, R, STRONG } from './classes.js';
import { mirrorOf } from './mirrors.js';

export interface Sequence {
  /** Its units in the text. */
  indices: number[];
  /** L or R: the direction of its level, and of what stands before and after it (sos and eos). */
  direction: number;
  before: number;
  after: number;
}

/** BD16 gives up on brackets that are nested deeper. */
const MAX_OPEN_BRACKETS = 63;
const DIRECTED = L | R | EN | AN;

/** To the neutrals around them, numbers count as R. */
const directionOf = (type: number) => (type === L ? L : R);

/** Calls `visit` for each stretch of types that are all in `mask`. */
function eachStretch(types: number[], mask: number, visit: (from: number, to: number) => void): void {
  for (let from = 0, to = 0; from < types.length; from = ++to) {
    while (to < types.length && types[to] & mask) to++;
    if (to > from) visit(from, to);
  }
}

function resolveWeak(types: number[], { before }: Sequence): void {
  for (let i = 0, previous = before, strong = before; i < types.length; i++) {
    if (types[i] === NSM) types[i] = previous & (ISOLATE_START | PDI | OPEN | CLOSE) ? ON : previous; // W1
    previous = types[i];
    if (previous & STRONG) strong = previous;
    if (previous === EN && strong === AL) types[i] = AN; // W2
    if (previous === AL) types[i] = R; // W3
  }
  for (let i = 1; i < types.length - 1; i++) {
    const joinable = types[i] === CS ? EN | AN : types[i] === ES ? EN : 0;
    if (types[i - 1] & joinable && types[i - 1] === types[i + 1]) types[i] = types[i - 1]; // W4
  }
  eachStretch(types, ET, (from, to) => {
    if (types[from - 1] === EN || types[to] === EN) types.fill(EN, from, to); // W5
  });
  // W6 needs no step: whatever has no direction by now is neutral.
  for (let i = 0, strong = before; i < types.length; i++) {
    if (types[i] & STRONG) strong = types[i];
    if (types[i] === EN && strong === L) types[i] = L; // W7
  }
}

/** U+2329 and U+232A pair with U+3008 and U+3009, their canonical equivalents. */
const canonicalBracket = (unit: number) =>
  unit === 0x2329 || unit === 0x232a ? unit + 0x3008 - 0x2329 : unit;

/** BD16: where each pair opens and closes, in the order of opening. */
function bracketPairs(types: number[], { indices }: Sequence, text: string): [number, number][] {
  const pairs: [number, number][] = [];
  const openings: number[] = [];
  const awaited: number[] = [];
  for (let i = 0; i < types.length; i++) {
    if (!(types[i] & (OPEN | CLOSE))) continue;
    const bracket = canonicalBracket(text.charCodeAt(indices[i]));
    if (types[i] === OPEN) {
      if (openings.length === MAX_OPEN_BRACKETS) return [];
      openings.push(i);
      awaited.push(mirrorOf(bracket));
    } else {
      const depth = awaited.lastIndexOf(bracket);
      if (depth < 0) continue;
      pairs.push([openings[depth], i]);
      openings.length = awaited.length = depth;
    }
  }
  return pairs.sort((a, b) => a[0] - b[0]);
}

/** N0: a pair takes the level's direction if it holds any text of it; else the other, if that also precedes it. */
function resolveBrackets(types: number[], sequence: Sequence, text: string, classes: Int32Array): void {
  const { indices, direction, before } = sequence;
  for (const pair of bracketPairs(types, sequence, text)) {
    let inside = 0;
    for (let i = pair[0]; i < pair[1] && inside !== direction; i++) {
      if (types[i] & DIRECTED) inside = directionOf(types[i]);
    }
    if (!inside) continue;
    let last = pair[0];
    while (last >= 0 && !(types[last] & DIRECTED)) last--;
    const preceding = last < 0 ? before : directionOf(types[last]);
    for (let i of pair) {
      // The marks on a bracket go with it.
      do types[i++] = inside === preceding ? inside : direction;
      while (classes[indices[i]] === NSM);
    }
  }
}

/** The type of each unit of a sequence in the end: L, R, EN or AN. */
export function resolveSequence(sequence: Sequence, text: string, classes: Int32Array): number[] {
  const types = sequence.indices.map((index) => classes[index]);
  resolveWeak(types, sequence);
  resolveBrackets(types, sequence, text, classes);
  eachStretch(types, ~DIRECTED, (from, to) => {
    const before = from > 0 ? directionOf(types[from - 1]) : sequence.before;
    const after = to < types.length ? directionOf(types[to]) : sequence.after;
    types.fill(before === after ? before : sequence.direction, from, to); // N1 and N2
  });
  return types;
}
