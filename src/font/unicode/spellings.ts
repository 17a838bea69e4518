/** The other ways to write a character or cluster: its canonical equivalents, and emoji with or without U+FE0F. */
import { MAX_CLUSTER_LENGTH } from '../limits.js';
import { codePointsOf, combiningClassOf, emojiKindOf } from './properties.js';
import { DECOMPOSITIONS, SINGLETONS } from './tables.js';

const EMOJI_SELECTOR = 0xfe0f;
/** What the metrics file holds of a glyph's aliases. */
const MAX_SPELLINGS = 64;

// Hangul syllables are composed by arithmetic: The Unicode Standard, section 3.12.
const [FIRST_SYLLABLE, FIRST_LEADING, FIRST_VOWEL, NO_TRAILING] = [0xac00, 0x1100, 0x1161, 0x11a7];
const [LEADINGS, VOWELS, TRAILINGS] = [19, 21, 28];
const isBelow = (count: number, index: number) => index >= 0 && index < count;

interface Equivalences {
  decompositions: Map<number, number[]>;
  /** By `pairKey`. */
  compositions: Map<number, number>;
  /** The characters that decompose to this one alone, such as the angstrom sign for `Å`. */
  singletons: Map<number, number[]>;
}

const pairKey = (first: number, second: number) => first * 0x110000 + second;
let read: Equivalences | undefined;

function equivalences(): Equivalences {
  if (read) return read;
  read = { decompositions: new Map(), compositions: new Map(), singletons: new Map() };
  for (const record of `${DECOMPOSITIONS} ${SINGLETONS}`.split(' ')) {
    const [whole, ...parts] = record.split(':').map((digits) => Number.parseInt(digits, 36));
    read.decompositions.set(whole, parts);
    if (parts.length > 1) read.compositions.set(pairKey(parts[0], parts[1]), whole);
    else read.singletons.set(parts[0], [...(read.singletons.get(parts[0]) ?? []), whole]);
  }
  return read;
}

function decomposeOne(codePoint: number): number[] {
  const syllable = codePoint - FIRST_SYLLABLE;
  if (isBelow(LEADINGS * VOWELS * TRAILINGS, syllable)) {
    const open = Math.floor(syllable / TRAILINGS);
    const jamo = [FIRST_LEADING + Math.floor(open / VOWELS), FIRST_VOWEL + (open % VOWELS)];
    return syllable % TRAILINGS ? [...jamo, NO_TRAILING + (syllable % TRAILINGS)] : jamo;
  }
  return equivalences().decompositions.get(codePoint)?.flatMap(decomposeOne) ?? [codePoint];
}

function compose(first: number, second: number): number | undefined {
  const [leading, vowel] = [first - FIRST_LEADING, second - FIRST_VOWEL];
  if (isBelow(LEADINGS, leading) && isBelow(VOWELS, vowel)) {
    return FIRST_SYLLABLE + (leading * VOWELS + vowel) * TRAILINGS;
  }
  const [syllable, trailing] = [first - FIRST_SYLLABLE, second - NO_TRAILING];
  const isOpenSyllable = isBelow(LEADINGS * VOWELS * TRAILINGS, syllable) && syllable % TRAILINGS === 0;
  if (isOpenSyllable && trailing > 0 && trailing < TRAILINGS) return first + trailing;
  return equivalences().compositions.get(pairKey(first, second));
}

/** The characters, other than Hangul, that are made of a letter and marks, each with those parts. */
export const composedCharacters = (): [whole: number, parts: number[]][] =>
  Array.from(equivalences().compositions.values(), (whole) => [whole, decomposeOne(whole)]);

/** Fully decomposed, with the marks in canonical order. */
export function decompose(codePoints: readonly number[]): number[] {
  const parts = codePoints.flatMap(decomposeOne);
  for (let i = 1; i < parts.length; i++) {
    const order = combiningClassOf(parts[i]);
    for (let j = i; order && j && combiningClassOf(parts[j - 1]) > order; j--) {
      [parts[j - 1], parts[j]] = [parts[j], parts[j - 1]];
    }
  }
  return parts;
}

/** The same string for all canonical equivalents of a text. */
export const canonicalKey = (text: string) => String.fromCodePoint(...decompose(codePointsOf(text)));

/** Adds each spelling that starts with `done`. Marks of different classes may swap, and any pair may compose. */
function addEquivalents(done: number[], rest: number[], found: Set<string>): void {
  if (!rest.length) found.add(String.fromCodePoint(...done));
  const passed = new Set<number>();
  for (let i = 0; i < rest.length && found.size < MAX_SPELLINGS; i++) {
    const order = combiningClassOf(rest[i]);
    if (i && !order) break;
    if (passed.has(order)) continue;
    passed.add(order);
    const others = rest.filter((_, other) => other !== i);
    const composed = compose(done[done.length - 1], rest[i]);
    if (composed) addEquivalents([...done.slice(0, -1), composed], others, found);
    addEquivalents([...done, rest[i]], others, found);
    if (!order) break;
  }
}

/** Adds the spellings that have a singleton in place of a character. A set's loop also visits what it adds. */
function addSingletons(found: Set<string>): void {
  for (const spelling of found) {
    const codePoints = codePointsOf(spelling);
    codePoints.forEach((codePoint, i) => {
      for (const singleton of equivalences().singletons.get(codePoint) ?? []) {
        if (found.size < MAX_SPELLINGS)
          found.add(String.fromCodePoint(...codePoints.map((each, at) => (at === i ? singleton : each))));
      }
    });
  }
}

function addEmojiSpellings(codePoints: readonly number[], found: Set<string>): void {
  let spellings = [''];
  for (const codePoint of codePoints) {
    if (codePoint === EMOJI_SELECTOR) continue;
    const character = String.fromCodePoint(codePoint);
    const isOptional = emojiKindOf(codePoint) === 'T' && spellings.length < 8;
    const endings = isOptional ? [character, `${character}\ufe0f`] : [character];
    spellings = spellings.flatMap((start) => endings.map((ending) => start + ending));
  }
  for (const spelling of spellings) found.add(spelling);
}

/** Whether a cluster is an emoji sequence: a flag, a keycap, a skin tone, or emoji joined or asked for as such. */
export const isEmojiSequence = (codePoints: readonly number[]) =>
  codePoints.length > 1 &&
  !codePoints.includes(0xfe0e) &&
  (codePoints[0] < 0x80
    ? codePoints.includes(0x20e3) || codePoints.includes(EMOJI_SELECTOR)
    : !!emojiKindOf(codePoints[0]));

/** Every other spelling of a text, such as `e\u0301` for `é`. */
export function otherSpellings(codePoints: readonly number[]): string[] {
  const found = new Set<string>();
  if (isEmojiSequence(codePoints) && !codePoints.some(combiningClassOf)) addEmojiSpellings(codePoints, found);
  else {
    const parts = decompose(codePoints);
    // First, as the limit may cut the search short.
    found.add(String.fromCodePoint(...parts));
    addEquivalents([], parts, found);
    addSingletons(found);
  }
  found.delete(String.fromCodePoint(...codePoints));
  return [...found].filter((spelling) => codePointsOf(spelling).length <= MAX_CLUSTER_LENGTH);
}
