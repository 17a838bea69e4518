import { type Box, boxOf, NO_BOX } from './box.js';
import type { Matrix } from './matrix.js';

export const MOVE = 0;
export const LINE = 1;
export const QUADRATIC = 2;
export const CUBIC = 3;

/** Closed contours, filled by non-zero winding. Each starts with a `MOVE`, and closes by itself. */
export interface Path {
  verbs: number[];
  /** x, y, x, y…: for each verb its control points, and then its end. */
  points: number[];
}

/** How many points a verb takes. */
export const pointCountOf = (verb: number) => (verb === MOVE ? 1 : verb);

export function transformPath({ verbs, points }: Path, { a, b, c, d, e, f }: Matrix): Path {
  const moved: number[] = [];
  for (let i = 0; i < points.length; i += 2) {
    moved.push(a * points[i] + c * points[i + 1] + e, b * points[i] + d * points[i + 1] + f);
  }
  return { verbs, points: moved };
}

/** All the contours of some paths, as one path. */
export const joinPaths = (paths: readonly Path[]): Path => ({
  verbs: paths.flatMap(({ verbs }) => verbs),
  points: paths.flatMap(({ points }) => points),
});

/** The box around a list of x, y pairs. Around a path's points, it holds the path's curves too. */
export function boundsOf(points: readonly number[]): Box {
  if (!points.length) return NO_BOX;
  const box = boxOf(Infinity, Infinity, -Infinity, -Infinity);
  for (let i = 0; i < points.length; i += 2) {
    box.left = Math.min(box.left, points[i]);
    box.right = Math.max(box.right, points[i]);
    box.top = Math.min(box.top, points[i + 1]);
    box.bottom = Math.max(box.bottom, points[i + 1]);
  }
  return box;
}
