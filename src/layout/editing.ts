/** Carets and selections of a whole layout, in CSS px. */
import { nearestStop, type Stop, selectedStretches } from '../text/paragraph/carets.js';
import { firstOrLast } from '../text/paragraph/model.js';
import type { Rectangle } from './quads.js';
import type { Sheet } from './sheet.js';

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

const stopsOf = (sheet: Sheet, line: number) => sheet.geometryOf(sheet.flow.rows[line]).stops;

function caretOf({ flow, content: { density } }: Sheet, line: number, { index, x }: Stop): Caret {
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

const lineAt = (sheet: Sheet, index: number) => lastBefore(sheet.flow.rows, ({ start }) => start > index);
const stopAt = (stops: Stop[], index: number) => stops[lastBefore(stops, (stop) => stop.index > index)];

export function caretAt(sheet: Sheet, index: number): Caret {
  const line = lineAt(sheet, index);
  return caretOf(sheet, line, stopAt(stopsOf(sheet, line), index));
}

function caretOnLine(sheet: Sheet, line: number, x: number): Caret {
  const along = x * sheet.content.density - sheet.flow.rows[line].x;
  return caretOf(sheet, line, nearestStop(stopsOf(sheet, line), along));
}

export function caretNear(sheet: Sheet, x: number, y: number): Caret {
  const line = firstOrLast(sheet.flow.rows, ({ bottom }) => bottom / sheet.content.density > y);
  return caretOnLine(sheet, line, x);
}

export function moveCaret(sheet: Sheet, { index, line, x }: Caret, way: Way): Caret {
  const { rows } = sheet.flow;
  const stops = stopsOf(sheet, line);
  const startOf = (at: number) => caretOf(sheet, at, stopsOf(sheet, at)[0]);
  const endOf = (at: number) => caretOf(sheet, at, stopsOf(sheet, at).at(-1) as Stop);
  if (way === 'home') return startOf(line);
  if (way === 'end') return endOf(line);
  if (way === 'up') return line ? caretOnLine(sheet, line - 1, x) : startOf(line);
  if (way === 'down') return rows[line + 1] ? caretOnLine(sheet, line + 1, x) : endOf(line);

  const sign = way === 'right' ? 1 : -1;
  const here = stopAt(stops, index);
  const ahead = stops.filter((stop) => (stop.x - here.x) * sign > 0);
  if (ahead.length) return caretOf(sheet, line, nearestStop(ahead, here.x));
  const isForward = (way === 'right') === !rows[line].paragraph.level;
  if (isForward) return rows[line + 1] ? startOf(line + 1) : endOf(line);
  return line ? endOf(line - 1) : startOf(line);
}

export function selectionRects(sheet: Sheet, start: number, end: number): Rectangle[] {
  const { rows } = sheet.flow;
  const { density } = sheet.content;
  const rectangles: Rectangle[] = [];
  for (let line = lineAt(sheet, start); start < end && rows[line]?.start < end; line++) {
    const row = rows[line];
    const height = row.bottom - row.top;
    // An empty line shows that it is selected by a sliver, where its line end would be.
    const sliver = Math.ceil(height / 4);
    const stretches =
      row.start === row.end && row.paragraph.next > Math.max(start, row.end)
        ? [row.paragraph.level ? [-sliver, 0] : [0, sliver]]
        : selectedStretches(sheet.geometryOf(row), start, end);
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
