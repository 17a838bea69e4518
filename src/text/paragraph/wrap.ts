/** Finds where each line ends. A line's width is always that of its own glyphs, placed as they are drawn. */
import { MARK } from '../../font/model.js';
import type { Run } from '../run.js';
import { lastBoundary, lastBreak, nextBoundary, skipBlanks, trimEnd } from './breaks.js';
import type { Content, Paragraph, Piece, Row } from './model.js';
import { HYPHEN, shape, widthOf } from './pieces.js';

const SOFT_HYPHEN = 0xad;
/** A sample of text may end inside a cluster, so this many units at its end are not trusted. */
const UNTRUSTED = 16;

/** The index of the first glyph that passes `room` even if its position was rounded up; or -1. */
function findOverflow(pieces: readonly Piece[], room: number): number {
  room += 0.5;
  for (const { run, level, advance, start } of pieces) {
    const { glyphs, xs, starts, count, width } = run;
    if (width > room) {
      let overflow = start;
      // From the far end, back to the first glyph that fits.
      for (let step = 1; step <= count; step++) {
        const i = level & 1 ? step - 1 : count - step;
        if (glyphs[i].traits & MARK) continue;
        if ((level & 1 ? width - xs[i] : xs[i] + glyphs[i].advance) <= room) break;
        overflow = starts[i];
      }
      return overflow;
    }
    room -= advance;
  }
  return -1;
}

export class Wrapper {
  private readonly pool: Run[] = [];
  /** The pieces of the row that was measured last. */
  private pieces: Piece[] = [];
  /** How many units to try for the next line. Lines are much alike, so it follows the last one. */
  private sampleLength = 64;

  /** `maxWidth` is in CSS px, so that a width from `measureText` fits to the last bit. */
  constructor(
    private readonly content: Content,
    private readonly maxWidth: number,
  ) {}

  /** The longest row from `start` that fits. It holds at least one cluster. */
  nextRow(paragraph: Paragraph, start: number, indent: number): Row {
    const { text } = this.content;
    const row = this.emptyRow(paragraph, start, indent);
    const overflow = this.overflowOf(row);
    const first = skipBlanks(text, start, paragraph.end);

    for (let limit = overflow; limit > first; limit = this.retreat(row)) {
      const end = limit < paragraph.end ? lastBreak(text, start, limit, paragraph.end) : limit;
      if (end <= first) break;
      const isHyphenated = end < paragraph.end && text.charCodeAt(end - 1) === SOFT_HYPHEN;
      if (this.tryEnd(row, end, 'break', isHyphenated ? HYPHEN : '')) return row;
    }
    for (let limit = overflow; limit > first; limit = this.retreat(row)) {
      const end = lastBoundary(text, start, limit);
      if (end <= first) break;
      if (this.tryEnd(row, end, 'word', '')) return row;
    }
    // Not one cluster fits. Spaces before it get a row to themselves; otherwise it overflows.
    const isIndented = trimEnd(text, start, first) < first;
    const end = isIndented ? first : nextBoundary(text, first, paragraph.end);
    this.tryEnd(row, skipBlanks(text, end, paragraph.end), 'word', '');
    return row;
  }

  /** A row in place of `last`, with as many clusters as leave room for an ellipsis; `last` if none fits. */
  withEllipsis(last: Row, ellipsis: string): Row {
    const { text } = this.content;
    const row = this.emptyRow(last.paragraph, last.start, last.indent);
    for (let limit = this.overflowOf(row); ; ) {
      const end = trimEnd(text, row.start, lastBoundary(text, row.start, limit));
      if (this.tryEnd(row, end, 'ellipsis', ellipsis)) return row;
      if (end <= row.start) return last;
      limit = this.retreat(row);
    }
  }

  private emptyRow(paragraph: Paragraph, start: number, indent: number): Row {
    return {
      paragraph,
      start,
      shownEnd: start,
      end: start,
      suffix: '',
      indent,
      spacing: this.content.spacing,
      width: 0,
      ending: 'paragraph',
      missing: undefined,
      x: 0,
      top: 0,
      bottom: 0,
      baseline: 0,
    };
  }

  /** An index that the row cannot end after. Spaces at that point still belong to it. */
  private overflowOf(row: Row): number {
    const { content } = this;
    const { end } = row.paragraph;
    if (this.maxWidth === Infinity) return end;
    const room = this.maxWidth * content.density - row.indent;
    for (let length = this.sampleLength; ; length *= 2) {
      row.shownEnd = Math.min(end, row.start + length + UNTRUSTED);
      const overflow = findOverflow(shape(content, row, this.pool), room);
      if (overflow >= 0 && (row.shownEnd === end || overflow <= row.start + length)) {
        this.sampleLength = ((overflow - row.start) * 1.125 + 2) | 0;
        return skipBlanks(content.text, overflow, end);
      }
      if (row.shownEnd === end) return end;
    }
  }

  /** Ends the row at `end`, measures it, and says whether it fits. */
  private tryEnd(row: Row, end: number, ending: Row['ending'], suffix: string): boolean {
    const { content } = this;
    row.end = end;
    row.shownEnd = trimEnd(content.text, row.start, end);
    row.suffix = row.shownEnd === end ? suffix : '';
    row.ending = end === row.paragraph.end && ending !== 'ellipsis' ? 'paragraph' : ending;
    this.pieces = shape(content, row, this.pool);
    row.width = widthOf(this.pieces);
    row.missing = undefined;
    for (const { run } of this.pieces) {
      if (run.missing)
        for (const character of run.missing) row.missing = (row.missing ?? new Set()).add(character);
    }
    return (row.indent + row.width) / content.density <= this.maxWidth;
  }

  /** The furthest that a row can end, now that it was too wide: before its last glyph. */
  private retreat(row: Row): number {
    if (row.suffix === HYPHEN) return row.end - 1;
    let last = row.start;
    for (const { run } of this.pieces) {
      for (let i = 0; i < run.count; i++)
        if (run.starts[i] < row.shownEnd) last = Math.max(last, run.starts[i]);
    }
    return last;
  }
}
