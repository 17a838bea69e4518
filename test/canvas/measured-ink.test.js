import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inkBox } from '../support/tiny-font.js';
import { loadAutoScript } from './auto-script.js';

const { Canvas, install } = loadAutoScript().BitmapTextCanvas;
install(undefined, { onMissing() {} });

const [WIDTH, HEIGHT] = [560, 170];
/** In device px: a baseline goes to a whole pixel, and a glyph to a quarter. */
const [SNAP_X, SNAP_Y] = [0.26, 0.51];
/** The tip of a stroke can be too faint to leave a pixel. */
const MAX_SLACK = 2;

const fonts = fc
  .tuple(
    fc.constantFrom('', 'bold', 'italic', 'italic bold', 'small-caps'),
    fc.integer({ min: 36, max: 100 }).map((quarters) => `${quarters / 4}px`),
    fc.constantFrom('sans-serif', 'serif', 'monospace'),
  )
  .map((parts) => parts.join(' '));

const states = fc.record({
  font: fonts,
  textAlign: fc.constantFrom('start', 'end', 'left', 'right', 'center'),
  textBaseline: fc.constantFrom('top', 'hanging', 'middle', 'alphabetic', 'ideographic', 'bottom'),
  direction: fc.constantFrom('ltr', 'rtl', 'inherit'),
  letterSpacing: fc.constantFrom('0px', '-1px', '0.1em'),
  wordSpacing: fc.constantFrom('0px', '3px'),
});

const texts = fc
  .array(fc.constantFrom(...'AVfjgQ1.(_ éЖλשל★✓中', 'x\u0301'), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join(''))
  .filter((text) => text.trim());

const fractions = fc.integer({ min: 0, max: 99 }).map((hundredths) => hundredths / 100);

test("measureText's box lies tightly around the ink, for every alignment, baseline and direction", () => {
  const property = (state, text, scale, fractionX, fractionY) => {
    const ctx = Object.assign(new Canvas(WIDTH, HEIGHT).getContext('2d'), state);
    const [x, y] = [WIDTH / 2 / scale + fractionX, HEIGHT / 2 / scale + fractionY];
    ctx.scale(scale, scale);
    ctx.fillText(text, x, y);
    const metrics = ctx.measureText(text);
    const [left, top, right, bottom] = inkBox(ctx);
    const slacks = [
      left - Math.floor((x - metrics.actualBoundingBoxLeft) * scale - SNAP_X),
      top - Math.floor((y - metrics.actualBoundingBoxAscent) * scale - SNAP_Y),
      Math.ceil((x + metrics.actualBoundingBoxRight) * scale + SNAP_X) - right,
      Math.ceil((y + metrics.actualBoundingBoxDescent) * scale + SNAP_Y) - bottom,
    ];
    expect(Math.min(...slacks)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...slacks)).toBeLessThanOrEqual(MAX_SLACK);
  };
  fc.assert(fc.property(states, texts, fc.constantFrom(1, 1.25, 2), fractions, fractions, property), {
    numRuns: Number(process.env.FUZZ_RUNS ?? 500),
    seed: 1,
  });
});
