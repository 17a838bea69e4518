/** Asks the caller's segmenter where the words are, in the scripts that do not show it. */
import { wrong } from '../../font/checks.js';
import { IDEOGRAPHS, syllableRoleAt } from './characters.js';

/** The part of `Intl.Segmenter` that layout uses. */
export interface Segmenter {
  segment(text: string): Iterable<{ readonly segment: string; readonly index?: number }>;
}

/** In some engines `Intl.Segmenter` takes quadratic time, so it gets no more units than this at once. */
const MAX_SEGMENTED = 512;
/** Words that start this near the end of such a part are not trusted, and are segmented again with what follows. */
const OVERLAP = 64;

function wordStartsIn(text: string, segmenter: Segmenter): number[] {
  let end = 0;
  return Array.from(segmenter.segment(text), (word) => {
    const start = word?.index ?? end;
    if (typeof word?.segment !== 'string' || !(start >= end && text.startsWith(word.segment, start))) {
      wrong('segment', word?.segment ?? word, "{ segment, index } for each of the text's words in order");
    }
    end = start + word.segment.length;
    return start;
  });
}

/** The indices where words start and end within the stretches of a paragraph that have no spaces. */
export function findWordEdges(text: string, start: number, end: number, segmenter: Segmenter): Set<number> {
  const edges = new Set<number>();
  const isUnspaced = (index: number) => !!syllableRoleAt(text, index) || IDEOGRAPHS.test(text[index]);
  for (let from = start; from < end; ) {
    let to = from;
    while (to < end && to - from < MAX_SEGMENTED && isUnspaced(to)) to++;
    if (to === from) {
      from++;
      continue;
    }
    const starts = wordStartsIn(text.slice(from, to), segmenter);
    if (to - from === MAX_SEGMENTED) {
      to = from + (starts.find((index) => index >= MAX_SEGMENTED - OVERLAP) ?? MAX_SEGMENTED);
    }
    for (const index of starts) if (from + index < to) edges.add(from + index);
    edges.add(to);
    from = to;
  }
  return edges;
}
