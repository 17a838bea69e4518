/**
 * Turns a path into the shape of its stroke, to be filled by non-zero winding. Each contour gives two: one along
 * either side. On the inner side of a turn they pass through the corner itself, which keeps the winding
 * positive however short the lines or wide the stroke.
 */
import { LINE, MOVE, type Path } from '../font/path.js';
import { flatten, lengthOf, type Polygon } from './flatten.js';

/** As the properties of a 2D context. Glyphs have only closed contours, so there are no caps. */
export interface Stroke {
  lineWidth: number;
  lineJoin: 'miter' | 'round' | 'bevel';
  miterLimit: number;
}

interface Point {
  x: number;
  y: number;
}

interface Vertex extends Point {
  isCorner: boolean;
}

/** A round join is halved at most this often. */
const MAX_ARC_DEPTH = 7;

/** A polygon's points, less those that repeat the one before, as a line of no length has no direction. */
function verticesOf({ points, isCorner }: Polygon, tolerance: number): Vertex[] {
  const vertices: Vertex[] = [];
  const isSame = (a: Point, b: Point) => lengthOf(a.x - b.x, a.y - b.y) < tolerance / 1024;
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

function addLeftSide(path: Path, vertices: Vertex[], stroke: Stroke, tolerance: number): void {
  const halfWidth = stroke.lineWidth / 2;
  let verb = MOVE;
  let before = normalOf(vertices[vertices.length - 1], vertices[0]);
  for (const [i, vertex] of vertices.entries()) {
    const after = normalOf(vertex, vertices[(i + 1) % vertices.length]);
    for (const { x, y } of joinOffsets(before, after, vertex.isCorner, stroke, tolerance / halfWidth)) {
      path.verbs.push(verb);
      path.points.push(vertex.x + x * halfWidth, vertex.y + y * halfWidth);
      verb = LINE;
    }
    before = after;
  }
}

/** The line's width and `tolerance`, by which the result may stray, are in the path's own units. */
export function strokePath(path: Path, stroke: Stroke, tolerance: number): Path {
  const stroked: Path = { verbs: [], points: [] };
  for (const polygon of flatten(path, tolerance)) {
    const vertices = verticesOf(polygon, tolerance);
    if (vertices.length < 2) continue;
    addLeftSide(stroked, vertices, stroke, tolerance);
    addLeftSide(stroked, vertices.reverse(), stroke, tolerance);
  }
  return stroked;
}
