/** A colour glyph as a tree of paints, as in COLRv1. Lengths are in font units, with y down. */
import { areaOf, type Box, intersect, NO_BOX, union } from '../../font/box.js';
import type { Matrix } from '../../font/matrix.js';
import type { Path } from '../../font/path.js';

/** Red, green, blue and alpha from 0 to 1, not premultiplied. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

export interface Solid {
  color: Color;
  /** Whether it is the text's colour, with an alpha of the font's. */
  isTextColor: boolean;
}

export interface ColorStop extends Solid {
  offset: number;
}

export interface ColorLine {
  /** At least one, ascending. */
  stops: ColorStop[];
  /** What lies beyond the first and the last stop. */
  extend: 'pad' | 'repeat' | 'reflect';
}

/** In a space of its own, where y is up. */
export type GradientShape =
  /** From point 0 to point 1. Lines of one colour run parallel to that from point 0 to point 2. */
  | { kind: 'linear'; x0: number; y0: number; x1: number; y1: number; x2: number; y2: number }
  /** From one circle to another. */
  | { kind: 'radial'; x0: number; y0: number; r0: number; x1: number; y1: number; r1: number }
  /** Around a centre, between two angles in radians, counter-clockwise. */
  | { kind: 'sweep'; x: number; y: number; start: number; end: number };

export interface Gradient {
  shape: GradientShape;
  line: ColorLine;
  /** From the shape's space to the glyph's. */
  matrix: Matrix;
}

/** Confines some paints to a path. */
export interface Clip {
  path: Path;
  /** Around the path. */
  box: Box;
  paints: Paint[];
}

/** Paints that are drawn apart, and then composed with what is behind them. */
export interface Group {
  /** COLRv1's number for a composite mode. */
  mode: number;
  paints: Paint[];
}

/** A colour or a gradient fills all that the clips around it leave. */
export type Paint = Solid | Gradient | Clip | Group;

export function usesTextColor(paint: Paint): boolean {
  if ('paints' in paint) return paint.paints.some(usesTextColor);
  return 'line' in paint ? paint.line.stops.some(usesTextColor) : paint.isTextColor;
}

/** The part of `within` that some paints can reach. */
export function reachOf(paints: readonly Paint[], within: Box): Box {
  let reach = NO_BOX;
  for (const paint of paints) {
    const clipped = 'path' in paint ? intersect(within, paint.box) : within;
    if (areaOf(clipped)) reach = union(reach, 'paints' in paint ? reachOf(paint.paints, clipped) : clipped);
  }
  return reach;
}

/** The sum of the areas that drawing some paints passes over. */
export function paintedAreaOf(paints: readonly Paint[], within: Box): number {
  let area = 0;
  for (const paint of paints) {
    const clipped = 'path' in paint ? intersect(within, paint.box) : within;
    if (areaOf(clipped))
      area += areaOf(clipped) + ('paints' in paint ? paintedAreaOf(paint.paints, clipped) : 0);
  }
  return area;
}
