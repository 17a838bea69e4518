/** Pours a text into a box: paragraphs, their rows, and the place of each. */
import { type Direction, needsBidi, resolveLevels } from '../bidi/levels.js';
import { type Content, type Paragraph, type Row, round, stretchAt } from './model.js';
import { shape, widthOf } from './pieces.js';
import { Wrapper } from './wrap.js';

export const ALIGNMENTS = ['start', 'left', 'center', 'right', 'end', 'justify'] as const;
export const VERTICAL_ALIGNMENTS = ['top', 'middle', 'bottom'] as const;

/** The box and the rules for filling it. Lengths are in CSS px, and Infinity where there is no bound. */
export interface Frame {
  maxWidth: number;
  height: number;
  maxLines: number;
  /** Undefined for none. Empty where the fonts have nothing to show for it, and lines are left out all the same. */
  ellipsis: string | undefined;
  align: (typeof ALIGNMENTS)[number];
  verticalAlign: (typeof VERTICAL_ALIGNMENTS)[number];
  lineHeight: number | undefined;
  indent: number;
  direction: Direction;
}

export interface Flow {
  rows: Row[];
  /** Of the text itself, in device px. */
  width: number;
  height: number;
  isTruncated: boolean;
}

/** Chinese and Japanese, which are justified between characters. */
const IDEOGRAPHS = /[\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff]/;
const NOT_BLANK = /[^\t-\r \x85\u2028\u2029]/;

function* paragraphsOf(text: string, direction: Direction): Generator<Paragraph> {
  const lineEnds = /\r\n|[\n-\r\x85\u2028\u2029]/g;
  const anyNeedsBidi = needsBidi(text, direction);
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
    const own = anyNeedsBidi && text.slice(start, end);
    yield own !== false && needsBidi(own, direction)
      ? Object.assign(paragraph, resolveLevels(own, direction))
      : paragraph;
    if (!found) return;
  }
}

/** Puts a row at an unrounded `top`, with its fonts on one baseline, and returns the next row's. */
function stack(row: Row, top: number, { base, fonts, density }: Content, { lineHeight }: Frame): number {
  let { ascent, descent, lineGap } = base.font.line;
  // With a set height, spans have no say, so that baselines are evenly apart.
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
  const wrapper = new Wrapper(content, frame.maxWidth);
  const indent = round(Math.abs(frame.indent) * density);
  const rows: Row[] = [];
  let [lastTop, top] = [0, 0];
  for (const paragraph of paragraphsOf(text, frame.direction)) {
    let { start } = paragraph;
    do {
      const isIndented = start === paragraph.start ? frame.indent > 0 : frame.indent < 0;
      const row = wrapper.nextRow(paragraph, start, isIndented ? indent : 0);
      const nextTop = stack(row, top, content, frame);
      const isTooLow = frame.ellipsis !== undefined && rows.length && row.bottom / density > frame.height;
      if (rows.length === frame.maxLines || isTooLow) {
        const isTruncated = NOT_BLANK.test(text.slice(start));
        if (isTruncated && frame.ellipsis) {
          const last = wrapper.withEllipsis(rows.pop() as Row, frame.ellipsis);
          stack(last, lastTop, content, frame);
          rows.push(last);
        }
        return { rows, isTruncated };
      }
      rows.push(row);
      lastTop = top;
      top = nextTop;
      start = row.end;
    } while (start < paragraph.end);
  }
  return { rows, isTruncated: false };
}

/** Widens a row's spaces, or the gaps between its ideographs, until it is `width` wide. */
function justify(row: Row, width: number, content: Content): void {
  const text = content.text.slice(row.start, row.shownEnd);
  if (width <= row.width || text.includes('\t')) return;
  const name = IDEOGRAPHS.test(text) ? 'letterSpacing' : 'wordSpacing';
  const widened = (extra: number) => ({ ...row.spacing, [name]: row.spacing[name] + extra });
  const growth = widthOf(shape(content, { ...row, spacing: widened(1) })) - row.width;
  if (growth <= 0) return;
  row.spacing = widened((width - row.width) / growth);
  row.width = width;
}

/** How much of a row's spare width lies on its left. */
function shareOf(align: Frame['align'], level: number): number {
  if (align === 'start' || align === 'justify') return level;
  return align === 'end' ? 1 - level : align === 'center' ? 0.5 : +(align === 'right');
}

export function flow(content: Content, frame: Frame): Flow {
  const { rows, isTruncated } = wrapRows(content, frame);
  const widest = () => rows.reduce((most, row) => Math.max(most, row.indent + row.width), 0);
  const boxWidth = frame.maxWidth < Infinity ? frame.maxWidth * content.density : widest();
  const height = rows[rows.length - 1].bottom;
  const spareHeight = frame.height < Infinity ? frame.height * content.density - height : 0;
  const down = round((spareHeight * VERTICAL_ALIGNMENTS.indexOf(frame.verticalAlign)) / 2);

  for (const row of rows) {
    const { level } = row.paragraph;
    const isWrapped = row.ending === 'break' || row.ending === 'word';
    if (frame.align === 'justify' && isWrapped) justify(row, Math.floor(boxWidth) - row.indent, content);
    const spare = boxWidth - row.indent - row.width;
    row.x = (level ? 0 : row.indent) + round(spare * shareOf(frame.align, level));
    row.top += down;
    row.bottom += down;
    row.baseline += down;
  }
  return { rows, width: widest(), height, isTruncated };
}
