/** Evens out a paragraph's lines, by searching for the narrowest width at which it wraps as well as before. */
import { type Content, cssWidthOf, fitsIn, type Row } from './model.js';
import type { Wrapper } from './wrap.js';

/** In CSS px. Widths that differ by less are the same. It bounds the number of tries, so the time stays linear. */
const PRECISION = 1 / 8192;

const penaltyOf = (rows: readonly Row[]) => rows.reduce((sum, row) => sum + row.penalty, 0);

/** `rows` are all those of one paragraph, wrapped to `maxWidth`. */
export function balance(rows: Row[], wrapper: Wrapper, content: Content, maxWidth: number): Row[] {
  const { paragraph } = rows[0];
  const widestOf = (some: Row[]) => some.reduce((most, row) => Math.max(most, cssWidthOf(content, row)), 0);
  if (rows.length < 2 || !rows.every((row) => fitsIn(content, row, maxWidth))) return rows;

  /** The rows at a width, unless they are more than before, overflow it, or break in worse places. */
  const wrapAt = (width: number): Row[] | undefined => {
    const narrower = wrapper.withWidth(width);
    const tried: Row[] = [];
    for (let { start } = paragraph; start < paragraph.end; start = tried[tried.length - 1].end) {
      const row = narrower.nextRow(paragraph, start);
      if (tried.push(row) > rows.length || !fitsIn(content, row, width)) return undefined;
    }
    return penaltyOf(tried) <= penaltyOf(rows) ? tried : undefined;
  };

  let best = rows;
  for (let tooNarrow = 0; widestOf(best) - PRECISION > tooNarrow; ) {
    // Bisection, which stops as soon as the paragraph cannot be even slightly narrower.
    const better = wrapAt(widestOf(best) - PRECISION);
    if (!better) break;
    const middle = (tooNarrow + widestOf(better)) / 2;
    const atMiddle = wrapAt(middle);
    if (!atMiddle) tooNarrow = middle;
    best = atMiddle ?? better;
  }
  return best;
}
