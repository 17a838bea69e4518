/** Any path, under any transform, is filled and stroked to an end. FUZZ_RUNS makes it longer. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxOf, intersect, isEmpty, roundOut, shift } from '../../src/font/box.ts';
import { matrixOf, transformBox } from '../../src/font/matrix.ts';
import { boundsOf, CUBIC, LINE, MOVE, QUADRATIC } from '../../src/font/path.ts';
import { fillPath } from '../../src/raster/fill.ts';
import { strokePath } from '../../src/raster/stroke.ts';

const runs = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const SIDE = 16;

const coordinate = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -8, max: 40 }).map((value) => value / 2) },
  { weight: 4, arbitrary: fc.double({ min: -4, max: 20, noNaN: true }) },
  { weight: 1, arbitrary: fc.integer({ min: -1e6, max: 1e6 }) },
);
const coordinates = (count) => fc.array(coordinate, { minLength: count * 2, maxLength: count * 2 });
const segment = fc
  .constantFrom(MOVE, LINE, QUADRATIC, CUBIC)
  .chain((verb) => fc.tuple(fc.constant(verb), coordinates(verb || 1)));
const paths = fc.tuple(coordinates(1), fc.array(segment, { maxLength: 10 })).map(([start, segments]) => ({
  verbs: [MOVE, ...segments.map(([verb]) => verb)],
  points: [...start, ...segments.flatMap(([, points]) => points)],
}));
const factor = fc.constantFrom(0, 1, 1, -1, 0.3, 1e-9, 40);
const matrices = fc.tuple(factor, factor, factor, factor).map((factors) => matrixOf(...factors, 8, 8));

function expectInkOnlyWithin(box, coverage) {
  const isInside = (at) =>
    !isEmpty(intersect(box, shift(boxOf(0, 0, 1, 1), at % SIDE, Math.floor(at / SIDE))));
  expect([...coverage.keys()].filter((at) => coverage[at] && !isInside(at))).toEqual([]);
}

test('a fill stays within the box of its points', () => {
  const staysWithin = (path, matrix) =>
    expectInkOnlyWithin(
      roundOut(transformBox(boundsOf(path.points), matrix)),
      fillPath(path, matrix, boxOf(0, 0, SIDE, SIDE)),
    );
  fc.assert(fc.property(paths, matrices, staysWithin), runs);
});

test('a stroke has finite points, within its miter limit of the path', () => {
  const strokes = fc.record({
    lineWidth: fc.constantFrom(1e-6, 0.5, 3, 500),
    lineJoin: fc.constantFrom('miter', 'round', 'bevel'),
    miterLimit: fc.constantFrom(0.5, 1, 4, 100),
  });
  const staysNear = (path, stroke) => {
    const { points } = strokePath(path, stroke, 1 / 32);
    const reach = (stroke.lineWidth / 2) * Math.max(1, stroke.miterLimit) + 1e-6;
    const { left, top, right, bottom } = shift(boundsOf(path.points), 0, 0, reach);
    const isNear = (value, i) => (i % 2 ? value >= top && value <= bottom : value >= left && value <= right);
    expect(points.every(isNear)).toBe(true);
  };
  fc.assert(fc.property(paths, strokes, staysNear), runs);
});
