import type { HarfBuzzFont } from '../harfbuzz.js';
import { LayoutTable } from '../layout-table.js';

/** Types of GPOS lookup. */
const [CONTEXTUAL, CHAINED_CONTEXTUAL, EXTENSION] = [7, 8, 9];

/** Whether the font's `kern` feature has rules that look at more than a pair of glyphs. */
export function kernsByContext(font: HarfBuzzFont): boolean {
  const bytes = font.tableView('GPOS');
  if (!bytes) return false;
  const table = new LayoutTable('GPOS', bytes);
  const [features, lookups] = [table.follow(0, 6), table.follow(0, 8)];
  const typeOf = (index: number) => {
    const lookup = table.follow(lookups, 2 + 2 * index);
    const type = table.uint16(lookup);
    return type === EXTENSION ? table.uint16(table.follow(lookup, 6) + 2) : type;
  };
  const isContextual = (index: number) => [CONTEXTUAL, CHAINED_CONTEXTUAL].includes(typeOf(index));
  return table
    .featureTags()
    .some((tag, i) => tag === 'kern' && table.list(table.follow(features, 6 + 6 * i) + 4).some(isContextual));
}
