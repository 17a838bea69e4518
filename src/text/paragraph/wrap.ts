/** Finds where each line ends. A line's width is always that of its own glyphs, placed as they are drawn. */
import { FIRST_MARK } from '../ready-font.js';
import { createRun, type Run } from '../run.js';
import { lastBoundary, lastBreak, nextBoundary, skipBlanks, trimEnd } from './breaks.js';
import { type Content, type Paragraph, type Piece, Row } from './model.js';
import { HYPHEN, shape, widthOf } from './pieces.js';
import { findOverflow, widthUpTo } from './sample.js';

const SOFT_HYPHEN = 0xad;
/** A sample may end inside a cluster, so its last units are not trusted: few where it ends in Latin text. */
const untrustedAt = (text: string, end: number) => (text.charCodeAt(end + 1) < FIRST_MARK ? 3 : 16);

export class Wrapper {
  private readonly pool: Run[] = [];
  private readonly tail: Run;
  /** What was shaped last, from the start of the row in hand. */
  private pieces: Piece[] = [];
  /** How many units to try for the next line. Lines are much alike, so it follows the last one. */
  private sampleLength = 64;

  /** `maxWidth` is in CSS px, so that a width from `measureText` fits to the last bit. */
  constructor(
    private readonly content: Content,
    private readonly maxWidth: number,
  ) {
    this.tail = createRun(content.base.font);
  }

  /** The longest row from `start` that fits. It holds at least one cluster. */
  nextRow(paragraph: Paragraph, start: number, indent: number): Row {
    const { text, spacing } = this.content;
    const row = new Row(paragraph, start, indent, spacing);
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
    const { text, spacing } = this.content;
    const row = new Row(last.paragraph, last.start, last.indent, spacing);
    for (let limit = this.overflowOf(row); ; ) {
      const end = trimEnd(text, row.start, lastBoundary(text, row.start, limit));
      if (this.tryEnd(row, end, 'ellipsis', ellipsis)) return row;
      if (end <= row.start) return last;
      limit = this.retreat(row);
    }
  }

  /** An index that the row cannot end after. Spaces at that point still belong to it. */
  private overflowOf(row: Row): number {
    const { content } = this;
    const { end } = row.paragraph;
    this.pieces = [];
    if (this.maxWidth === Infinity) return end;
    const room = this.maxWidth * content.density - row.indent;
    for (let length = this.sampleLength; ; length += (length >> 1) + 8) {
      row.shownEnd = Math.min(end, row.start + length + untrustedAt(content.text, row.start + length));
      this.pieces = shape(content, row, this.pool);
      const overflow = findOverflow(this.pieces, room);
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
    const known = row.suffix ? undefined : widthUpTo(this.pieces, row.shownEnd, row.spacing, this.tail);
    if (known === undefined) this.pieces = shape(content, row, this.pool);
    row.width = known ?? widthOf(this.pieces);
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
