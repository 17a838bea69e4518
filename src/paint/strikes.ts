/** The bitmaps of scalable glyphs, kept within a budget of bytes. */
import type { Matrix } from '../font/matrix.js';
import type { ReadyFont, ReadyGlyph } from '../text/ready-font.js';

/** The bitmaps at one size and transform: for each design, one for each subpixel position. */
export type Strike = Map<ReadyGlyph, (ReadyGlyph | undefined)[]>;

/** Estimates of what is kept beside the pixels: a bitmap's objects, and the painter's lists of its ink. */
const OBJECT_BYTES = 768;
const BYTES_PER_PIXEL = 5;

const strikes = new Map<string, Strike>();
let budget = 16_000_000;
let spent = 0;

/** The last look-up. Labels mostly share one, and building a key takes as long as placing a word. */
let last: { font: ReadyFont; matrix: Matrix; variantKey: string; strike: Strike } | undefined;

export function clearStrikes(newBudget = budget): void {
  budget = newBudget;
  spent = 0;
  strikes.clear();
  last = undefined;
}

export function strikeFor(font: ReadyFont, matrix: Matrix, variantKey: string): Strike {
  if (last?.font === font && last.matrix === matrix && last.variantKey === variantKey) return last.strike;
  const { a, b, c, d } = matrix;
  const key = `${font.scale} ${font.properties.pixelDensity} ${a} ${b} ${c} ${d} ${variantKey}`;
  let strike = strikes.get(key);
  if (!strike) {
    charge(0);
    strike = new Map();
    strikes.set(key, strike);
  }
  last = { font, matrix, variantKey, strike };
  return strike;
}

/**
 * Counts a new bitmap against the budget. A full cache is emptied: it fills only while text zooms or spins,
 * when little in it will be wanted again.
 */
export function charge(pixelCount: number): void {
  spent += pixelCount * BYTES_PER_PIXEL + OBJECT_BYTES;
  if (spent > budget) clearStrikes();
}

export function keep(strike: Strike, design: ReadyGlyph, position: number, bitmap: ReadyGlyph): void {
  const bitmaps = strike.get(design) ?? [];
  bitmaps[position] = bitmap;
  strike.set(design, bitmaps);
  charge(bitmap.width * bitmap.height);
}
