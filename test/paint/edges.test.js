// The edges of the painter's short cuts, which random labels seldom meet.
import { describe, expect, test } from 'vitest';
import { drawLayout, layoutText } from '../../dist/layout.js';
import { BitmapText } from '../../dist/node.js';
import { registerBlocks } from '../support/paths.js';
import { fontNamed, glyph, LINE, pixelAt, registerTiny, rowsOf } from '../support/tiny-font.js';
import {
  BUILT_IN,
  backdrop,
  bytesOf,
  CANVASES,
  contextWith,
  drawLabel,
  expectAllWays,
  expectedBytes,
  firstDifference,
  noise,
} from './fixtures.js';

const block = (text, width, height, pixels, more) =>
  glyph(text, '', width, { left: 0, top: -height, width, height, pixels: Uint8Array.from(pixels), ...more });
const GLYPHS = [
  block('|', 1, 300, noise(300, 2)),
  block('n', 2, 1, [254, 255]),
  block('o', 2, 2, [255, 255, 255, 255]),
  block('c', 1, 1, [0, 255, 0, 255], { isColor: true }),
  block('h', 1, 2, [60, 200]),
  block('g', 2, 2, [10, 90, 170, 250]),
];
const odd = {
  properties: registerTiny(fontNamed('Odd'), GLYPHS),
  density: 1,
  glyphs: GLYPHS,
  line: LINE,
  kerning: { '|n': -1 },
};
const label = (text, x, y, options) => ({
  text,
  x,
  y,
  options: { textColor: '#c03010', textBaseline: 'alphabetic', exact: true, ...options },
});

describe.each(CANVASES)('on $name', (canvas) => {
  test.each([
    ['a glyph of more than 256 rows', '|'],
    ['a glyph that is nearly one-bit', 'n', { matteColor: '#00ffff' }],
    ['a picture whose bytes are all 0 or 255', 'c'],
    ['a gray glyph after a one-bit glyph that inks the corner of the run', 'og'],
    ['a picture and a letter that both cover a pixel wholly', 'oc', { letterSpacing: -1 }],
    ['a letter and a picture that both cover a pixel wholly', 'co', { letterSpacing: -1 }],
    ['no underline where spacing leaves no width', 'oo', { letterSpacing: -7, underline: true }],
    ['an underline of less than half a pixel', 'oo', { letterSpacing: -3.75, underline: true }],
  ])('paints %s', (_, text, options) =>
    expectAllWays(canvas, [16, 304], odd, [label(text, 6, 300, options), label('g', 1, 300)]),
  );

  // The gray label lies wholly on one-bit ink, so a batch's image is opaque there, and the host blends nothing.
  const plain = (text, x) =>
    label(text, x, 4, { exact: false, textColor: text === 'h' ? '#0000ff' : '#c03010' });
  test.each([
    ['by one column', [plain('o', 0), plain('h', 1)]],
    ['after another label further left', [plain('ooo', 4), plain('o', 0), plain('h', 8)]],
  ])('in a batch, a gray label blends with one that it overlaps %s', (_, labels) => {
    const ctx = contextWith(canvas, backdrop(16, 6));
    BitmapText.batch(ctx, () => labels.map((each) => drawLabel(ctx, odd, each)));
    expect(firstDifference(ctx, expectedBytes([16, 6], odd, labels))).toBeUndefined();
  });

  test("a layout's clip cuts a one-bit glyph", () => {
    const ctx = canvas.create(2, 6);
    drawLayout(ctx, layoutText('o', odd.properties, { lineHeight: 8, height: 4, clip: true }), 0, 0);
    expect(rowsOf(ctx)).toEqual(['..', '..', '..', '##', '..', '..']);
  });

  test('a cached scalable label is not overwritten by the next label', () => {
    registerBlocks();
    const blocks = { properties: fontNamed('Blocks') };
    const drawn = [...'IIHI'].map((text) => {
      const ctx = canvas.create(8, 4);
      drawLabel(ctx, blocks, label(text, 0.5, 3));
      return rowsOf(ctx)[1];
    });
    expect(drawn).toEqual(['+o+.....', '+o+.....', '+ooo+...', '+o+.....']);
  });

  test('batches may nest, on one context and on two', () => {
    const labels = [label('oo', 0, 2), label('g', 1, 3), label('h', 2, 4), label('nn', 1, 3)];
    const [outer, other, separate] = [0, 1, 2].map(() => canvas.create(8, 4));
    for (const each of labels) drawLabel(separate, odd, each);
    // Runs that the cache holds would not come from the pool, which the batches share.
    BitmapText.configure({ cacheBytes: 16_000_000 });
    BitmapText.batch(outer, () => {
      drawLabel(outer, odd, labels[0]);
      BitmapText.batch(outer, () => drawLabel(outer, odd, labels[1]));
      BitmapText.batch(other, () => drawLabel(other, odd, label('c', 0, 1)));
      for (const each of labels.slice(2)) drawLabel(outer, odd, each);
      expect(bytesOf(outer).some(Boolean)).toBe(false);
    });
    expect(bytesOf(outer)).toEqual(bytesOf(separate));
  });
});

describe('on a translucent built-in canvas', () => {
  const drawnOver = (behind, options) => {
    const ctx = contextWith(BUILT_IN, { width: 1, height: 1, data: behind });
    drawLabel(ctx, odd, label('o', 0, 2, options));
    return pixelAt(ctx, 0, 0);
  };

  test('exact ink that rounds to no alpha changes nothing', () => {
    for (const behind of [
      [0, 0, 0, 0],
      [100, 150, 200, 3],
    ]) {
      expect(drawnOver(behind, { textColor: '#ff000001' })).toEqual(behind);
    }
  });

  test('the plain blend is source-over, rounded to the nearest byte', () => {
    for (const [behind, alpha] of [
      [100, 100],
      [37, 201],
      [180, 9],
    ]) {
      const [kept, added] = [(behind / 255) * (1 - alpha / 255), alpha / 255];
      const mix = (under, over) => Math.round((under * kept + over * added) / (kept + added));
      const found = drawnOver([10, 120, 255, behind], {
        textColor: `rgba(200, 31, 0, ${added})`,
        exact: false,
      });
      expect(found).toEqual([mix(10, 200), mix(120, 31), mix(255, 0), Math.round(255 * (kept + added))]);
    }
  });
});

test.each([10, 10.5])('text at %d px that runs down the canvas is the same text turned', (size) => {
  registerBlocks();
  const [across, down] = [0, 1].map(() =>
    Object.assign(BUILT_IN.create(20, 20), { font: `${size}px Blocks` }),
  );
  across.fillText('IHI', 0, 10);
  // The mirror image in the diagonal.
  down.setTransform(0, 1, 1, 0, 0, 0);
  down.fillText('IHI', 0, 10);
  const rows = rowsOf(across);
  expect(rows.join('')).toContain('#');
  expect(rowsOf(down)).toEqual(rows.map((_, x) => rows.map((row) => row[x]).join('')));
});
