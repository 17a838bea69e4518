/** Tells of words that a face shapes otherwise than their baked clusters, set side by side, will draw. */
import { JOINED_TO_NEXT, JOINED_TO_PREVIOUS, JOINS_NEXT, JOINS_PREVIOUS, MARK } from '../../font/model.js';
import { splitClusters } from '../characters/text-characters.js';
import { wordsOfKind } from '../characters/words.js';
import type { Strike } from '../rasterizer.js';
import type { StoredGlyph } from './glyph-store.js';
import type { Piece } from './shaper.js';
import { factsOf } from './text-facts.js';

/** Clusters in the longest ligature that is looked for. */
const MAX_JOINED = 8;
/** The letters of each script that are tried in pairs. The common ones come first in Unicode. */
const MAX_SAMPLE_LETTERS = 48;
/** The one ligature of more than two letters that most Arabic fonts have. */
const ALLAH = '\u0627\u0644\u0644\u0647';

/** The glyphs that the runtime picks for a word; undefined if the font lacks one of its clusters. */
function piecesOf(word: string, found: Map<string, StoredGlyph>): Piece[] | undefined {
  const clusters = [...splitClusters(word)];
  const pieces: Piece[] = [];
  for (let start = 0, end = 0; start < clusters.length; start = end) {
    end = Math.min(start + MAX_JOINED, clusters.length);
    while (end > start && !found.has(clusters.slice(start, end).join(''))) end--;
    if (end === start) return undefined;
    const text = clusters.slice(start, end).join('');
    const previous = pieces.at(-1);
    const isJoined =
      previous && factsOf(previous.text).traits & JOINS_NEXT && factsOf(text).traits & JOINS_PREVIOUS;
    if (isJoined) previous.form |= JOINED_TO_NEXT;
    pieces.push({ text, form: isJoined ? JOINED_TO_PREVIOUS : 0 });
  }
  return pieces;
}

/** Stand-ins for the words that letters asked for by a script's name or a range will be made to spell. */
export function sampleWords(
  found: Map<string, StoredGlyph>,
  words: readonly string[],
  syllables: readonly string[] = [],
): string[] {
  const inWords = new Set(words.join(''));
  const byScript = new Map<string, string[]>();
  for (const text of wordsOfKind('shaped', [...found.keys()]).sort()) {
    const { codePoints, script, traits } = factsOf(text);
    if (codePoints.length > 1 || traits & MARK || inWords.has(text)) continue;
    const letters = byScript.get(script) ?? [];
    if (letters.length < MAX_SAMPLE_LETTERS) byScript.set(script, [...letters, text]);
  }
  return [...byScript].flatMap(([script, letters]) => {
    // Those of the first consonant show every mark.
    const marked = syllables.filter((syllable) => syllable[0] === letters[0]);
    const pairs = letters.flatMap((letter) => [
      ...letters.map((next) => letter + next),
      ...marked.flatMap((syllable) => [letter + syllable, syllable + letter]),
    ]);
    return script === 'Arab' ? [ALLAH, ...pairs] : pairs;
  });
}

/** One sentence for each face that does so, with the first such word. */
export function contextNotices(words: readonly string[], found: Map<string, StoredGlyph>): string[] {
  const examples = new Map<Strike, string>();
  for (const word of words) {
    const pieces = piecesOf(word, found) ?? [];
    const strikes = new Set(pieces.map(({ text }) => found.get(text)?.strike));
    const [strike] = strikes;
    if (!strike || strikes.size > 1 || examples.has(strike)) continue;
    if (strike.shaper?.dependsOnContext(pieces)) examples.set(strike, word);
  }
  return Array.from(
    examples,
    ([{ family }, word]) =>
      `${family} shapes some words as a whole, such as ${word}. A built font draws them cluster by cluster, without those refinements; addFontFace shapes whole words.`,
  );
}
