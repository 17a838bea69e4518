/** The Unicode bidirectional algorithm, UAX #9. */
import bidiJs, { type Bidi, type BidiCharTypeName } from 'bidi-js';
import type { Direction } from './model.js';

// The package's types describe a CommonJS module; what is bundled is its ES module.
const bidi = (bidiJs as unknown as () => Bidi)();

/** The blocks of right-to-left scripts, and the controls that can turn other text around. */
const MAY_TURN = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;

export const needsBidi = (text: string, direction: Direction) => direction === 'rtl' || MAY_TURN.test(text);

/** A character for each class of which several in a row resolve as one does. */
const SAMPLES: Partial<Record<BidiCharTypeName, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '1',
  AN: '\u0661',
  ET: '%',
  NSM: '\u0300',
  BN: '\u200b',
  S: '\t',
  WS: ' ',
  ON: '!',
};
const LETTERS = `${SAMPLES.L}${SAMPLES.R}${SAMPLES.AL}`;
const BLANKS = `${SAMPLES.S}${SAMPLES.WS}${SAMPLES.BN}`;
const CONTROLS = /[\u202a-\u202e\u2066-\u2069]/;
const MAX_NUMBERS = 32;
const MAX_KEPT = 8192;

interface Sample {
  character: string;
  merges: boolean;
}
const samples = new Map<number, Sample>();

function sampleOf(codePoint: number): Sample {
  let sample = samples.get(codePoint);
  if (!sample) {
    const own = String.fromCodePoint(codePoint);
    const isBracket = bidi.openingToClosingBracket(own) ?? bidi.closingToOpeningBracket(own);
    const shared = isBracket ? undefined : SAMPLES[bidi.getBidiCharTypeName(own)];
    sample = { character: shared ?? own, merges: !!shared };
    if (samples.size > MAX_KEPT) samples.clear();
    samples.set(codePoint, sample);
  }
  return sample;
}

/**
 * A shorter text that resolves alike, with one character for each stretch of a class, and where each starts.
 * The library reads by UTF-16 unit, so by itself it would take an emoji for two left-to-right letters.
 */
function summarize(text: string, direction: Direction): { summary: string; starts: number[] } {
  const characters: string[] = [];
  const starts: number[] = [];
  let letter = direction === 'auto' ? undefined : SAMPLES[direction === 'rtl' ? 'R' : 'L'];
  let numbers = 0;
  for (let index = 0, previous = ''; index < text.length; ) {
    const codePoint = text.codePointAt(index) as number;
    const { character, merges } = sampleOf(codePoint);
    if (!merges || character !== previous) {
      if (!merges && CONTROLS.test(character)) letter = undefined;
      else if (LETTERS.includes(character)) [letter, numbers] = [character, 0];
      else if (character === SAMPLES.EN && letter && ++numbers % MAX_NUMBERS === 0) {
        // From each number the library walks back to a letter. Repeating that letter inside a number
        // changes no level, and keeps the time linear in a long table of figures.
        characters.push(character, letter);
        starts.push(index, index);
      }
      let start = index;
      // Blanks before a tab take its level. Left apart, the library would walk back over them from each tab.
      while (character === SAMPLES.S && BLANKS.includes(characters.at(-1) ?? 'none')) {
        characters.pop();
        start = starts.pop() as number;
      }
      characters.push(character);
      starts.push(start);
    }
    previous = character;
    index += codePoint > 0xffff ? 2 : 1;
  }
  return { summary: characters.join(''), starts };
}

/** A paragraph's own level, and that of each of its units. */
export function resolveLevels(text: string, direction: Direction): { level: number; levels: Uint8Array } {
  const { summary, starts } = summarize(text, direction);
  const resolved = bidi.getEmbeddingLevels(summary, direction);
  const levels = new Uint8Array(text.length);
  for (let i = 0, index = 0; i < starts.length; i++) {
    for (const end = starts[i + 1] ?? text.length; index < end; index++) levels[index] = resolved.levels[i];
  }
  return { level: resolved.paragraphs[0]?.level ?? +(direction === 'rtl'), levels };
}

/** Items from left to right, by rule L2: from the highest level down, each stretch at or above it turns. */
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

/** What a character such as `(` shows as in right-to-left text, if that differs. */
export const mirrorOf = (character: string) => bidi.getMirroredCharacter(character);
