import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { boxOf } from '../../src/font/box.ts';
import { IDENTITY } from '../../src/font/matrix.ts';
import { boundsOf, MOVE, QUADRATIC } from '../../src/font/path.ts';
import { fillPath } from '../../src/raster/fill.ts';
import { strokePath } from '../../src/raster/stroke.ts';
import { emboldenPath, slantPath } from '../../src/raster/synthetic-style.ts';
import { hole, joined, polygon, rectangle } from '../support/paths.js';

const SIDE = 80;
const fill = (path) => fillPath(path, IDENTITY, boxOf(0, 0, SIDE, SIDE));
const stroked = (path, lineWidth, lineJoin, miterLimit = 10) =>
  fill(strokePath(path, { lineWidth, lineJoin, miterLimit }, 1 / 32));
const areaOf = (coverage) => coverage.reduce((sum, value) => sum + value, 0) / 255;

test.each([
  ['miter', 10, 30 * 30 - 10 * 10],
  ['miter', 1.42, 800],
  ['miter', 1.41, 800 - 4 * 12.5],
  ['bevel', 10, 800 - 4 * 12.5],
  ['round', 10, 800 - 100 + Math.PI * 25],
])('a square with %s joins and a miter limit of %d has the area of %d', (join, limit, area) => {
  for (const square of [rectangle(20, 20, 40, 40), hole(20, 20, 40, 40)]) {
    expect(Math.abs(areaOf(stroked(square, 10, join, limit)) - area)).toBeLessThan(1);
  }
});

test('a stroke wider than its shape leaves no hole', () => {
  expect(areaOf(stroked(rectangle(38, 38, 42, 42), 30, 'miter'))).toBe(34 * 34);
});

test('repeated points and a contour that turns back on itself do no harm', () => {
  expect(stroked(polygon(20, 20, 20, 20, 40, 20, 40, 40, 20, 40, 20, 20), 4, 'miter')).toEqual(
    stroked(rectangle(20, 20, 40, 40), 4, 'miter'),
  );
  expect(Math.abs(areaOf(stroked(polygon(20, 20, 40, 20), 10, 'round')) - 200 - Math.PI * 25)).toBeLessThan(
    1,
  );
  expect(areaOf(stroked(polygon(20, 20), 10, 'round'))).toBe(0);
});

test.each(['miter', 'round', 'bevel'])(
  'curves and sharp corners with %s joins look as in Skia',
  (lineJoin) => {
    const ctx = createCanvas(SIDE, SIDE).getContext('2d');
    Object.assign(ctx, { lineWidth: 7, lineJoin, miterLimit: 10 });
    ctx.moveTo(20, 60);
    ctx.quadraticCurveTo(10, 10, 60, 20);
    ctx.quadraticCurveTo(35, 35, 62, 55);
    ctx.closePath();
    ctx.stroke();
    const theirs = ctx.getImageData(0, 0, SIDE, SIDE).data.filter((_, i) => i % 4 === 3);
    const path = { verbs: [MOVE, QUADRATIC, QUADRATIC], points: [20, 60, 10, 10, 60, 20, 35, 35, 62, 55] };
    const errors = Array.from(stroked(path, 7, lineJoin), (value, i) => Math.abs(value - theirs[i]));
    expect(Math.max(...errors)).toBeLessThan(100);
    expect(areaOf(errors) / areaOf(theirs)).toBeLessThan(0.025);
  },
);

test('a curve that turns sharply has no corner, so its stroke is round there under any join', () => {
  // The curve goes out to x = 40 and straight back.
  const hairpin = { verbs: [MOVE, QUADRATIC], points: [20, 40, 60, 40, 20, 40] };
  const beyondTip = (join) => stroked(hairpin, 10, join).filter((_, i) => i % SIDE >= 40);
  for (const join of ['miter', 'bevel']) {
    expect(Math.abs(areaOf(beyondTip(join)) - (Math.PI * 25) / 2)).toBeLessThan(1);
  }
});

describe('dashes', () => {
  const square = rectangle(20, 20, 40, 40);
  const dashed = (lengths, offset, lineCap, path = square) =>
    fill(
      strokePath(
        path,
        { lineWidth: 4, lineJoin: 'miter', miterLimit: 10, dash: { lengths, offset, lineCap } },
        1 / 32,
      ),
    );

  test.each([
    ['four butt ones', [10, 10], -5, 'butt', 4 * 10 * 4],
    ['four square ones', [10, 10], -5, 'square', 4 * 14 * 4],
    ['four round ones', [10, 10], -5, 'round', 4 * (10 * 4 + 4 * Math.PI)],
    ['four that are joined at the corners, the start too', [10, 10], 5, 'butt', 4 * 10 * 4],
    ['eight round dots', [0, 10], 0, 'round', 8 * 4 * Math.PI],
    ['dots without caps', [0, 10], 0, 'butt', 0],
    ['a gap longer than the contour', [10, 500], 20, 'round', 0],
  ])('%s have their area', (_, lengths, offset, lineCap, area) =>
    expect(Math.abs(areaOf(dashed(lengths, offset, lineCap)) - area)).toBeLessThan(1.5),
  );

  test.each([[[100, 5]], [[0, 0]], [[1e-9, 1e-9]]])('%j leaves the line whole', (lengths) =>
    expect(dashed(lengths, 0, 'butt')).toEqual(stroked(square, 4, 'miter')),
  );

  test.each(['butt', 'round', 'square'])('along a curve, with %s caps, look as in Skia', (lineCap) => {
    const ctx = Object.assign(createCanvas(SIDE, SIDE).getContext('2d'), {
      lineWidth: 4,
      lineCap,
      lineDashOffset: 3,
    });
    ctx.setLineDash([14, 7, 2, 7]);
    ctx.moveTo(20, 60);
    ctx.quadraticCurveTo(10, 10, 60, 20);
    ctx.closePath();
    ctx.stroke();
    const theirs = ctx.getImageData(0, 0, SIDE, SIDE).data.filter((_, i) => i % 4 === 3);
    const path = { verbs: [MOVE, QUADRATIC], points: [20, 60, 10, 10, 60, 20] };
    const errors = Array.from(dashed([14, 7, 2, 7], 3, lineCap, path), (value, i) =>
      Math.abs(value - theirs[i]),
    );
    expect(areaOf(errors) / areaOf(theirs)).toBeLessThan(0.08);
  });
});

test('emboldening widens stems and narrows counters, whichever way the contours run', () => {
  const bold = fill(joined(rectangle(10, 8, 44, 40), hole(19, 15, 35, 33)));
  expect(fill(emboldenPath(joined(rectangle(10, 10, 40, 40), hole(15, 15, 35, 35)), 4, 2))).toEqual(bold);
  expect(fill(emboldenPath(joined(hole(10, 10, 40, 40), rectangle(15, 15, 35, 35)), 4, 2))).toEqual(bold);
});

test('slanting leans the top to the right, and leaves the baseline', () => {
  expect(boundsOf(slantPath(rectangle(0, -20, 10, 0), 0.25).points)).toEqual(boxOf(0, -20, 15, 0));
});
