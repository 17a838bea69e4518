/** Characters while they are being gathered, and the step that makes a `CharacterSet` of them. */
import type { CharacterSet } from '../font-job.js';
import { codePointsIn, type Range, rangesOf, subtract } from './ranges.js';

export interface Selection {
  required: Range[];
  optional: Range[];
  clusters: string[];
}

export const select = (parts: Partial<Selection>): Selection => ({
  required: [],
  optional: [],
  clusters: [],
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

export function canBeGlyph(character: string): boolean {
  const codePoint = character.codePointAt(0) ?? 0;
  return !NEVER_GLYPHS.some(([first, last]) => codePoint >= first && codePoint <= last);
}

export const unite = (selections: Selection[]): Selection => ({
  required: selections.flatMap(({ required }) => required),
  optional: selections.flatMap(({ optional }) => optional),
  clusters: selections.flatMap(({ clusters }) => clusters),
});

/** A cluster goes when it is excluded itself, or when one of its characters is. */
export function exclude(selection: Selection, excluded: Selection): Selection {
  const holes = subtract([...excluded.required, ...excluded.optional], NEVER_GLYPHS);
  const clusters = new Set(excluded.clusters);
  const keptParts = new Set(codePointsIn(subtract(rangesOf(new Set(selection.clusters.join(''))), holes)));
  return {
    required: subtract(selection.required, holes),
    optional: subtract(selection.optional, holes),
    clusters: selection.clusters.filter(
      (cluster) => !clusters.has(cluster) && rangesOf(cluster).every(([part]) => keptParts.has(part)),
    ),
  };
}

/** A cluster's own characters come along where the face has them, so that they also draw alone. */
export function toCharacterSet({ required, optional, clusters }: Selection): CharacterSet {
  const parts = rangesOf(new Set(clusters.join('')));
  return {
    required: codePointsIn(subtract(required, NEVER_GLYPHS)),
    optional: subtract([...optional, ...parts], [...NEVER_GLYPHS, ...required]),
    clusters: [...new Set(clusters)].sort(),
  };
}
