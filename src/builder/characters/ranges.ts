/** Inclusive ranges of code points. */
export type Range = [first: number, last: number];

export const LAST_CODE_POINT = 0x10ffff;

/** Sorted, with neighbours and overlaps joined. */
export function merge(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

/** What is in `ranges` and not in `holes`, merged. */
export function subtract(ranges: Range[], holes: Range[]): Range[] {
  const sortedHoles = merge(holes);
  const rest: Range[] = [];
  let next = 0;
  for (let [first, last] of merge(ranges)) {
    for (; next < sortedHoles.length && sortedHoles[next][0] <= last; next++) {
      const [holeFirst, holeLast] = sortedHoles[next];
      if (holeFirst > first) rest.push([first, holeFirst - 1]);
      first = Math.max(first, holeLast + 1);
      // It may reach into the next range too.
      if (holeLast > last) break;
    }
    if (first <= last) rest.push([first, last]);
  }
  return rest;
}

/** What is in both, merged. */
export const within = (ranges: Range[], bounds: Range[]) => subtract(ranges, subtract(ranges, bounds));

export function codePointsIn(ranges: Range[]): number[] {
  const codePoints: number[] = [];
  for (const [first, last] of ranges) for (let each = first; each <= last; each++) codePoints.push(each);
  return codePoints;
}

export const sizeOf = (ranges: Range[]) => ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);

const hexOf = (codePoint: number) => codePoint.toString(16).toUpperCase().padStart(4, '0');

/** The reverse of `parseRange`. */
export const formatRange = ([first, last]: Range) =>
  `U+${hexOf(first)}${last > first ? `-${hexOf(last)}` : ''}`;

/** One range for each code point of the text. */
export const rangesOf = (text: Iterable<string>): Range[] =>
  Array.from(text, (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    return [codePoint, codePoint];
  });

const RANGE = /^(?:u\+|0x)([\da-f?]{1,6})(?:\s*(?:-|–|\.\.)\s*(?:u\+|0x)?([\da-f]{1,6}))?$/i;

export const looksLikeRange = (text: string) => /^(u\+|0x)/i.test(text);

/** `U+20AC`, `U+0400-04FF` or `U+4??`, as in CSS's `unicode-range`; also with `0x`. */
export function parseRange(text: string): Range {
  const invalid = (cause: string) => new Error(`Invalid character range ${JSON.stringify(text)}: ${cause}`);
  const [, start, end] = RANGE.exec(text) ?? [];
  if (!start || !(end ? /^\w+$/ : /^\w*\?*$/).test(start)) {
    throw invalid('expected one like U+20AC or U+0400-04FF');
  }
  const first = Number.parseInt(start.replaceAll('?', '0'), 16);
  const last = Number.parseInt(end ?? start.replaceAll('?', 'f'), 16);
  if (first > last) throw invalid('it starts after its end');
  if (last > LAST_CODE_POINT) throw invalid('Unicode ends at U+10FFFF');
  return [first, last];
}
