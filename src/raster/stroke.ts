/**
 * Turns a path into the shape of its stroke, to be filled by non-zero winding. Each contour gives two: one along
 * either side. On the inner side of a turn they pass through the corner itself, which keeps the winding
 * positive however short the lines or wide the stroke. A dash gives one, which goes there and back.
 */
import { LINE, MOVE, type Path } from '../font/path.js';
import { type Dash, dashesOf, type Vertex } from './dash.js';
import { flatten, lengthOf, type Polygon } from './flatten.js';

/** As the properties of a 2D context. Glyphs have only closed contours, so only dashes have caps. */
export interface Stroke {
  lineWidth: number;
  lineJoin: 'miter' | 'round' | 'bevel';
  miterLimit: number;
  dash?: Dash;
}

interface Point {
  x: number;
  y: number;
}

interface Turn extends Vertex {
  /** At either end of a dash. */
  cap?: Dash['lineCap'];
}

/** A round join is halved at most this often. */
const MAX_ARC_DEPTH = 7;
/** Points that are nearer than this part of the tolerance count as one. */
const MIN_DISTANCE = 1 / 1024;

/** A polygon's points, less those that repeat the one before, as a line of no length has no direction. */
function verticesOf({ points, isCorner }: Polygon, tolerance: number): Vertex[] {
  const vertices: Vertex[] = [];
  const isSame = (a: Point, b: Point) => lengthOf(a.x - b.x, a.y - b.y) < tolerance * MIN_DISTANCE;
  for (let i = 0; i < isCorner.length; i++) {
    const vertex = { x: points[2 * i], y: points[2 * i + 1], isCorner: isCorner[i] };
    if (!vertices.length || !isSame(vertex, vertices[vertices.length - 1])) vertices.push(vertex);
  }
  if (vertices.length > 1 && isSame(vertices[0], vertices[vertices.length - 1])) vertices.pop();
  return vertices;
}

function unit(x: number, y: number): Point {
  const length = lengthOf(x, y);
  return { x: x / length, y: y / length };
}

/** The unit vector that points to the left of a line, where y grows downward. */
const normalOf = (from: Point, to: Point) => unit(to.y - from.y, from.x - to.x);

/** The unit vectors strictly between two, clockwise. Halving the angle needs no sine or cosine. */
function arcBetween(from: Point, to: Point, maxSag: number, depth = MAX_ARC_DEPTH): Point[] {
  const cosineOfHalf = lengthOf(from.x + to.x, from.y + to.y) / 2;
  if (!depth || 1 - cosineOfHalf <= maxSag) return [];
  const middle = normalOf(from, to);
  return [
    ...arcBetween(from, middle, maxSag, depth - 1),
    middle,
    ...arcBetween(middle, to, maxSag, depth - 1),
  ];
}

/** The points of the left side at a vertex, as offsets from it in half widths. */
function joinOffsets(
  before: Point,
  after: Point,
  isCorner: boolean,
  stroke: Stroke,
  maxSag: number,
): Point[] {
  const isInner = before.x * after.y - before.y * after.x < 0;
  if (isInner) return [before, { x: 0, y: 0 }, after];
  if (!isCorner || stroke.lineJoin === 'round') return [before, ...arcBetween(before, after, maxSag), after];
  // A miter's length, in widths, is the square root of 2 / (1 + cos) of the turn.
  const onePlusCosine = 1 + before.x * after.x + before.y * after.y;
  if (stroke.lineJoin === 'bevel' || onePlusCosine * stroke.miterLimit * stroke.miterLimit < 2) {
    return [before, after];
  }
  return [{ x: (before.x + after.x) / onePlusCosine, y: (before.y + after.y) / onePlusCosine }];
}

/** The same where the line turns back. */
function capOffsets(before: Point, after: Point, cap: Dash['lineCap'], maxSag: number): Point[] {
  if (cap === 'round') return [before, ...arcBetween(before, after, maxSag), after];
  const ahead = cap === 'square' ? normalOf(before, after) : { x: 0, y: 0 };
  return [before, after].map(({ x, y }) => ({ x: x + ahead.x, y: y + ahead.y }));
}

function thereAndBack(line: Vertex[], cap: Dash['lineCap']): Turn[] {
  const between = line.slice(1, -1);
  return [{ ...line[0], cap }, ...between, { ...line[line.length - 1], cap }, ...[...between].reverse()];
}

function addLeftSide(path: Path, vertices: Turn[], stroke: Stroke, tolerance: number): void {
  const halfWidth = stroke.lineWidth / 2;
  const maxSag = tolerance / halfWidth;
  let verb = MOVE;
  let before = normalOf(vertices[vertices.length - 1], vertices[0]);
  for (const [i, vertex] of vertices.entries()) {
    const after = normalOf(vertex, vertices[(i + 1) % vertices.length]);
    const offsets = vertex.cap
      ? capOffsets(before, after, vertex.cap, maxSag)
      : joinOffsets(before, after, vertex.isCorner, stroke, maxSag);
    for (const { x, y } of offsets) {
      path.verbs.push(verb);
      path.points.push(vertex.x + x * halfWidth, vertex.y + y * halfWidth);
      verb = LINE;
    }
    before = after;
  }
}

/** The closed lines whose left sides make a contour's stroke. */
function sidesOf(contour: Vertex[], { dash }: Stroke, tolerance: number): Turn[][] {
  const dashes = dash && dashesOf(contour, dash, tolerance * MIN_DISTANCE);
  return dashes ? dashes.map((line) => thereAndBack(line, dash.lineCap)) : [contour, [...contour].reverse()];
}

/** The stroke's lengths and `tolerance`, by which the result may stray, are in the path's own units. */
export function strokePath(path: Path, stroke: Stroke, tolerance: number): Path {
  const stroked: Path = { verbs: [], points: [] };
  for (const polygon of flatten(path, tolerance)) {
    const vertices = verticesOf(polygon, tolerance);
    if (vertices.length < 2) continue;
    for (const side of sidesOf(vertices, stroke, tolerance)) addLeftSide(stroked, side, stroke, tolerance);
  }
  return stroked;
}
