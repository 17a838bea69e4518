/**
 * Shapes a text from a cache of words, and gives what HarfBuzz would for the whole. Each word is shaped with the
 * spaces on both sides, so that neighbours share one, which gets the kerning of both:
 *
 *     |To·|          where a rule of the font looks across a space, as in Nastaliq,
 *        |·be·|      the words on its two sides are shaped together
 *           |·or|
 */
import { splitGraphemes } from '../font/unicode/graphemes.js';
import type { FontChain, Shaper } from '../text/font-chain.js';
import { type ReadyGlyph, readyGlyph } from '../text/ready-font.js';
import type { Run } from '../text/run.js';
import { Cache } from './cache.js';
import type { ShapingOptions } from './face-file.js';
import { SPACE, shapeWord, type Word } from './shape-word.js';

/** In UTF-16 units. Longer text with no space is shaped in parts. */
const MAX_WORD_LENGTH = 4096;
/** Longer words and phrases seldom come again. */
const MAX_CACHED_LENGTH = 256;
/** How much of a long word is tried first. */
const HEAD_LENGTH = 64;
/** Of joining words into phrases. After that the whole text is shaped as one, which keeps the work linear. */
const MAX_ROUNDS = 3;
/** Estimates, for the cache. */
const WORD_BYTES = 400;
const UNIT_BYTES = 20;
const GLYPH_BYTES = 300;

/** A chain with one choice of options. */
interface Context extends ShapingOptions {
  chain: FontChain;
}

const contexts = new WeakMap<FontChain, Context[]>();
const words = new Cache<Word>();
/** For each glyph of a space: its copies with other advances. */
const kernedSpaces = new Cache<ReadyGlyph>();

function contextOf(chain: FontChain, hasKerning: boolean, hasLigatures: boolean): Context {
  let list = contexts.get(chain);
  if (!list) {
    list = [];
    contexts.set(chain, list);
  }
  const index = (hasKerning ? 1 : 0) + (hasLigatures ? 2 : 0);
  list[index] ??= { chain, hasKerning, hasLigatures };
  return list[index];
}

function wordOf(context: Context, text: string): Word {
  const known = words.of(context).get(text);
  if (known) return known;
  if (text.length > MAX_CACHED_LENGTH) return shapeWord(context.chain, text, context);
  // A copy, since a slice can keep the whole of a long text alive.
  const name = text.split('').join('');
  return words.set(
    context,
    name,
    shapeWord(context.chain, name, context),
    WORD_BYTES + UNIT_BYTES * name.length,
  );
}

/** The index after the first space past `start`, or else `limit`. */
function afterSpace(text: string, start: number, limit: number): number {
  for (let index = start + 1; index < limit; index++) if (text.charCodeAt(index) === SPACE) return index + 1;
  return limit;
}

/** Text with no space for a long way. Built fonts may draw most of it, and then ask again at each of its characters. */
function longWordAt(context: Context, text: string, start: number, end: number): Word {
  const head = wordOf(context, text.slice(start, start + HEAD_LENGTH));
  if (head.length < HEAD_LENGTH / 2) return head;
  let to = afterSpace(text, start, Math.min(end, start + MAX_WORD_LENGTH));
  if (to < end && text.charCodeAt(to - 1) !== SPACE) {
    // The limit may have cut the last cluster.
    to -= (Array.from(splitGraphemes(text.slice(to - MAX_CACHED_LENGTH, to))).pop() as string).length;
  }
  return wordOf(context, text.slice(start, to));
}

/** The word at `start`, with the space that ends it. */
function wordAt(context: Context, text: string, start: number, end: number): Word {
  const to = afterSpace(text, start, Math.min(end, start + MAX_CACHED_LENGTH));
  const isWhole = to === end || text.charCodeAt(to - 1) === SPACE;
  return isWhole ? wordOf(context, text.slice(start, to)) : longWordAt(context, text, start, end);
}

/** Digits and punctuation take the script of the words beside them, and are shaped as Latin by themselves. */
const lendsScript = (a: string, b: string) => (!a || !b) && a !== b && (a || b) !== 'Latn';

function kerned(space: ReadyGlyph, kerning: number): ReadyGlyph {
  const name = `${kerning}`;
  const known = kernedSpaces.of(space).get(name);
  if (known) return known;
  const copy = readyGlyph({ ...space, advance: space.advance + kerning }, space.font);
  copy.design = space.design;
  return kernedSpaces.set(space, name, copy, GLYPH_BYTES);
}

/** With `sharesSpace`, the word's first space is the run's last glyph already. */
function appendWord(run: Run, word: Word, start: number, sharesSpace: boolean): void {
  const { glyphs, starts } = run;
  let { count } = run;
  if (sharesSpace && word.leadingKerning) glyphs[count - 1] = kerned(glyphs[count - 1], word.leadingKerning);
  for (let i = sharesSpace ? 1 : 0; i < word.glyphs.length; i++) {
    glyphs[count] = word.glyphs[i];
    starts[count++] = start + word.starts[i];
  }
  run.count = count;
  run.traits |= word.traits;
}

/** The words from `start`, each shaped by itself, as far as the first that font files do not draw whole. */
function wordsFrom(context: Context, text: string, start: number, end: number): Word[] {
  const list: Word[] = [];
  for (let from = start; ; ) {
    const word = wordAt(context, text, from, end);
    const to = from + word.text.length;
    list.push(word);
    if (to === end || from + word.length < to || text.charCodeAt(to - 1) !== SPACE) return list;
    from = to - 1;
  }
}

const dependsAcross = (word: Word, next: Word) =>
  word.needsNext || next.needsPrevious || lendsScript(word.script, next.script);

const asPhrase = (context: Context, [first, ...rest]: Word[]) =>
  rest.length ? wordOf(context, first.text + rest.map(({ text }) => text.slice(1)).join('')) : first;

/** Shapes neighbours together where they depend on each other. A rule that then matches may look further still. */
function joinDependent(context: Context, list: Word[], rounds = MAX_ROUNDS): Word[] {
  const startsPhrase = (word: Word, i: number) => !i || !dependsAcross(list[i - 1], word);
  if (list.every(startsPhrase)) return list;
  if (!rounds) return [asPhrase(context, list)];
  const phrases: Word[][] = [];
  list.forEach((word, i) => {
    if (startsPhrase(word, i)) phrases.push([word]);
    else phrases[phrases.length - 1].push(word);
  });
  return joinDependent(
    context,
    phrases.map((phrase) => asPhrase(context, phrase)),
    rounds - 1,
  );
}

export const shapeText: Shaper = (run, chain, text, start, end, spacing) => {
  const context = contextOf(chain, spacing?.isKerningEnabled ?? true, !spacing?.letterSpacing);
  let reached = start;
  for (const word of joinDependent(context, wordsFrom(context, text, start, end))) {
    const sharesSpace = reached > start;
    const from = sharesSpace ? reached - 1 : start;
    appendWord(run, word, from, sharesSpace);
    reached = Math.max(reached, from + word.length);
    if (word.length < word.text.length) break;
  }
  return reached;
};
