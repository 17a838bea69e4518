/**
 * What the steps of paragraph layout hand to each other. Lengths are in device px, indices in UTF-16 units.
 *
 *     text ─► paragraphs ─► rows ─► pieces ─► styled runs, quads, carets
 *             line ends,    wrap    one font and
 *             bidi levels           one direction
 *
 * A row is a line as layout keeps it: only indices and a position.
 * Its glyphs are looked up again when it is drawn or pointed at.
 */
import type { FontChain } from '../font-chain.js';
import type { MissingGlyph } from '../pick-glyphs.js';
import type { Spacing } from '../place-glyphs.js';
import type { Run } from '../run.js';

/** A text with its fonts. */
export interface Content {
  text: string;
  /** The layout's own font, which sets the tab stops and the least line height. */
  base: FontChain;
  /** Stretches of one font, in order. There is at least one. */
  fonts: { end: number; chain: FontChain }[];
  density: number;
  spacing: Spacing;
  missingGlyph: MissingGlyph;
  /** From one tab stop to the next. Undefined where the text has no tab. */
  tabWidth: number | undefined;
  /** False where the whole text is sure to run from left to right. */
  hasBidi: boolean;
  /** Whether any of its fonts is scalable, is a font file that shapes text as it comes, or has ligatures. */
  hasScalable: boolean;
  hasShaper: boolean;
  hasLigatures: boolean;
}

/** The text between two line ends. */
export interface Paragraph {
  start: number;
  end: number;
  /** Where the next paragraph starts, past this one's line end. */
  next: number;
  /** 0 for left to right, 1 for right to left. */
  level: number;
  /** The bidi level of each unit from `start`. Undefined where all are at `level`. */
  levels: Uint8Array | undefined;
}

/** The part of a paragraph that one line shows. */
export interface Extent {
  paragraph: Paragraph;
  start: number;
  /** The end without trailing spaces. */
  shownEnd: number;
  /** A hyphen or an ellipsis that follows, or nothing. */
  suffix: string;
  /** From the edge of the box where the paragraph starts. */
  indent: number;
  spacing: Spacing;
}

export class Row implements Extent {
  shownEnd = 0;
  /** The end with trailing spaces, but without a line end. */
  end = 0;
  suffix = '';
  width = 0;
  /** At a line end, wrapped, or cut short. */
  ending: 'paragraph' | 'wrap' | 'ellipsis' = 'paragraph';
  /** 0 where it ends at a break opportunity. Otherwise higher for a worse break: see wrap.ts. */
  penalty = 0;
  missing: Set<string> | undefined;
  /** Whole pixels from the layout's top left corner. */
  x = 0;
  top = 0;
  bottom = 0;
  baseline = 0;

  constructor(
    readonly paragraph: Paragraph,
    readonly start: number,
    readonly indent: number,
    public spacing: Spacing,
  ) {}
}

/** A tab, or as much of a row as has one font and one bidi level. Its glyphs stand from left to right. */
export interface Piece {
  start: number;
  end: number;
  level: number;
  run: Run;
  /** The run's width, and the letter spacing that parts it from the next piece. */
  advance: number;
  /** Where it lies, from the row's `x`. Set by `arrange`. */
  left: number;
  right: number;
}

/** With its indent. */
export const cssWidthOf = ({ density }: Content, row: Row) => (row.indent + row.width) / density;

/** In CSS px. Sums of scalable advances differ in their last bits between densities, and must wrap alike. */
const SCALABLE_TOLERANCE = 1e-8;

export const fitsIn = (content: Content, row: Row, maxWidth: number) =>
  cssWidthOf(content, row) <= maxWidth + (content.hasScalable ? SCALABLE_TOLERANCE : 0);

/** The index of the first item that passes, where all later ones pass too; the last index if none does. */
export function firstOrLast<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Which of some consecutive stretches holds an index. */
export const stretchAt = (stretches: readonly { end: number }[], index: number) =>
  stretches.length > 1 ? firstOrLast(stretches, ({ end }) => end > index) : 0;

/** Halves go up, as a pen's do. */
export const round = (value: number) => Math.floor(value + 0.5);
