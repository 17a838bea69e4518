/** Characters while they are being gathered, and the step that makes a `CharacterSet` of them. */
import { composedCharacters } from '../../font/unicode/spellings.js';
import type { CharacterSet } from '../font-job.js';
import { codePointsIn, merge, type Range, rangesOf, subtract, within } from './ranges.js';

export interface Selection {
  required: Range[];
  optional: Range[];
  clusters: string[];
  syllables: string[];
  icons: string[];
  words: string[];
}

export const select = (parts: Partial<Selection>): Selection => ({
  required: [],
  optional: [],
  clusters: [],
  syllables: [],
  icons: [],
  words: [],
  ...parts,
});

/** Controls, line ends and surrogates, and the format characters that text passes over. */
const NEVER_GLYPHS: Range[] = [
  [0, 0x1f],
  [0x7f, 0x9f],
  [0x34f, 0x34f],
  [0x61c, 0x61c],
  [0x200b, 0x200f],
  [0x2028, 0x202e],
  [0x2060, 0x206f],
  [0xd800, 0xdfff],
  [0xfe00, 0xfe0f],
  [0xfeff, 0xfeff],
  [0xe0000, 0xe0fff],
];

/** The accents of Latin, Greek and Cyrillic, and the voicing marks of kana. */
const COMBINING_MARKS: Range[] = [
  [0x300, 0x36f],
  [0x3099, 0x309a],
];

export function canBeGlyph(character: string): boolean {
  const codePoint = character.codePointAt(0) ?? 0;
  return !NEVER_GLYPHS.some(([first, last]) => codePoint >= first && codePoint <= last);
}

export const unite = (selections: Selection[]): Selection => ({
  required: selections.flatMap(({ required }) => required),
  optional: selections.flatMap(({ optional }) => optional),
  clusters: selections.flatMap(({ clusters }) => clusters),
  syllables: selections.flatMap(({ syllables }) => syllables),
  icons: selections.flatMap(({ icons }) => icons),
  words: selections.flatMap(({ words }) => words),
});

/** A cluster goes when it is excluded itself, or when one of its characters is. */
export function exclude(selection: Selection, excluded: Selection): Selection {
  const holes = subtract([...excluded.required, ...excluded.optional], NEVER_GLYPHS);
  const named = new Set([...excluded.clusters, ...excluded.icons]);
  const parts = rangesOf(new Set([...selection.clusters, ...selection.syllables].join('')));
  const keptParts = new Set(codePointsIn(subtract(parts, holes)));
  const isKept = (cluster: string) =>
    !named.has(cluster) && rangesOf(cluster).every(([part]) => keptParts.has(part));
  return {
    required: subtract(selection.required, holes),
    optional: subtract(selection.optional, holes),
    clusters: selection.clusters.filter(isKept),
    syllables: selection.syllables.filter(isKept),
    icons: selection.icons.filter((icon) => !named.has(icon)),
    words: selection.words,
  };
}

/** Adds the composed characters, such as `é`, whose letter and marks are all selected. */
export function withComposed(selection: Selection): Selection {
  const marks = new Set(codePointsIn(within(selection.required, COMBINING_MARKS)));
  if (!marks.size) return selection;
  const ranges = merge([...selection.required, ...selection.optional]);
  const isSelected = (codePoint: number) =>
    ranges.some(([first, last]) => codePoint >= first && codePoint <= last);
  const composed = composedCharacters()
    .filter(([, [letter, ...rest]]) => isSelected(letter) && rest.every((mark) => marks.has(mark)))
    .map(([whole]): Range => [whole, whole]);
  return { ...selection, optional: [...selection.optional, ...composed] };
}

const sorted = (texts: string[]) => [...new Set(texts)].sort();

/** A cluster's own characters come along where the face has them, so that they also draw alone. */
export function toCharacterSet({
  required,
  optional,
  clusters,
  syllables,
  icons,
  words,
}: Selection): CharacterSet {
  const parts = rangesOf(new Set(clusters.join('')));
  return {
    required: codePointsIn(subtract(required, NEVER_GLYPHS)),
    optional: subtract([...optional, ...parts], [...NEVER_GLYPHS, ...required]),
    clusters: sorted(clusters),
    syllables: sorted(syllables),
    icons: sorted(icons),
    words: sorted(words),
  };
}
