import { MARK, RIGHT_TO_LEFT } from '../font/model.js';
import type { Run } from './run.js';

function flip({ glyphs, starts }: Run, from: number, to: number): void {
  for (to--; from < to; from++, to--) {
    [glyphs[from], glyphs[to]] = [glyphs[to], glyphs[from]];
    [starts[from], starts[to]] = [starts[to], starts[from]];
  }
}

/** Reverses a stretch of glyphs, keeping each mark after its base. */
export function reverseGlyphs(run: Run, from: number, to: number): void {
  flip(run, from, to);
  for (let i = from, marksFrom = from; i < to; i++) {
    if (run.glyphs[i].traits & MARK) continue;
    flip(run, marksFrom, i + 1);
    marksFrom = i + 1;
  }
}

/**
 * Turns each stretch of right-to-left words around where it stands. That is right for a label in one
 * direction; numbers, brackets and mixed text need the bidirectional algorithm of `layoutText`.
 */
export function reverseRightToLeftWords(run: Run): void {
  for (let i = 0, from = -1, to = 0; i <= run.count; i++) {
    const glyph = i < run.count ? run.glyphs[i] : undefined;
    if (glyph && glyph.traits & (from < 0 ? RIGHT_TO_LEFT : RIGHT_TO_LEFT | MARK)) {
      if (from < 0) from = i;
      to = i + 1;
    } else if (from >= 0 && glyph?.text !== ' ') {
      reverseGlyphs(run, from, to);
      from = -1;
    }
  }
}
