/** The other ways to write a character or cluster: its canonical equivalents, and emoji with or without U+FE0F. */
import { MAX_CLUSTER_LENGTH } from '../limits.js';
import { codePointsOf, combiningClassOf, emojiKindOf } from './properties.js';
import { DECOMPOSITIONS } from './tables.js';

const EMOJI_SELECTOR = 0xfe0f;
/** The metrics file holds 64 aliases of a glyph. */
const MAX_SPELLINGS = 48;

const decompositions = new Map<number, [first: number, second: number]>();
const compositions = new Map<number, number>();
const pairKey = (first: number, second: number) => first * 0x110000 + second;

function readDecompositions(): void {
  for (const record of DECOMPOSITIONS.split(' ')) {
    const [whole, first, second] = record.split(':').map((digits) => Number.parseInt(digits, 36));
    decompositions.set(whole, [first, second]);
    compositions.set(pairKey(first, second), whole);
  }
}

function decomposeOne(codePoint: number): number[] {
  // Hangul syllables decompose by arithmetic: The Unicode Standard, section 3.12.
  const syllable = codePoint - 0xac00;
  if (syllable >= 0 && syllable < 11172) {
    const jamo = [0x1100 + Math.floor(syllable / 588), 0x1161 + Math.floor((syllable % 588) / 28)];
    return syllable % 28 ? [...jamo, 0x11a7 + (syllable % 28)] : jamo;
  }
  if (!decompositions.size) readDecompositions();
  return decompositions.get(codePoint)?.flatMap(decomposeOne) ?? [codePoint];
}

/** Fully decomposed, with the marks in canonical order. */
function decompose(codePoints: readonly number[]): number[] {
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
    const others = rest.toSpliced(i, 1);
    const composed = compositions.get(pairKey(done[done.length - 1], rest[i]));
    if (composed) addEquivalents([...done.slice(0, -1), composed], others, found);
    addEquivalents([...done, rest[i]], others, found);
    if (!order) break;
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
  const parts = codePoints.length === 1 && codePoints[0] < 0xc0 ? codePoints : decompose(codePoints);
  if (parts.length === 1) return [];
  const found = new Set<string>();
  if (isEmojiSequence(codePoints)) addEmojiSpellings(codePoints, found);
  else addEquivalents([], [...parts], found);
  found.delete(String.fromCodePoint(...codePoints));
  return [...found].filter((spelling) => codePointsOf(spelling).length <= MAX_CLUSTER_LENGTH);
}
