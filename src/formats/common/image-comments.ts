/** What our exports write in an image's comment, which no engine reads, for our own import to find. */
import { LINE_METRIC_NAMES, type LineMetrics } from '../../font/model.js';

/** Not every descriptor can say that its pages hold distances, and a bare sheet has no descriptor. */
export const DISTANCE_FIELD_COMMENTS = {
  sdf: 'bitmaptext distance field',
  msdf: 'bitmaptext multi-channel distance field',
};

export type FieldType = keyof typeof DISTANCE_FIELD_COMMENTS;

export const fieldTypeOfComment = (comment: string | undefined) =>
  (['sdf', 'msdf'] as const).find((type) => DISTANCE_FIELD_COMMENTS[type] === comment);

/** Other tools' formats have no place for baselines or underlines. With this, a font imported again keeps them. */
export const lineComment = (line: LineMetrics) =>
  `bitmaptext line ${LINE_METRIC_NAMES.map((name) => line[name])}`;

export function parseLineComment(comment = ''): LineMetrics | undefined {
  const values = /^bitmaptext line ((?:-?\d{1,4},){11}-?\d{1,4})$/.exec(comment)?.[1].split(',');
  return (
    values && (Object.fromEntries(LINE_METRIC_NAMES.map((name, i) => [name, +values[i]])) as LineMetrics)
  );
}
