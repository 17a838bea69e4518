/**
 * Other tools' formats have no place for baselines or underlines. Ours travel in the comment of an exported
 * image, which no engine reads, so that a font imported again sits where it sat.
 */
import { LINE_METRIC_NAMES, type LineMetrics } from '../../font/model.js';

/** In place of the line's note. Not every descriptor can say that its pages hold distances, and a bare sheet has none. */
export const DISTANCES_NOTE = 'bitmaptext distance field';

export const lineNote = (line: LineMetrics) =>
  `bitmaptext line ${LINE_METRIC_NAMES.map((name) => line[name])}`;

export function parseLineNote(comment = ''): LineMetrics | undefined {
  const values = /^bitmaptext line ((?:-?\d{1,4},){11}-?\d{1,4})$/.exec(comment)?.[1].split(',');
  return (
    values && (Object.fromEntries(LINE_METRIC_NAMES.map((name, i) => [name, +values[i]])) as LineMetrics)
  );
}
