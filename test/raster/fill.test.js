import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxOf } from '../../src/font/box.ts';
import { IDENTITY, matrixOf } from '../../src/font/matrix.ts';
import { CUBIC, MOVE, QUADRATIC } from '../../src/font/path.ts';
import { fillPath } from '../../src/raster/fill.ts';
import { hole, joined, polygon, rectangle } from '../support/paths.js';

const fill = (path, right, bottom, matrix = IDENTITY) => [
  ...fillPath(path, matrix, boxOf(0, 0, right, bottom)),
];
const areaOf = (coverage) => coverage.reduce((sum, value) => sum + value, 0) / 255;

test('coverage is the area inside, rounded to the nearest level', () => {
  expect(fill(rectangle(0.25, 0.5, 2.5, 2), 3, 2)).toEqual([96, 128, 64, 191, 255, 128]);
  expect(fill(polygon(0, 0, 2, 0, 0, 1), 2, 1)).toEqual([191, 64]);
  expect(fill(rectangle(0.2, 0.2, 0.4, 0.7), 1, 1)).toEqual([26]);
});

test('either direction fills, and a contour against the direction is a hole', () => {
  expect(fill(hole(0, 0, 1, 1), 2, 1)).toEqual([255, 0]);
  expect(fill(joined(rectangle(0, 0, 3, 1), hole(1, 0, 2.5, 1)), 3, 1)).toEqual([255, 0, 128]);
});

test('overlapping contours count once, also in the pixels of their shared edges', () => {
  const bar = rectangle(0, 0.5, 2.5, 1);
  expect(fill(joined(bar, bar, rectangle(1, 0.5, 2.5, 1)), 3, 1)).toEqual([128, 128, 64]);
  expect(fill(joined(rectangle(0, 0, 0.5, 1), rectangle(0.5, 0, 1, 1)), 1, 1)).toEqual([255]);
  expect(fill(joined(rectangle(0, 0, 0.5, 1), hole(0.5, 0, 1, 1)), 1, 1)).toEqual([255]);
});

test('curves enclose the area that calculus gives', () => {
  // A parabola fills two thirds of its triangle, and this cubic 3/5 of the square of its control points.
  const parabola = { verbs: [MOVE, QUADRATIC], points: [0, 60, 30, 0, 60, 60] };
  const arch = { verbs: [MOVE, CUBIC], points: [0, 60, 0, 0, 60, 0, 60, 60] };
  expect(areaOf(fill(parabola, 60, 60)) / 1200).toBeCloseTo(1, 2.5);
  expect(areaOf(fill(arch, 60, 60)) / 2160).toBeCloseTo(1, 2.5);
});

test('the matrix turns, mirrors and moves', () => {
  const bar = rectangle(0, 0, 2, 0.5);
  expect(fill(bar, 2, 2, matrixOf(0, 1, -1, 0, 2, 0))).toEqual([0, 128, 0, 128]);
  expect(fill(bar, 2, 2, matrixOf(-0.5, 0, 0, 2, 2, 1))).toEqual([0, 0, 0, 255]);
});

const coordinate = fc.integer({ min: -150, max: 750 }).map((value) => value / 100);
const paths = fc
  .array(fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 6 }), {
    minLength: 1,
    maxLength: 3,
  })
  .map((contours) => ({ contours, path: joined(...contours.map((points) => polygon(...points.flat()))) }));

function windingAt(contours, x, y) {
  let winding = 0;
  for (const points of contours) {
    points.forEach(([x0, y0], i) => {
      const [x1, y1] = points[(i + 1) % points.length];
      if (y0 <= y !== y1 <= y && x0 + ((y - y0) * (x1 - x0)) / (y1 - y0) < x) winding += y1 > y0 ? 1 : -1;
    });
  }
  return winding;
}

test('any polygons, crossing or not, agree with counting points by their winding', () => {
  const SAMPLES = 48;
  const sampled = (contours, left, top) => {
    let inside = 0;
    for (let i = 0; i < SAMPLES ** 2; i++) {
      const [x, y] = [(i % SAMPLES) + 0.503, Math.floor(i / SAMPLES) + 0.507];
      if (windingAt(contours, left + x / SAMPLES, top + y / SAMPLES)) inside++;
    }
    return (inside * 255) / SAMPLES ** 2;
  };
  const agrees = ({ contours, path }) => {
    const errors = fill(path, 6, 6).map((value, at) =>
      Math.abs(value - sampled(contours, at % 6, Math.floor(at / 6))),
    );
    expect(Math.max(...errors)).toBeLessThan(10);
    expect(errors.reduce((sum, error) => sum + error) / 36).toBeLessThan(1);
  };
  fc.assert(fc.property(paths, agrees), { seed: 1, numRuns: 100 });
});

test('a part of the area has the pixels that the whole has there', () => {
  const isSame = ({ path }) => {
    const whole = fill(path, 6, 6);
    const part = [2, 3, 4].flatMap((y) => whole.slice(y * 6 + 1, y * 6 + 4));
    expect([...fillPath(path, IDENTITY, boxOf(1, 2, 4, 5))]).toEqual(part);
  };
  fc.assert(fc.property(paths, isSame), { seed: 2, numRuns: 500 });
});

test('a path of endless crossings is refused', () => {
  const tangle = polygon(...Array.from({ length: 120_000 }, (_, i) => (i * i * 7919) % 101));
  expect(() => fill(tangle, 100, 100)).toThrow('too many crossing contours');
});
