/** Cuts a closed contour into dashes, as the HTML standard traces a path. */
import { lengthOf } from './flatten.js';

/** As the properties of a 2D context. */
export interface Dash {
  /** Of a dash and a gap in turn. There is an even number of them. */
  lengths: number[];
  offset: number;
  lineCap: 'butt' | 'round' | 'square';
}

export interface Vertex {
  x: number;
  y: number;
  /** False inside a curve. */
  isCorner: boolean;
}

/** A pattern that repeats more often along one contour is too fine to see. */
const MAX_REPEATS = 1024;

/** From where to where along a contour. */
type Span = [from: number, to: number];

/** A span that runs over the contour's start ends beyond `total`. */
function spansOf({ lengths, offset }: Dash, period: number, total: number): Span[] {
  const spans: Span[] = [];
  let from = -(((offset % period) + period) % period);
  for (let i = 0; from < total; i = (i + 2) % lengths.length) {
    const to = from + lengths[i];
    if (to > 0 || from === 0) spans.push([Math.max(0, from), Math.min(to, total)]);
    from = to + lengths[i + 1];
  }
  const last = spans[spans.length - 1];
  if (spans.length > 1 && spans[0][0] === 0 && last[1] === total) last[1] += (spans.shift() as Span)[1];
  return spans;
}

/**
 * Each dash as an open line. A dot is made `minLength` long, so that its caps have a direction.
 * Undefined where the contour stays whole.
 */
export function dashesOf(contour: Vertex[], dash: Dash, minLength: number): Vertex[][] | undefined {
  const twice = [...contour, ...contour, contour[0]];
  const distances = [0];
  for (let i = 1; i < twice.length; i++) {
    distances.push(distances[i - 1] + lengthOf(twice[i].x - twice[i - 1].x, twice[i].y - twice[i - 1].y));
  }
  const total = distances[contour.length];
  const period = dash.lengths.reduce((sum, length) => sum + length, 0);
  if (!(total / period <= MAX_REPEATS)) return undefined;
  const spans = spansOf(dash, period, total);
  if (spans.some(([from, to]) => to - from >= total)) return undefined;

  function pointAt(distance: number): Vertex {
    const next = distances.findIndex((each) => each > distance);
    if (next < 0) return contour[0];
    const [from, to] = [twice[next - 1], twice[next]];
    const part = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
    return { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part, isCorner: true };
  }
  return spans.map(([from, to]) => {
    const between = twice.filter((_, i) => distances[i] > from + minLength && distances[i] < to - minLength);
    return [pointAt(from), ...between, pointAt(Math.max(to, from + minLength))];
  });
}
