/** A line is found by placing a sample of text that is a little too long, and seeing where it overflows. */
import { MAX_GLYPH_TEXT } from '../../font/limits.js';
import { MARK, SUBPIXELS } from '../../font/model.js';
import { placeGlyphs } from '../place-glyphs.js';
import { FIRST_MARK } from '../ready-font.js';
import type { Run } from '../run.js';
import { SPACE } from './characters.js';
import type { Content, Extent, Piece } from './model.js';

/** How far a sample must go for its glyphs up to `index` to be right, since its end may cut a cluster short. */
export function sampleEnd({ text, hasLigatures }: Content, index: number): number {
  let end = index + (text.charCodeAt(index + 1) < FIRST_MARK ? 3 : 16);
  // An icon's name is one long ligature.
  while (hasLigatures && end < index + MAX_GLYPH_TEXT && text.charCodeAt(end) > SPACE) end++;
  return end;
}

/** The index of the first glyph that passes `room` even if its position was rounded up; or -1. */
export function findOverflow(pieces: readonly Piece[], room: number): number {
  room += 0.5;
  for (const { run, level, advance } of pieces) {
    const { glyphs, xs, starts, count, width } = run;
    let overflow = -1;
    const isReversed = level & 1;
    // From the far end, back to the first glyph that fits.
    for (let step = 1; width > room && step <= count; step++) {
      const i = isReversed ? step - 1 : count - step;
      if (glyphs[i].traits & MARK) continue;
      if ((isReversed ? width - xs[i] : xs[i] + glyphs[i].advance) <= room) break;
      overflow = starts[i];
    }
    if (overflow >= 0) return overflow;
    room -= advance;
  }
  return -1;
}

/**
 * The width of the part of a sample that a row shows. It subtracts the sample's tail from the known width of the whole,
 * which for plain text is half the work of placing the row again.
 * Undefined where cutting the sample could change its glyphs, or the sum could be off in its last bits.
 */
export function widthUpTo(
  sample: readonly Piece[],
  { shownEnd: end, spacing }: Extent,
  tail: Run,
): number | undefined {
  if (sample.length !== 1) return undefined;
  const [{ run, level, start, end: pieceEnd }] = sample;
  const hasGlyphPerUnit = run.count === pieceEnd - start && run.starts[run.count - 1] === pieceEnd - 1;
  const isPlain = hasGlyphPerUnit && !level && !run.traits && !run.missing;
  if (!isPlain || end <= start || end > pieceEnd) return undefined;

  // The tail starts with the last glyph that is kept, so that it holds the kerning across the cut.
  tail.font = run.font;
  tail.count = 0;
  for (let i = end - start - 1; i < run.count; i++) tail.glyphs[tail.count++] = run.glyphs[i];
  const head = run.width - placeGlyphs(tail, spacing, 0, false).width;
  tail.count = 1;
  const width = head + placeGlyphs(tail, spacing, 0, false).width;
  return Number.isInteger(head * SUBPIXELS) && Number.isInteger(run.width * SUBPIXELS) ? width : undefined;
}
