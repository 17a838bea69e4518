import { formatRange } from './characters/ranges.js';

const MAX_SHOWN = 100;

export const codeOf = (codePoint: number) => formatRange([codePoint, codePoint]);
const codePointsOf = (text: string) => Array.from(text, (character) => character.codePointAt(0) as number);

/** Controls and direction marks would garble a terminal, so they show by their code alone. */
function withText(text: string): string {
  const codes = codePointsOf(text).map(codeOf).join(' ');
  return /^[\p{C}\p{Z}\p{M}]/u.test(text) ? codes : `${codes} (${text})`;
}

/** Characters by their full code points, with long runs as ranges: `U+4E00-4E2F, U+25555 (𥕕)`. */
export function listCharacters(texts: Iterable<string>): string {
  const singles: number[] = [];
  const clusters: string[] = [];
  for (const text of new Set(texts)) {
    const codePoints = codePointsOf(text);
    if (codePoints.length === 1) singles.push(codePoints[0]);
    else clusters.push(text);
  }
  singles.sort((a, b) => a - b);

  const items: string[] = [];
  for (let first = 0, last = 0; first < singles.length; first = ++last) {
    while (singles[last + 1] === singles[last] + 1) last++;
    const run = singles.slice(first, last + 1);
    if (run.length > 4) items.push(formatRange([singles[first], singles[last]]));
    else items.push(...run.map((codePoint) => withText(String.fromCodePoint(codePoint))));
  }
  const all = items.concat(clusters.sort().map(withText));
  return all.slice(0, MAX_SHOWN).join(', ') + (all.length > MAX_SHOWN ? ' and more' : '');
}

export const plural = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const missingNotice = (family: string, missing: ReadonlySet<string>) =>
  `${family} lacks ${plural(missing.size, 'character')}, left out: ${listCharacters(missing)}`;
