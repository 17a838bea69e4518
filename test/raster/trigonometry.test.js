import { expect, test } from 'vitest';
import { cosine, sine } from '../../src/raster/trigonometry.ts';

test("sines and cosines are the engine's to fourteen digits, over two turns either way", () => {
  for (let degrees = -720; degrees <= 720; degrees += 7.5) {
    expect(sine(degrees)).toBeCloseTo(Math.sin((degrees * Math.PI) / 180), 14);
    expect(cosine(degrees)).toBeCloseTo(Math.cos((degrees * Math.PI) / 180), 14);
  }
});

test('right angles are exact', () => {
  expect([0, 90, 180, 270, -90].map(sine)).toEqual([0, 1, 0, -1, -1]);
});
