import type { FaceSource } from '../font-job.js';
import type { Typeface } from '../rasterizer.js';

const LATIN_ALPHABET = Array.from({ length: 26 }, (_, i) => 0x61 + i);

/**
 * The indices of a job's faces, with the subsets of each face sorted, so that their order in the spec changes nothing. Subsets overlap, and
 * glyphs kern only within one, so the Latin one has to come first: another may hold an `A` and no `V`.
 */
export function subsetOrder(faces: readonly FaceSource[], typefaces: readonly Typeface[]): number[] {
  const rankOf = (index: number) =>
    LATIN_ALPHABET.every((letter) => typefaces[index].has(letter)) ? '' : `${faces[index].file}`;
  const byRank = (a: number, b: number) => (rankOf(a) < rankOf(b) ? -1 : Number(rankOf(a) > rankOf(b)));
  // The subsets of a face trade places among themselves, and every other face stays where it is.
  const waiting = new Map<string, number[]>();
  return faces.map(({ family, subsetOf }, index) => {
    if (subsetOf === undefined) return index;
    const key = JSON.stringify([family, subsetOf]);
    const isSibling = (other: number) => faces[other].family === family && faces[other].subsetOf === subsetOf;
    const siblings = waiting.get(key) ?? [...faces.keys()].filter(isSibling).sort(byRank);
    waiting.set(key, siblings);
    return siblings.shift() as number;
  });
}
