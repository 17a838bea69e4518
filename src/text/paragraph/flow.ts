/** Sets a text in a box: paragraphs, their rows, and the place of each. */
import { type Direction, needsBidi, resolveLevels } from '../bidi/levels.js';
import { isScalable } from '../scaled-font.js';
import { balance } from './balance.js';
import { IDEOGRAPHS } from './characters.js';
import { type Content, type Paragraph, type Row, round, stretchAt } from './model.js';
import { type BreakRules, Opportunities } from './opportunities.js';
import { cutIntoPieces, widthOf } from './pieces.js';
import { Wrapper } from './wrap.js';

export const ALIGNMENTS = ['start', 'left', 'center', 'right', 'end', 'justify'] as const;
export const VERTICAL_ALIGNMENTS = ['top', 'middle', 'bottom'] as const;
export const WRAPS = ['greedy', 'balance'] as const;

/** The box and the rules for filling it. Lengths are in CSS px, and Infinity where there is no bound. */
export interface Frame extends BreakRules {
  maxWidth: number;
  height: number;
  maxLines: number;
  /** Undefined for none. Empty where the fonts lack its glyphs: the text is then cut without one. */
  ellipsis: string | undefined;
  align: (typeof ALIGNMENTS)[number];
  verticalAlign: (typeof VERTICAL_ALIGNMENTS)[number];
  lineHeight: number | undefined;
  indent: number;
  direction: Direction;
  wrap: (typeof WRAPS)[number];
}

export interface Flow {
  rows: Row[];
  /** Of the text itself, in device px. */
  width: number;
  height: number;
  isTruncated: boolean;
}

const NOT_BLANK = /[^\t-\r \x85\u2028\u2029]/;

function* paragraphsOf({ text, hasBidi }: Content, direction: Direction): Generator<Paragraph> {
  const lineEnds = /\r\n|[\n-\r\x85\u2028\u2029]/g;
  for (let start = 0; ; start = lineEnds.lastIndex) {
    const found = lineEnds.exec(text);
    const end = found ? found.index : text.length;
    const paragraph: Paragraph = {
      start,
      end,
      next: found ? lineEnds.lastIndex : end,
      level: 0,
      levels: undefined,
    };
    if (hasBidi && needsBidi(text.slice(start, end), direction)) {
      Object.assign(paragraph, resolveLevels(text.slice(start, end), direction));
    }
    yield paragraph;
    if (!found) return;
  }
}

/** Puts a row at an unrounded `top`, with its fonts on one baseline, and returns the next row's. */
function stack(row: Row, top: number, { base, fonts, density }: Content, { lineHeight }: Frame): number {
  let { ascent, descent, lineGap } = base.font.line;
  // A set line height ignores the fonts of spans, so that baselines are evenly apart.
  for (let i = stretchAt(fonts, row.start); i < fonts.length && lineHeight === undefined; i++) {
    const { line } = fonts[i].chain.font;
    ascent = Math.max(ascent, line.ascent);
    descent = Math.max(descent, line.descent);
    lineGap = Math.max(lineGap, line.lineGap);
    if (fonts[i].end >= row.end) break;
  }
  const natural = ascent + descent + lineGap;
  const height = lineHeight === undefined ? natural : lineHeight * density;
  row.top = round(top);
  row.bottom = round(top + height);
  row.baseline = row.top + round(ascent) + Math.floor((height - natural) / 2);
  return top + height;
}

function wrapRows(content: Content, frame: Frame): Pick<Flow, 'rows' | 'isTruncated'> {
  const { text, density } = content;
  const unrounded = Math.abs(frame.indent) * density;
  const indent = Math.sign(frame.indent) * (isScalable(content.base.font) ? unrounded : round(unrounded));
  const wrapper = new Wrapper(content, new Opportunities(text, frame), frame.maxWidth, indent);
  const isTooLow = (row: Row) => frame.ellipsis !== undefined && row.bottom / density > frame.height;
  const rows: Row[] = [];
  /** The unrounded top of each row, and then that of the next. */
  const tops = [0];
  /** Puts a row at an index, in place of any that is there. */
  const put = (row: Row, index: number) => {
    rows[index] = row;
    tops[index + 1] = stack(row, tops[index], content, frame);
  };
  const putAll = (some: Row[], first: number) => {
    rows.length = first;
    for (const row of some) put(row, rows.length);
  };

  for (const paragraph of paragraphsOf(content, frame.direction)) {
    const first = rows.length;
    let { start } = paragraph;
    do {
      const row = wrapper.nextRow(paragraph, start);
      put(row, rows.length);
      if (rows.length > frame.maxLines || (rows.length > 1 && isTooLow(row))) {
        rows.pop();
        const isTruncated = NOT_BLANK.test(text.slice(start));
        const last = rows.length - 1;
        if (isTruncated && frame.ellipsis) put(wrapper.withEllipsis(rows[last], frame.ellipsis), last);
        return { rows, isTruncated };
      }
      start = row.end;
    } while (start < paragraph.end);

    if (frame.wrap === 'balance') {
      const greedy = rows.slice(first);
      putAll(balance(greedy, wrapper, content, frame.maxWidth), first);
      // A tall span may now lie on more lines than before.
      if (isTooLow(rows[rows.length - 1])) putAll(greedy, first);
    }
  }
  return { rows, isTruncated: false };
}

/** Widens a row's spaces, or the gaps between its ideographs, until it is `width` wide. */
function justify(row: Row, width: number, content: Content): void {
  const text = content.text.slice(row.start, row.shownEnd);
  if (width <= row.width || text.includes('\t')) return;
  const name = IDEOGRAPHS.test(text) ? 'letterSpacing' : 'wordSpacing';
  const widened = (extra: number) => ({ ...row.spacing, [name]: row.spacing[name] + extra });
  const growth = widthOf(cutIntoPieces(content, { ...row, spacing: widened(1) })) - row.width;
  if (growth <= 0) return;
  row.spacing = widened((width - row.width) / growth);
  row.width = width;
}

/** The fraction of a row's spare width that lies on its left. */
function fractionOnLeft(align: Frame['align'], isRightToLeft: boolean): number {
  if (align === 'center') return 0.5;
  const startSide = isRightToLeft ? 'right' : 'left';
  const endSide = isRightToLeft ? 'left' : 'right';
  const side = align === 'start' || align === 'justify' ? startSide : align === 'end' ? endSide : align;
  return side === 'right' ? 1 : 0;
}

export function flow(content: Content, frame: Frame): Flow {
  const { rows, isTruncated } = wrapRows(content, frame);
  const widest = () => rows.reduce((most, row) => Math.max(most, row.indent + row.width), 0);
  const boxWidth = frame.maxWidth < Infinity ? frame.maxWidth * content.density : widest();
  const height = rows[rows.length - 1].bottom;
  const spareHeight = frame.height < Infinity ? frame.height * content.density - height : 0;
  const down = round((spareHeight * VERTICAL_ALIGNMENTS.indexOf(frame.verticalAlign)) / 2);
  const justifiedWidth = isScalable(content.base.font) ? boxWidth : Math.floor(boxWidth);

  for (const row of rows) {
    const isRightToLeft = row.paragraph.level === 1;
    if (frame.align === 'justify' && row.ending === 'wrap')
      justify(row, justifiedWidth - row.indent, content);
    const spare = boxWidth - row.indent - row.width;
    row.x =
      (isRightToLeft ? 0 : round(row.indent)) + round(spare * fractionOnLeft(frame.align, isRightToLeft));
    row.top += down;
    row.bottom += down;
    row.baseline += down;
  }
  return { rows, width: widest(), height, isTruncated };
}
