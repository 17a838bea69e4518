import { splitGraphemes } from 'unicode-segmenter/grapheme';
import { MAX_CLUSTER_LENGTH } from '../../font/limits.js';
import { rangesOf } from './ranges.js';
import { canBeGlyph, type Selection } from './selection.js';

const SOFT_HYPHEN = '\xad';
/** A letter and the joiners after it, as in Persian: they change its form, and make no new glyph. */
const LETTER_AND_JOINERS = /^.[\u200c\u200d]+$/su;

/** The characters and grapheme clusters of a text, and what draws in place of its tabs and soft hyphens. */
export const selectText = (text: string) => selectGraphemes(new Set(splitGraphemes(text)));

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
  const standIns =
    (characters.delete(SOFT_HYPHEN) ? '-' : '') +
    ([...'\t\xa0'].some((each) => characters.has(each)) ? ' ' : '');
  return { required: rangesOf(characters), optional: rangesOf(standIns), clusters };
}
