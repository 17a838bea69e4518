/** Carets and selections of a whole layout, in CSS px. */
import { nearestStop, type Stop, selectedStretches } from '../text/paragraph/carets.js';
import { firstOrLast, type Paragraph } from '../text/paragraph/model.js';
import type { Block } from './block.js';
import type { Rectangle } from './quads.js';

export interface Caret {
  /** A boundary between clusters. */
  readonly index: number;
  /** An index into `lines`. */
  readonly line: number;
  readonly x: number;
  /** The top of its line. */
  readonly y: number;
  readonly height: number;
}

export const WAYS = ['left', 'right', 'up', 'down', 'home', 'end'] as const;
export type Way = (typeof WAYS)[number];

const stopsOf = (block: Block, line: number) => block.geometryOf(block.flow.rows[line]).stops;

function caretOf({ flow, content: { density } }: Block, line: number, { index, x }: Stop): Caret {
  const row = flow.rows[line];
  return {
    index,
    line,
    x: (row.x + x) / density,
    y: row.top / density,
    height: (row.bottom - row.top) / density,
  };
}

/** The index of the last item that is not past, or 0. */
function lastBefore<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  const found = firstOrLast(items, isPast);
  return found && isPast(items[found]) ? found - 1 : found;
}

const lineAt = (block: Block, index: number) => lastBefore(block.flow.rows, ({ start }) => start > index);
const stopAt = (stops: Stop[], index: number) => stops[lastBefore(stops, (stop) => stop.index > index)];

export function caretAt(block: Block, index: number): Caret {
  const line = lineAt(block, index);
  return caretOf(block, line, stopAt(stopsOf(block, line), index));
}

function caretOnLine(block: Block, line: number, x: number): Caret {
  const along = x * block.content.density - block.flow.rows[line].x;
  return caretOf(block, line, nearestStop(stopsOf(block, line), along));
}

export function caretNear(block: Block, x: number, y: number): Caret {
  const line = firstOrLast(block.flow.rows, ({ bottom }) => bottom / block.content.density > y);
  return caretOnLine(block, line, x);
}

export function moveCaret(block: Block, { index, line, x }: Caret, way: Way): Caret {
  const { rows } = block.flow;
  const stops = stopsOf(block, line);
  const startOf = (at: number) => caretOf(block, at, stopsOf(block, at)[0]);
  const endOf = (at: number) => caretOf(block, at, stopsOf(block, at).slice(-1)[0]);
  if (way === 'home') return startOf(line);
  if (way === 'end') return endOf(line);
  if (way === 'up') return line ? caretOnLine(block, line - 1, x) : startOf(line);
  if (way === 'down') return rows[line + 1] ? caretOnLine(block, line + 1, x) : endOf(line);

  const sign = way === 'right' ? 1 : -1;
  const here = stopAt(stops, index);
  const ahead = stops.filter((stop) => (stop.x - here.x) * sign > 0);
  if (ahead.length) return caretOf(block, line, nearestStop(ahead, here.x));

  const isForwardIn = ({ level }: Paragraph) => way === (level ? 'left' : 'right');
  const { paragraph } = rows[line];
  const isForward = isForwardIn(paragraph);
  if (rows[isForward ? line + 1 : line - 1]?.paragraph === paragraph) {
    return isForward ? startOf(line + 1) : endOf(line - 1);
  }
  // Paragraphs follow each other in the direction of the first, so that a key that is held never turns back.
  const beyond = isForwardIn(rows[0].paragraph)
    ? lineAt(block, paragraph.end) + 1
    : lineAt(block, paragraph.start) - 1;
  const next = rows[beyond]?.paragraph;
  if (!next) return isForward ? endOf(line) : startOf(line);
  return isForwardIn(next) ? startOf(lineAt(block, next.start)) : endOf(lineAt(block, next.end));
}

export function selectionRects(block: Block, start: number, end: number): Rectangle[] {
  const { rows } = block.flow;
  const { density } = block.content;
  const rectangles: Rectangle[] = [];
  for (let line = lineAt(block, start); start < end && rows[line]?.start < end; line++) {
    const row = rows[line];
    const height = row.bottom - row.top;
    // A selected empty line shows as a narrow rectangle, where its line end would be.
    const sliver = Math.ceil(height / 4);
    const stretches =
      row.start === row.end && row.paragraph.next > Math.max(start, row.end)
        ? [row.paragraph.level ? [-sliver, 0] : [0, sliver]]
        : selectedStretches(block.geometryOf(row), start, end);
    for (const [left, right] of stretches) {
      rectangles.push({
        x: (row.x + left) / density,
        y: row.top / density,
        width: (right - left) / density,
        height: height / density,
      });
    }
  }
  return rectangles;
}
