/** Finds the words that a face shapes as a whole, so that their baked clusters, set side by side, look different. */
import {
  JOINED_TO_NEXT,
  JOINED_TO_PREVIOUS,
  JOINS_NEXT,
  JOINS_PREVIOUS,
  MARK,
  STANDS_ALONE,
} from '../../font/model.js';
import { isMisspelt } from '../characters/syllables.js';
import { splitClusters } from '../characters/text-characters.js';
import { wordsOfKind } from '../characters/words.js';
import type { CharacterSet } from '../font-job.js';
import type { Strike } from '../rasterizer.js';
import type { StoredGlyph } from './glyph-store.js';
import type { ClusterForm } from './shaper.js';
import { factsOf } from './text-facts.js';

type Found = ReadonlyMap<string, StoredGlyph>;

/** Clusters in the longest ligature that is looked for. */
const MAX_JOINED = 8;
/** The letters of each script that are tried in pairs. The common ones come first in Unicode. */
const MAX_SAMPLE_LETTERS = 48;
/** Allah and lillah, the only ligatures of more than two letters that most Arabic fonts have. */
const ARABIC_WORD_LIGATURES = ['\u0627\u0644\u0644\u0647', '\u0644\u0644\u0647'];

/** The glyphs that the runtime picks for a word; undefined if the font lacks one of its clusters. */
function clusterFormsOf(word: string, found: Found): ClusterForm[] | undefined {
  const clusters = [...splitClusters(word)];
  const isBaked = (text: string) => found.has(text) && !((found.get(text)?.glyph.traits ?? 0) & STANDS_ALONE);
  const forms: ClusterForm[] = [];
  for (let start = 0, end = 0; start < clusters.length; start = end) {
    end = Math.min(start + MAX_JOINED, clusters.length);
    while (end > start && !isBaked(clusters.slice(start, end).join(''))) end--;
    if (end === start) return undefined;
    const text = clusters.slice(start, end).join('');
    const previous = forms.at(-1);
    const isJoined =
      previous && factsOf(previous.text).traits & JOINS_NEXT && factsOf(text).traits & JOINS_PREVIOUS;
    if (isJoined) previous.form |= JOINED_TO_NEXT;
    forms.push({ text, form: isJoined ? JOINED_TO_PREVIOUS : 0 });
  }
  return forms;
}

/** The strike that has all of a word's clusters, if it shapes the word as a whole and the font has no glyph for it. */
function strikeShapingWhole(word: string, found: Found, passedOver: (strike: Strike) => boolean) {
  const forms = (!found.has(word) && clusterFormsOf(word, found)) || [];
  const [strike, ...others] = new Set(forms.map(({ text }) => found.get(text)?.strike));
  if (!strike || others.length || passedOver(strike)) return undefined;
  return strike.shaper?.dependsOnContext(forms) ? strike : undefined;
}

/** Under `calt`: the words of the given text, and Arabic's word ligatures, that need a glyph of their own. */
export const wholeWordsAmong = (found: Found, words?: readonly string[]) =>
  [...wordsOfKind('shaped', words), ...ARABIC_WORD_LIGATURES].filter((word) =>
    strikeShapingWhole(word, found, ({ shaper }) => !shaper?.isContextual),
  );

/** The given text's words. Letters from a script's name or a range come with no words, so pairs of them are added. */
export function wordsToCheck(found: Found, { words: given, syllables = [] }: CharacterSet): string[] {
  const words = wordsOfKind('shaped', given);
  const inWords = new Set(words.join(''));
  const byScript = new Map<string, string[]>();
  for (const text of wordsOfKind('shaped', [...found.keys()]).sort()) {
    const { codePoints, script, traits } = factsOf(text);
    if (codePoints.length > 1 || traits & MARK || inWords.has(text)) continue;
    const letters = byScript.get(script) ?? [];
    if (letters.length < MAX_SAMPLE_LETTERS) byScript.set(script, [...letters, text]);
  }
  const samples = [...byScript].flatMap(([script, letters]) => {
    // The syllables of one consonant hold every mark.
    const marked = syllables.filter((syllable) => syllable[0] === letters[0]);
    const pairs = letters.flatMap((letter) => [
      ...letters.map((next) => letter + next),
      ...marked.flatMap((syllable) => [letter + syllable, syllable + letter]),
    ]);
    return script === 'Arab' ? [...ARABIC_WORD_LIGATURES, ...pairs] : pairs;
  });
  return [...words, ...samples.filter((sample) => !isMisspelt(sample))];
}

/** One notice for each face that shapes some of the words as a whole. It names the first of them. */
export function wholeWordNotices(words: readonly string[], found: Found): string[] {
  const examples = new Map<Strike, string>();
  for (const word of words) {
    const strike = strikeShapingWhole(word, found, (each) => examples.has(each));
    if (strike) examples.set(strike, word);
  }
  return Array.from(
    examples,
    ([{ family }, word]) =>
      `${family} shapes some words as a whole, such as ${word}, but they will be drawn cluster by cluster. To bake them whole, give them in "characters" as { text } or { file }, with "features": ["calt"]; or use addFontFace.`,
  );
}
