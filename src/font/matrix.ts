import { type Box, boxOf } from './box.js';

/** An affine transform, named as in Canvas: a point goes to `(a·x + c·y + e, b·x + d·y + f)`. */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

export const matrixOf = (a: number, b: number, c: number, d: number, e = 0, f = 0): Matrix => ({
  a,
  b,
  c,
  d,
  e,
  f,
});

export const IDENTITY = matrixOf(1, 0, 0, 1);

/** The transform that applies `inner` first, and then `outer`. */
export const multiply = (outer: Matrix, inner: Matrix) =>
  matrixOf(
    outer.a * inner.a + outer.c * inner.b,
    outer.b * inner.a + outer.d * inner.b,
    outer.a * inner.c + outer.c * inner.d,
    outer.b * inner.c + outer.d * inner.d,
    outer.a * inner.e + outer.c * inner.f + outer.e,
    outer.b * inner.e + outer.d * inner.f + outer.f,
  );

/** Undefined for a transform that flattens the plane to a line or a point. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix | undefined {
  const determinant = a * d - b * c;
  if (!determinant) return undefined;
  return matrixOf(
    d / determinant,
    -b / determinant,
    -c / determinant,
    a / determinant,
    (c * f - d * e) / determinant,
    (b * e - a * f) / determinant,
  );
}

/** The upright box around a transformed one. */
export function transformBox({ left, top, right, bottom }: Box, { a, b, c, d, e, f }: Matrix): Box {
  const { min, max } = Math;
  return boxOf(
    min(a * left, a * right) + min(c * top, c * bottom) + e,
    min(b * left, b * right) + min(d * top, d * bottom) + f,
    max(a * left, a * right) + max(c * top, c * bottom) + e,
    max(b * left, b * right) + max(d * top, d * bottom) + f,
  );
}
