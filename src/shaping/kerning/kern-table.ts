/** The `kern` table of fonts from before OpenType, which this build of HarfBuzz passes over. */
import type { HarfBuzzFont } from '../harfbuzz.js';
import { featureTagsOf, LayoutTable } from '../layout-table.js';

/** Font units, by the left glyph and then the right one. */
export type KernPairs = Map<number, Map<number, number>>;

/** Coverage words of a horizontal list of pairs. Class and state subtables, which only Apple reads, are left out. */
const [MICROSOFT_PAIRS, APPLE_PAIRS] = [1, 0];
const OVERRIDES = 8;

/** Empty where GPOS has the kerning: such a font keeps a copy here for old programs. */
export function readKernPairs(font: HarfBuzzFont): KernPairs {
  const pairs: KernPairs = new Map();
  const bytes = featureTagsOf(font, 'GPOS').includes('kern') ? undefined : font.table('kern');
  if (!bytes) return pairs;
  const table = new LayoutTable('kern', bytes);
  const isApple = table.uint16(0) === 1;
  let at = isApple ? 8 : 4;
  for (let count = table.uint16(at - 2); count-- && at < table.length; ) {
    const coverage = table.uint16(at + 4);
    const header = at + (isApple ? 8 : 6);
    const isPairs = isApple ? coverage === APPLE_PAIRS : (coverage & ~OVERRIDES) === MICROSOFT_PAIRS;
    const end = isPairs ? Math.min(header + 8 + 6 * table.uint16(header), table.length) : header;
    for (let record = header + 8; record + 6 <= end; record += 6) {
      const [left, right] = table.list(record, 2);
      const row = pairs.get(left) ?? new Map<number, number>();
      const before = coverage & OVERRIDES ? 0 : (row.get(right) ?? 0);
      pairs.set(left, row.set(right, before + table.int16(record + 4)));
    }
    // A long list overflows the 16 bits of a Microsoft subtable's length.
    at = Math.max(end, at + (isApple ? table.uint32(at) : table.uint16(at + 2)));
  }
  return pairs;
}
