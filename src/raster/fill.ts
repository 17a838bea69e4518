/**
 * Coverage as the area inside a path, by non-zero winding. Each row of pixels is cut into bands at the ends of
 * edges, so that within a band the edges keep one order from left to right. Only those where the winding leaves
 * or reaches 0 bound the shape, and only they add area. Overlapping contours therefore leave no seam.
 *
 *      winding  0 \ 1 \  2  / 1 / 0      the two outer edges count; the inner two do not
 */
import { type Box, heightOf, widthOf } from '../font/box.js';
import type { Matrix } from '../font/matrix.js';
import { type Path, transformPath } from '../font/path.js';
import { flatten, type Polygon } from './flatten.js';

/** In device px: how far the lines that replace a curve may stray from it. */
export const TOLERANCE = 1 / 32;
/** Where edges cross, bands are this thin, so that little area is on the wrong side. */
const CROSSING_BAND = 1 / 16;
/** Steps of work for one path. The most ornate real glyphs take under a hundredth of it. */
const MAX_STEPS = 2 ** 25;
/** Covers the rounding of sums, so that edges that only touch do not cross, and half a level always rounds up. */
const EPSILON = 1e-7;

interface Edge {
  top: number;
  bottom: number;
  /** At its top, from the area's left side. */
  x: number;
  /** How far x moves for one step down. */
  slope: number;
  /** 1 downward, -1 upward. */
  winding: number;
  /** Its x at the top and the bottom of the current band. */
  from: number;
  to: number;
}

/** The edges that are not level and reach into the area's rows, from the top down. */
function edgesOf(polygons: Polygon[], area: Box): Edge[] {
  const edges: Edge[] = [];
  for (const { points } of polygons) {
    for (let previous = points.length - 2, next = 0; next < points.length; previous = next, next += 2) {
      const isDownward = points[previous + 1] < points[next + 1];
      const upper = isDownward ? previous : next;
      const lower = isDownward ? next : previous;
      const top = points[upper + 1];
      const bottom = points[lower + 1];
      if (!(bottom - top > EPSILON && top < area.bottom && bottom > area.top)) continue;
      const x = points[upper] - area.left;
      const slope = (points[lower] - points[upper]) / (bottom - top);
      edges.push({ top, bottom, x, slope, winding: isDownward ? 1 : -1, from: x, to: x });
    }
  }
  return edges.sort((a, b) => a.top - b.top);
}

/** Orders edges by their middles within a band, and returns the steps taken. Few move from one band to the next. */
function sortInBand(edges: Edge[], top: number, bottom: number): number {
  let steps = edges.length;
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    edge.from = edge.x + (top - edge.top) * edge.slope;
    edge.to = edge.x + (bottom - edge.top) * edge.slope;
    let at = i;
    for (; at > 0 && edges[at - 1].from + edges[at - 1].to > edge.from + edge.to; at--, steps++) {
      edges[at] = edges[at - 1];
    }
    edges[at] = edge;
  }
  return steps;
}

function hasCrossing(edges: Edge[]): boolean {
  for (let i = 1; i < edges.length; i++) {
    if (edges[i - 1].from > edges[i].from + EPSILON || edges[i - 1].to > edges[i].to + EPSILON) return true;
  }
  return false;
}

/**
 * Adds the area to the right of an edge within a band. A cell holds how much more of its pixel is covered than
 * of the pixel before. `height` is negative for an edge where the shape ends.
 */
function addArea(cells: Float64Array, width: number, { from, to }: Edge, height: number): void {
  const left = Math.min(from, to);
  const right = Math.max(from, to);
  if (right <= 0) {
    cells[0] += height;
    return;
  }
  if (left < 0) cells[0] += (height * -left) / (right - left);
  for (let column = Math.max(0, Math.floor(left)); column <= right && column < width; column++) {
    const start = Math.max(left, column);
    const end = Math.min(right, column + 1);
    const part = left === right ? height : (height * (end - start)) / (right - left);
    const middle = (start + end) / 2 - column;
    cells[column] += part * (1 - middle);
    cells[column + 1] += part * middle;
  }
}

function addBand(cells: Float64Array, width: number, edges: Edge[], height: number): void {
  let winding = 0;
  for (const edge of edges) {
    if (winding === 0) addArea(cells, width, edge, height);
    winding += edge.winding;
    if (winding === 0) addArea(cells, width, edge, -height);
  }
}

/** Removes the edges that end at or above `y`, and returns the highest end of the others. */
function dropEnded(edges: Edge[], y: number): number {
  let kept = 0;
  let nextEnd = Infinity;
  for (const edge of edges) {
    if (edge.bottom <= y) continue;
    edges[kept++] = edge;
    nextEnd = Math.min(nextEnd, edge.bottom);
  }
  while (edges.length > kept) edges.pop();
  return nextEnd;
}

/** The coverage of each pixel of `area`, from 0 to 255. The matrix takes the path to device px. */
export function fillPath(path: Path, matrix: Matrix, area: Box): Uint8Array {
  const width = widthOf(area);
  const coverage = new Uint8Array(width * heightOf(area));
  const cells = new Float64Array(width + 1);
  const edges = edgesOf(flatten(transformPath(path, matrix), TOLERANCE), area);
  const active: Edge[] = [];
  let waiting = 0;
  let steps = 0;
  for (let row = area.top, at = 0; row < area.bottom; row++) {
    for (let top = row, bottom = row; top < row + 1; top = bottom) {
      while (waiting < edges.length && edges[waiting].top <= top) active.push(edges[waiting++]);
      const nextStart = waiting < edges.length ? edges[waiting].top : Infinity;
      bottom = Math.min(row + 1, nextStart, dropEnded(active, top));
      steps += sortInBand(active, top, bottom);
      if (bottom - top > CROSSING_BAND && hasCrossing(active)) {
        bottom = top + CROSSING_BAND;
        steps += sortInBand(active, top, bottom);
      }
      if (steps > MAX_STEPS) throw new RangeError('a glyph has too many crossing contours to fill');
      addBand(cells, width, active, bottom - top);
    }
    for (let column = 0, covered = 0; column < width; column++) {
      covered += cells[column];
      cells[column] = 0;
      coverage[at++] = covered * 255 + 0.5 + EPSILON;
    }
  }
  return coverage;
}
