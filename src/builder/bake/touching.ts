/** Keeps kerning, once rounded to whole pixels, from running two letters together. */
import type { Glyph } from '../../font/model.js';
import { coverageOf } from '../../font/sprite.js';

/** Where a glyph's ink starts and ends in each of its rows, from the pen. */
interface Profile {
  starts: Int16Array;
  ends: Int16Array;
}

const FAR = 16000;
/** Gray glyphs can touch with their faint edges or with their bodies, and kerning is to cause neither. */
const INK_THRESHOLDS = [1, 128];

function profileOf(glyph: Glyph): Profile {
  const coverage = coverageOf(glyph);
  const starts = new Int16Array(glyph.height).fill(FAR);
  const ends = new Int16Array(glyph.height).fill(-FAR);
  for (let y = 0; y < glyph.height; y++) {
    const row = y * glyph.width;
    let [first, last] = [0, glyph.width - 1];
    while (first <= last && !coverage[row + first]) first++;
    if (first > last) continue;
    while (!coverage[row + last]) last--;
    starts[y] = glyph.left + first;
    ends[y] = glyph.left + last + 1;
  }
  return { starts, ends };
}

/** Whether any ink of `right`, with its pen at `pen`, is on or next to ink of `left`, diagonals included. */
function touches(left: Glyph, right: Glyph, pen: number, threshold: number): boolean {
  const [leftInk, rightInk] = [coverageOf(left), coverageOf(right)];
  const shiftX = pen + right.left - left.left;
  const shiftY = right.top - left.top;
  for (let y = 0; y < right.height; y++) {
    const lastRow = Math.min(y + shiftY + 1, left.height - 1);
    for (let x = 0; x < right.width && x + shiftX <= left.width; x++) {
      if (rightInk[y * right.width + x] < threshold) continue;
      const lastColumn = Math.min(x + shiftX + 1, left.width - 1);
      for (let row = Math.max(y + shiftY - 1, 0); row <= lastRow; row++) {
        for (let column = Math.max(x + shiftX - 1, 0); column <= lastColumn; column++) {
          if (leftInk[row * left.width + column] >= threshold) return true;
        }
      }
    }
  }
  return false;
}

/** Gives the part of a whole `amount` of kerning that keeps a pair apart, if it is apart without any. */
export function createTouchGuard(): (left: Glyph, right: Glyph, amount: number) => number {
  const profiles = new Map<Glyph, Profile>();
  const profile = (glyph: Glyph) =>
    profiles.get(glyph) ?? (profiles.set(glyph, profileOf(glyph)).get(glyph) as Profile);

  /** The fewest clear columns between the two, unkerned, in rows that are the same or adjacent. */
  function gapBetween(left: Glyph, right: Glyph): number {
    const { ends } = profile(left);
    const { starts } = profile(right);
    let gap = FAR;
    for (let y = 0; y < left.height; y++) {
      const level = y + left.top - right.top;
      const lastRow = Math.min(level + 1, right.height - 1);
      for (let row = Math.max(level - 1, 0); row <= lastRow; row++)
        gap = Math.min(gap, starts[row] - ends[y]);
    }
    return gap + left.advance;
  }

  return (left, right, amount) => {
    if (left.advance + amount + right.left > left.left + left.width) return amount;
    const gap = gapBetween(left, right);
    if (gap + amount > 0) return amount;
    if (gap > 0) return 1 - gap;
    // One overhangs the other already, as an italic f does, so only the pixels can tell.
    const apart = INK_THRESHOLDS.filter((threshold) => !touches(left, right, left.advance, threshold));
    let kept = amount;
    while (kept && apart.some((threshold) => touches(left, right, left.advance + kept, threshold))) {
      kept -= Math.sign(kept);
    }
    return kept;
  };
}
