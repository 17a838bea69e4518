/** Where the indices of a row lie. Positions are in device px from the row's `x`. */
import { MARK } from '../../font/model.js';
import { clusterEdges } from './breaks.js';
import { type Content, firstOrLast, type Piece, type Row } from './model.js';
import { arrange, cutIntoPieces } from './pieces.js';

/** A place for the caret. */
export interface Stop {
  index: number;
  x: number;
}

/** A piece, with the leading edge of each of its glyphs in the text's order, and then its own trailing edge. */
interface Ruler {
  piece: Piece;
  edges: (Stop & { length: number })[];
}

export interface RowGeometry {
  rulers: Ruler[];
  /** The places of the caret, in the text's order. */
  stops: Stop[];
}

function rulerOf(piece: Piece): Ruler {
  const { glyphs, starts, xs, count } = piece.run;
  const bases: number[] = [];
  for (let i = 0; i < count; i++) if (!bases.length || !(glyphs[i].traits & MARK)) bases.push(i);
  const isReversed = piece.level % 2 === 1;
  const edges = bases.map((i, place) => {
    // A glyph's leading edge is its own left side, or in reversed text the left side of the next.
    const side = isReversed ? place + 1 : place;
    const x = side === 0 ? piece.left : side === bases.length ? piece.right : xs[bases[side]];
    return { index: starts[i], x, length: glyphs[i].text.length };
  });
  if (isReversed) edges.reverse();
  edges.push({ index: piece.end, x: isReversed ? piece.left : piece.right, length: 0 });
  return { piece, edges };
}

/** The position of an index within a piece. A ligature's width is split evenly among its letters. */
function positionIn({ edges }: Ruler, index: number): number {
  const at = firstOrLast(edges, (edge) => edge.index >= index);
  const [before, after] = [edges[at - 1], edges[at]];
  if (!before || after.index === index || index >= before.index + before.length) return after.x;
  return before.x + ((after.x - before.x) * (index - before.index)) / before.length;
}

/** The row's trailing spaces, which hang past its end in the paragraph's direction. */
function trailingPieces(content: Content, row: Row): Piece[] {
  const from = row.width ? row.width + row.spacing.letterSpacing * content.density : 0;
  const extent = {
    paragraph: { ...row.paragraph, levels: undefined },
    start: row.shownEnd,
    shownEnd: row.end,
    suffix: '',
    indent: row.indent + from,
    spacing: content.spacing,
  };
  return arrange(cutIntoPieces(content, extent), extent, row.width, from);
}

/**
 * Where two directions meet, an index has two places. It takes the one beside the text of the lower level,
 * with the row's own ends at the paragraph's. So each index has one place, and each place one index.
 */
export function geometryOf(content: Content, row: Row, pieces: readonly Piece[]): RowGeometry {
  const rulers = [...pieces, ...trailingPieces(content, row)].map(rulerOf);
  const { level } = row.paragraph;
  let at = 0;
  const stops = clusterEdges(content.text, row.start, row.end).map((index) => {
    while (rulers[at] && rulers[at].piece.end <= index) at++;
    const after: Ruler | undefined = rulers[at];
    const before = after && after.piece.start < index ? after : rulers[at - 1];
    const isBeforeLower = (before?.piece.level ?? level) < (after?.piece.level ?? level);
    const ruler = isBeforeLower || (!after && before?.piece.level === level) ? before : after;
    if (ruler) return { index, x: positionIn(ruler, index) };
    const isOnRight = level ? after !== undefined : after === undefined;
    return { index, x: isOnRight ? row.width : 0 };
  });
  // The place after the space that a row wraps at is the start of the next row.
  if (row.ending !== 'paragraph' && row.shownEnd < row.end) stops.pop();
  return { rulers, stops };
}

/** The stop that is nearest to `x`; of several in one place, the first. */
export function nearestStop(stops: readonly Stop[], x: number): Stop {
  // At an infinite distance, all stops would be equally near.
  const within = Math.max(-(2 ** 40), Math.min(2 ** 40, x));
  return stops.reduce((best, stop) => (Math.abs(stop.x - within) < Math.abs(best.x - within) ? stop : best));
}

/** The stretches of a row that show the text from `start` to `end`, from left to right. */
export function selectedStretches({ rulers }: RowGeometry, start: number, end: number): [number, number][] {
  const stretches = rulers
    .filter(({ piece }) => piece.start < end && piece.end > start)
    .map((ruler): [number, number] => {
      const from = positionIn(ruler, Math.max(start, ruler.piece.start));
      const to = positionIn(ruler, Math.min(end, ruler.piece.end));
      return [Math.min(from, to), Math.max(from, to)];
    })
    .sort((a, b) => a[0] - b[0]);

  const joined: [number, number][] = [];
  for (const [left, right] of stretches) {
    const last = joined[joined.length - 1];
    if (last && left <= last[1]) last[1] = Math.max(last[1], right);
    else if (left < right) joined.push([left, right]);
  }
  return joined;
}
