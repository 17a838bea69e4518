/** From a part of a paragraph to its glyphs, through the routines that draw a single line. */

import { MARK } from '../../font/model.js';
import { visualOrder } from '../bidi/levels.js';
import { reverseAndMirror } from '../bidi/pick-in-order.js';
import type { FontChain } from '../font-chain.js';
import { append, pickGlyphs } from '../pick-glyphs.js';
import { isInCursiveWord, placeGlyphs } from '../place-glyphs.js';
import { createRun, type Run } from '../run.js';
import { TAB } from './characters.js';
import { type Content, type Extent, type Piece, stretchAt } from './model.js';

export const HYPHEN = '-';

/** The end of the piece at `start`, which the next tab or change of level may bring before `end`. */
function pieceEnd({ text, tabWidth }: Content, { paragraph }: Extent, start: number, end: number): number {
  const { levels, start: offset } = paragraph;
  if (!levels && tabWidth === undefined) return end;
  if (text.charCodeAt(start) === TAB) return start + 1;
  const level = levels?.[start - offset];
  let index = start + 1;
  while (index < end && text.charCodeAt(index) !== TAB && levels?.[index - offset] === level) index++;
  return index;
}

function appendSuffix(run: Run, chain: FontChain, content: Content, { suffix, shownEnd }: Extent): void {
  const policy = suffix === HYPHEN ? 'skip' : content.missingGlyph;
  const { glyphs, count, missing } = pickGlyphs(createRun(chain.font), chain, suffix, policy);
  for (let i = 0; i < count; i++) append(run, glyphs[i], shownEnd);
  if (missing && suffix !== HYPHEN) run.missing = new Set([...(run.missing ?? []), ...missing]);
}

/** Whether a cursive word runs from the previous piece into this run, which is still in the text's order. */
function continuesCursiveWord(previous: Piece | undefined, { glyphs, count }: Run): previous is Piece {
  if (!previous || !count) return false;
  const letters = previous.run.glyphs.slice(0, previous.run.count).filter(({ traits }) => !(traits & MARK));
  const last = letters[previous.level & 1 ? 0 : letters.length - 1];
  return !!last && isInCursiveWord(last, glyphs[0]);
}

/** The pieces of an extent in the text's order, each placed from 0 but without its ink box. Their runs are those of `pool`, filled again. */
export function cutIntoPieces(content: Content, extent: Extent, pool: Run[] = []): Piece[] {
  const { text, fonts, tabWidth } = content;
  const { paragraph, shownEnd, suffix, spacing } = extent;
  const gap = spacing.letterSpacing * content.density;
  const pieces: Piece[] = [];
  let pen = extent.indent;
  let needsSuffix = !!suffix;
  for (let start = extent.start; start < shownEnd || needsSuffix; ) {
    // Only an ellipsis gets an empty piece. It stands at the paragraph's level, in the last font shown.
    const isEmpty = start === shownEnd;
    const font = fonts[stretchAt(fonts, isEmpty && pieces.length ? start - 1 : start)];
    const end = isEmpty ? start : pieceEnd(content, extent, start, Math.min(font.end, shownEnd));
    const level = isEmpty
      ? paragraph.level
      : (paragraph.levels?.[start - paragraph.start] ?? paragraph.level);

    pool[pieces.length] ??= createRun(font.chain.font);
    const run = pickGlyphs(
      pool[pieces.length],
      font.chain,
      text,
      content.missingGlyph,
      start,
      end,
      content.spacing,
    );
    if (needsSuffix && end === shownEnd && (suffix === HYPHEN || level === paragraph.level)) {
      appendSuffix(run, font.chain, content, extent);
      needsSuffix = false;
    }
    const previous: Piece | undefined = pieces[pieces.length - 1];
    if (gap && continuesCursiveWord(previous, run)) {
      previous.advance -= gap;
      pen -= gap;
    }
    if (level & 1) reverseAndMirror(run, font.chain);
    placeGlyphs(run, spacing, 0, false);

    let advance = run.count ? run.width + gap : 0;
    if (tabWidth !== undefined && !isEmpty && text.charCodeAt(start) === TAB) {
      advance = tabWidth > 0 ? (Math.floor(pen / tabWidth + 1e-9) + 1) * tabWidth - pen : 0;
      run.width = advance;
    }
    pieces.push({ start, end, level, run, advance, left: 0, right: 0 });
    pen += advance;
    start = end;
  }
  return pieces;
}

/** The width of pieces in a row. No spacing follows the last glyph. */
export function widthOf(pieces: readonly Piece[]): number {
  let pen = 0;
  let width = 0;
  for (const { run, advance } of pieces) {
    if (run.count) width = pen + run.width;
    pen += advance;
  }
  return width;
}

/**
 * Moves pieces to their places in a row that is `rowWidth` wide. They follow each other from the edge
 * where the paragraph starts, the first at `from`.
 */
export function arrange(
  pieces: Piece[],
  { paragraph, spacing }: Extent,
  rowWidth: number,
  from = 0,
): Piece[] {
  const ordered = visualOrder(pieces);
  if (paragraph.level) ordered.reverse();
  const last = ordered.filter(({ run }) => run.count).pop();
  for (const piece of ordered) {
    const { run } = piece;
    const { width } = run;
    const to = from + (piece === last ? width : piece.advance);
    [piece.left, piece.right] = paragraph.level ? [rowWidth - to, rowWidth - from] : [from, to];
    const pen = paragraph.level ? piece.right - width : from;
    // This also gives the run its ink box. A tab keeps its width, which is not that of its glyph.
    placeGlyphs(run, spacing, pen).width = width;
    from = to;
  }
  return pieces;
}
