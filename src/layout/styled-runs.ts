/** Cuts a row's runs where their style changes, and where the revealed text ends. */
import { MARK } from '../font/model.js';
import type { PaintStyle } from '../paint/paint-style.js';
import { type Piece, type Row, round, stretchAt } from '../text/paragraph/model.js';
import { isInvisible } from '../text/pick-glyphs.js';
import type { Run } from '../text/run.js';
import { isScalable } from '../text/scaled-font.js';
import type { Block } from './block.js';
import type { SpanStyle } from './spans.js';

export interface StyledRun {
  run: Run;
  style: PaintStyle;
}

const withSpanStyle = (style: PaintStyle, span: SpanStyle): PaintStyle => ({
  ...style,
  color: span.color ?? style.color,
  underline: span.underline ?? style.underline,
  strikethrough: span.strikethrough ?? style.strikethrough,
});

/** Some of a piece's glyphs, where they stand. It reaches to the next glyph, so that underlines meet. */
function sliceOf({ run, right }: Piece, from: number, to: number): Run {
  const glyphs = run.glyphs.slice(from, to);
  const xs = run.xs.slice(from, to);
  const slice = { ...run, glyphs, xs, count: to - from, left: Infinity, right: -Infinity };
  const end = isScalable(run.font) ? right : round(right);
  slice.width = (to < run.count ? run.xs[to] : end) - xs[0];
  glyphs.forEach(({ left, width }, i) => {
    slice.left = Math.min(slice.left, xs[i] + left);
    slice.right = Math.max(slice.right, xs[i] + left + width);
  });
  return slice;
}

/**
 * The index from which a row's glyphs are hidden, where only the text before `reveal` is drawn. A ligature or a
 * cluster waits for all its text, a hyphen comes with the letter before it, and an ellipsis one unit later.
 */
function firstHidden(text: string, row: Row, pieces: readonly Piece[], reveal: number): number {
  if (reveal <= row.start) return row.start;
  if (reveal > row.shownEnd) return Infinity;
  while (reveal < row.shownEnd && isInvisible(text.charCodeAt(reveal))) reveal++;
  if (reveal === row.shownEnd) return row.ending === 'ellipsis' ? reveal : Infinity;
  let hidden = row.start;
  for (const { run } of pieces) {
    for (let i = 0; i < run.count; i++) if (run.starts[i] <= reveal) hidden = Math.max(hidden, run.starts[i]);
  }
  return hidden;
}

/** A ligature has the style of its first letter, a mark that of its base, and a suffix that of the last letter. */
export function styledRunsOf(block: Block, row: Row, style: PaintStyle, reveal: number): StyledRun[] {
  const { styles, text } = block.source;
  const pieces = block.piecesOf(row);
  const hidden = firstHidden(text, row, pieces, reveal);
  const styleAt = (index: number) =>
    styles[stretchAt(styles, Math.max(row.start, Math.min(index, row.shownEnd - 1)))];
  if (pieces.length === 1 && hidden === Infinity && styleAt(row.start) === styleAt(row.shownEnd)) {
    return [{ run: pieces[0].run, style: withSpanStyle(style, styleAt(row.start)) }];
  }

  const styled: StyledRun[] = [];
  for (const piece of pieces) {
    const { glyphs, starts, count } = piece.run;
    for (let from = 0, to = 1; from < count; from = to++) {
      if (starts[from] >= hidden) continue;
      const span = styleAt(starts[from]);
      const belongs = (i: number) =>
        starts[i] < hidden && (glyphs[i].traits & MARK || styleAt(starts[i]) === span);
      while (to < count && belongs(to)) to++;
      styled.push({ run: sliceOf(piece, from, to), style: withSpanStyle(style, span) });
    }
  }
  return styled;
}
