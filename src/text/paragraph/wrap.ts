/** Finds where each line ends. A line's width is always that of its own glyphs, placed as they are drawn. */
import { createRun, type Run } from '../run.js';
import { clusterEnd, lastClusterEdge, lastCut, lastSpaceEnd, lastSyllableEdge } from './breaks.js';
import { skipBlanks, trimEnd } from './characters.js';
import { type Content, fitsIn, type Paragraph, type Piece, Row } from './model.js';
import type { Opportunities } from './opportunities.js';
import { cutIntoPieces, HYPHEN, widthOf } from './pieces.js';
import { findOverflow, sampleEnd, widthUpTo } from './sample.js';

/** The penalty of a row that ends at no break opportunity, or drops its indent, to keep a word or a syllable whole. */
const FORCED = 1;
/** The penalty of a row that ends inside a word. */
const CUT = 2;

type FindEnd = (text: string, start: number, limit: number) => number;

export class Wrapper {
  private readonly pool: Run[] = [];
  private readonly tail: Run;
  /** The pieces that were measured last, from the start of the current row. */
  private pieces: Piece[] = [];
  /** How many units to try for the next line. Lines are much alike, so it follows the last one. */
  private sampleLength = 64;

  /**
   * `maxWidth` is in CSS px, so that a width from `measureText` fits to the last bit.
   * `indent` is in device px: of first lines, or when negative of the others.
   */
  constructor(
    private readonly content: Content,
    private readonly opportunities: Opportunities,
    private readonly maxWidth: number,
    private readonly indent: number,
  ) {
    this.tail = createRun(content.base.font);
  }

  /** The same wrapper for another width. */
  withWidth(maxWidth: number): Wrapper {
    return new Wrapper(this.content, this.opportunities, maxWidth, this.indent);
  }

  /** The longest row from `start` that fits. It holds at least one cluster, or some spaces. */
  nextRow(paragraph: Paragraph, start: number): Row {
    const { text } = this.content;
    const row = this.startRow(paragraph, start);
    const overflow = this.overflowOf(row);
    if (this.endAtOpportunity(row, overflow)) return row;

    // A word that fits a line of its own is not cut: the spaces before it stay behind, or the indent gives way.
    row.penalty = FORCED;
    const wordStart = lastSpaceEnd(text, start, overflow);
    if (wordStart > start && this.unindentedRow(paragraph, wordStart) && this.tryEnd(row, wordStart))
      return row;
    const unindented = row.indent > 0 && this.unindentedRow(paragraph, start);
    if (unindented) return unindented;
    if (this.endAt(row, overflow, lastSyllableEdge)) return row;

    row.penalty = CUT;
    if (this.endAt(row, overflow, lastCut) || this.endAt(row, overflow, lastClusterEdge)) return row;
    // Not one cluster fits. Spaces before it get a row to themselves; otherwise it overflows.
    const first = skipBlanks(text, start, paragraph.end);
    const hasSpaces = trimEnd(text, start, first) < first;
    const end = hasSpaces ? first : clusterEnd(text, first, paragraph.end);
    this.tryEnd(row, skipBlanks(text, end, paragraph.end));
    if (row.ending === 'paragraph') row.penalty = 0;
    return row;
  }

  /** A row in place of `last`, with as many clusters as leave room for an ellipsis; `last` if none fits. */
  withEllipsis(last: Row, ellipsis: string): Row {
    const { text } = this.content;
    const row = this.startRow(last.paragraph, last.start);
    for (let limit = this.overflowOf(row); ; limit = this.beforeLastGlyph(row)) {
      const end = trimEnd(text, row.start, lastCut(text, row.start, limit));
      if (this.tryEnd(row, end, ellipsis, 'ellipsis')) return row;
      if (end <= row.start) return last;
    }
  }

  private startRow(paragraph: Paragraph, start: number): Row {
    const indent = Math.max(0, start === paragraph.start ? this.indent : -this.indent);
    return new Row(paragraph, start, indent, this.content.spacing);
  }

  /** A row from `start` without an indent, if it needs to cut no word. */
  private unindentedRow(paragraph: Paragraph, start: number): Row | undefined {
    const row = new Row(paragraph, start, 0, this.content.spacing);
    const overflow = this.overflowOf(row);
    row.penalty = FORCED;
    return this.endAtOpportunity(row, overflow) || this.endAt(row, overflow, lastSpaceEnd) ? row : undefined;
  }

  /** Ends the row at the last opportunity that fits, and says whether there was one. */
  private endAtOpportunity(row: Row, overflow: number): boolean {
    const first = skipBlanks(this.content.text, row.start, row.paragraph.end);
    for (let limit = overflow; limit > first; ) {
      const { index, isHyphenated } = this.opportunities.last(row.paragraph, row.start, limit);
      if (index <= first) break;
      if (this.tryEnd(row, index, isHyphenated ? HYPHEN : '')) return true;
      limit = row.suffix ? index - 1 : this.beforeLastGlyph(row);
    }
    return false;
  }

  /** The same for the places that `findEnd` gives. */
  private endAt(row: Row, overflow: number, findEnd: FindEnd): boolean {
    const { text } = this.content;
    const first = skipBlanks(text, row.start, row.paragraph.end);
    for (let limit = overflow; limit > first; limit = this.beforeLastGlyph(row)) {
      const end = findEnd(text, row.start, limit);
      if (end <= first) break;
      if (this.tryEnd(row, end)) return true;
    }
    return false;
  }

  /** The furthest that the row could end: at the first glyph that overflows, past any spaces there. */
  private overflowOf(row: Row): number {
    const { content } = this;
    const { end } = row.paragraph;
    this.pieces = [];
    if (this.maxWidth === Infinity) return end;
    const room = this.maxWidth * content.density - row.indent;
    for (let length = this.sampleLength; ; length += (length >> 1) + 8) {
      row.shownEnd = Math.min(end, sampleEnd(content, row.start + length));
      this.pieces = cutIntoPieces(content, row, this.pool);
      const overflow = findOverflow(this.pieces, room);
      if (overflow >= 0 && (row.shownEnd === end || overflow <= row.start + length)) {
        this.sampleLength = Math.floor((overflow - row.start) * 1.125) + 2;
        return skipBlanks(content.text, overflow, end);
      }
      if (row.shownEnd === end) return end;
    }
  }

  /** Ends the row at `end`, measures it, and says whether it fits. */
  private tryEnd(row: Row, end: number, suffix = '', ending: Row['ending'] = 'wrap'): boolean {
    const { content } = this;
    row.end = end;
    row.shownEnd = trimEnd(content.text, row.start, end);
    row.suffix = row.shownEnd === end ? suffix : '';
    row.ending = end === row.paragraph.end && ending === 'wrap' ? 'paragraph' : ending;
    const known = row.suffix || content.hasShaper ? undefined : widthUpTo(this.pieces, row, this.tail);
    if (known === undefined) this.pieces = cutIntoPieces(content, row, this.pool);
    row.width = known ?? widthOf(this.pieces);
    row.missing = undefined;
    for (const { run } of this.pieces) {
      if (!run.missing) continue;
      for (const character of run.missing) row.missing = (row.missing ?? new Set()).add(character);
    }
    return fitsIn(content, row, this.maxWidth);
  }

  /** Where the last glyph of a row that proved too wide starts. The next try ends no later. */
  private beforeLastGlyph(row: Row): number {
    let last = row.start;
    for (const { run } of this.pieces) {
      for (let i = 0; i < run.count; i++) {
        if (run.starts[i] < row.shownEnd) last = Math.max(last, run.starts[i]);
      }
    }
    return last;
  }
}
