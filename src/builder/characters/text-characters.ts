import { MAX_CLUSTER_LENGTH } from '../../font/limits.js';
import { splitGraphemes } from '../../font/unicode/graphemes.js';
import { rangesOf } from './ranges.js';
import { canBeGlyph, type Selection, select } from './selection.js';
import { wordsIn } from './words.js';

const SOFT_HYPHEN = '\xad';
/** A letter and the joiners after it, as in Persian: they change its form, and make no new glyph. */
const LETTER_AND_JOINERS = /^.[\u200c\u200d]+$/su;

/** Where Unicode ends a grapheme at a virama that fonts fuse across: in Gurmukhi, Kannada, Sinhala and Tamil. */
const SPLIT_CONJUNCT =
  /\u0a4d [\u0a15-\u0a39]|\u0ccd\u200d? [\u0c95-\u0cb9]|\u0dca\u200d [\u0d9a-\u0dc6]|\u0b95\u0bcd \u0bb7|[\u0bb6\u0bb8]\u0bcd \u0bb0\u0bc0/;
const VIRAMAS = /[\u0a4d\u0bcd\u0ccd\u0dca]/;

function* fuseConjuncts(graphemes: Iterable<string>): Generator<string> {
  let cluster = '';
  for (const grapheme of graphemes) {
    if (cluster && !SPLIT_CONJUNCT.test(`${cluster.slice(-2)} ${grapheme}`)) {
      yield cluster;
      cluster = '';
    }
    cluster += grapheme;
  }
  yield cluster;
}

/** A text's grapheme clusters, with its conjuncts whole. */
export const splitClusters = (text: string): Iterable<string> =>
  VIRAMAS.test(text) ? fuseConjuncts(splitGraphemes(text)) : splitGraphemes(text);

/** The characters and grapheme clusters of a text, and what draws in place of its tabs and soft hyphens. */
export const selectText = (text: string): Selection => ({
  ...selectGraphemes(new Set(splitClusters(text))),
  words: wordsIn(text),
});

export function selectGraphemes(graphemes: ReadonlySet<string>): Selection {
  const characters = new Set<string>();
  const clusters: string[] = [];
  for (const grapheme of graphemes) {
    const parts = [...grapheme];
    const isCluster =
      parts.length > 1 &&
      parts.length <= MAX_CLUSTER_LENGTH &&
      canBeGlyph(parts[0]) &&
      !LETTER_AND_JOINERS.test(grapheme);
    if (isCluster) clusters.push(grapheme);
    else for (const part of parts) characters.add(part);
  }
  const substitutes =
    (characters.delete(SOFT_HYPHEN) ? '-' : '') +
    ([...'\t\xa0'].some((each) => characters.has(each)) ? ' ' : '');
  return select({ required: rangesOf(characters), optional: rangesOf(substitutes), clusters });
}
