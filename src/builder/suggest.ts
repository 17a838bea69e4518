const MAX_SUGGESTIONS = 3;
/** Longer words are unlikely to be typos, and comparing them takes quadratic time. */
const MAX_WORD_LENGTH = 200;

const simplify = (word: string) => word.toLowerCase().replace(/[\s_-]/g, '');

/** Insertions, deletions, replacements and swaps of neighbours: the optimal string alignment distance. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        row[j - 1] + 1,
        rows[i - 1][j] + 1,
        rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/**
 * Up to three candidates that `word` may be a typo for, best first. Case, spaces and hyphens count for nothing.
 *
 * @example
 * nearest('famlies', ['families', 'sizes']); // ['families']
 */
export function nearest(word: string, candidates: Iterable<string>): string[] {
  const wanted = simplify(word);
  if (!wanted || wanted.length > MAX_WORD_LENGTH) return [];
  const allowed = Math.max(1, Math.round(wanted.length / 3));
  return [...new Set(candidates)]
    .flatMap((name) => {
      const other = simplify(name).slice(0, MAX_WORD_LENGTH);
      const distance = editDistance(wanted, other);
      const isPart =
        Math.min(wanted.length, other.length) >= 3 && (other.includes(wanted) || wanted.includes(other));
      return distance <= allowed || isPart ? [{ name, distance }] : [];
    })
    .sort((a, b) => a.distance - b.distance)
    .filter(({ distance }, _, [best]) => distance <= 2 * best.distance)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ name }) => name);
}

/** A sentence to end an error with, such as ` Did you mean "latin"?`; empty when nothing is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const names = nearest(word, candidates).map((name) => JSON.stringify(name));
  return names.length ? ` Did you mean ${names.join(' or ')}?` : '';
}
