import { CUBIC, MOVE, type Path, pointCountOf, QUADRATIC } from '../font/path.js';

/** One contour as straight lines. The last point joins the first. */
export interface Polygon {
  /** x, y, x, y… */
  points: number[];
  /** For each point: false where it lies inside a curve, and so is no corner of the path. */
  isCorner: boolean[];
}

/** Enough for a curve that spans the largest canvas. */
const MAX_LINES_PER_CURVE = 256;

/** `Math.hypot` differs between engines, and this does not. */
export const lengthOf = (x: number, y: number) => Math.sqrt(x * x + y * y);

/** How far three points in a row, from `at`, are from being evenly spaced on a line. */
const bendAt = (points: number[], at: number) =>
  lengthOf(
    points[at] - 2 * points[at + 2] + points[at + 4],
    points[at + 1] - 2 * points[at + 3] + points[at + 5],
  );

/** Wang's formula: how many equal steps keep the curve that starts at `at` within the tolerance. */
function lineCount(verb: number, points: number[], at: number, tolerance: number): number {
  const bend = verb === CUBIC ? 3 * Math.max(bendAt(points, at), bendAt(points, at + 2)) : bendAt(points, at);
  return Math.min(MAX_LINES_PER_CURVE, Math.ceil(Math.sqrt(bend / (4 * tolerance))));
}

/** One coordinate of the curve that starts at `at`, for `t` from 0 to 1. */
function coordinateAt(verb: number, points: number[], at: number, t: number): number {
  const s = 1 - t;
  if (verb === QUADRATIC) return s * s * points[at] + 2 * s * t * points[at + 2] + t * t * points[at + 4];
  return (
    s * s * (s * points[at] + 3 * t * points[at + 2]) + t * t * (3 * s * points[at + 4] + t * points[at + 6])
  );
}

/** Replaces curves with lines that stray from them by at most `tolerance`, in the path's own units. */
export function flatten({ verbs, points }: Path, tolerance: number): Polygon[] {
  const polygons: Polygon[] = [];
  let end = -2;
  for (const verb of verbs) {
    if (verb === MOVE) polygons.push({ points: [], isCorner: [] });
    const polygon = polygons[polygons.length - 1];
    const start = end;
    end += 2 * pointCountOf(verb);
    const lines = verb >= QUADRATIC ? lineCount(verb, points, start, tolerance) : 1;
    for (let line = 1; line < lines; line++) {
      const t = line / lines;
      polygon.points.push(coordinateAt(verb, points, start, t), coordinateAt(verb, points, start + 1, t));
      polygon.isCorner.push(false);
    }
    polygon.points.push(points[end], points[end + 1]);
    polygon.isCorner.push(true);
  }
  return polygons;
}
