// Every way to the canvas, against the reference painter.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawLayout, layoutText } from '../../dist/layout.js';
import { BitmapText, TextProperties } from '../../dist/node.js';
import {
  BUILT_IN,
  backdrop,
  CANVASES,
  contextWith,
  drawLabel,
  expectAllWays,
  expectedBytes,
  firstDifference,
  mixedFont,
  SKIA,
} from './fixtures.js';

const fonts = new Map([1, 1.5, 2].map((density) => [density, mixedFont(density)]));

const OPTIONS = [
  { textColor: '#c03010' },
  { textColor: '#1060c080' },
  { textColor: '#ffffff00' },
  { isKerningEnabled: false },
  { letterSpacing: 1.25 },
  { letterSpacing: -1 },
  { wordSpacing: 2.5 },
  { textAlign: 'center' },
  { textAlign: 'right' },
  { textBaseline: 'top' },
  { textBaseline: 'middle' },
  { matteColor: '#e0f0a0' },
  { matteColor: '#000000' },
  { outlineColor: '#208040' },
  { outlineColor: '#80204090' },
  { shadow: { x: 2, y: -1 } },
  { shadow: { x: -1.25, y: 2, color: '#a000f0c0' } },
  { shadow: { y: 1, blur: 2, color: '#0040a0' } },
  { shadow: { blur: 0.25 } },
  { underline: true },
  { strikethrough: true },
];
const PAIRS = OPTIONS.flatMap((first, i) => OPTIONS.slice(i).map((second) => ({ ...first, ...second })));

describe.each([
  ['exact', BUILT_IN, 1.5, true],
  ['plain', BUILT_IN, 2, false],
  ['exact', SKIA, 2, true],
])('%s blending', (_, canvas, density, exact) => {
  test(`takes every option, alone and in pairs, at density ${density} on ${canvas.name}`, () => {
    for (const options of PAIRS) {
      const labels = ['LT af\xa0ja', 'Lpp T'].map((text, i) => ({
        text,
        x: 17.3,
        y: 6.2 + 5 * i,
        options: { ...options, exact },
      }));
      expectAllWays(canvas, [72, 30], fonts.get(density), labels);
    }
  });
});

const anyOptions = fc.subarray(OPTIONS, { maxLength: 4 }).map((each) => Object.assign({}, ...each));
const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 });
const labelOf = (text, options) =>
  fc.record({ text, x: fc.nat(400).map((x) => x / 10 - 5), y: fc.nat(400).map((y) => y / 10), options });

const exactLabel = labelOf(
  fc.oneof(textOf('afj '), textOf('LT \xa0afjpw')),
  anyOptions.map((options) => ({ ...options, exact: true })),
);
/** Without `exact`, hosts agree on text with a matte, and on one-bit text in opaque colours. */
const opaqueLabel = fc.oneof(
  labelOf(
    textOf('LT afjp'),
    anyOptions.map((options) => ({ ...options, matteColor: '#336699' })),
  ),
  labelOf(
    textOf('LT '),
    fc.constantFrom({}, { textColor: '#ff8000' }, { outlineColor: '#0000ff' }, { underline: true }),
  ),
);

describe.each(CANVASES)('on $name', (canvas) => {
  const holdsFor = (label, opacity) => {
    const labels = fc.array(label, { maxLength: 10, size: 'max' });
    const property = fc.property(fc.constantFrom(...fonts.values()), labels, opacity, (...args) =>
      expectAllWays(canvas, [64, 70], ...args),
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  };

  test('a batch, a first draw and a cached draw follow the rules, for any mix of styles and overlaps', () =>
    holdsFor(
      fc.oneof({ arbitrary: exactLabel, weight: 3 }, { arbitrary: opaqueLabel, weight: 1 }),
      fc.constant(255),
    ));

  test('and under any globalAlpha', () => holdsFor(exactLabel, fc.nat(255)));

  test('and with no exact text among them', () => holdsFor(opaqueLabel, fc.constant(255)));

  test('one label at several opacities, and with and without exact, is never taken for another', () => {
    const label = (exact) => [{ text: 'af', x: 3, y: 9, options: { textColor: '#3050a0', exact } }];
    const ctx = canvas.create(20, 12);
    for (let time = 0; time < 3; time++) drawLabel(ctx, fonts.get(1), label(false)[0]);
    for (const opacity of [255, 254, 128, 1, 0])
      expectAllWays(canvas, [20, 12], fonts.get(1), label(true), opacity);
  });

  test('thousands of labels in one batch keep their order', () => {
    const labels = Array.from({ length: 4200 }, (_, i) => ({
      text: 'a',
      x: (i * 37) % 199,
      y: (i * 53) % 101,
      options: { textColor: OPTIONS[i % 2].textColor, exact: true },
    }));
    expectAllWays(canvas, [200, 100], fonts.get(1), labels);
  });

  test('a line of more than a thousand glyphs, each over the last, is painted whole', () => {
    const options = { letterSpacing: -4, exact: true };
    expectAllWays(canvas, [330, 8], fonts.get(1), [{ text: 'a'.repeat(1200), x: 1, y: 7, options }]);
  });

  test('a very wide glyph is painted whole', () =>
    expectAllWays(canvas, [330, 8], fonts.get(1), [{ text: 'aw', x: 1, y: 7, options: { exact: true } }]));

  test('a layout blends as its lines do', () => {
    const font = fonts.get(2);
    const options = { textColor: '#1060c0d0', underline: true, exact: true };
    const layout = layoutText('af LT\njpa', font.properties, { lineHeight: 2 });
    const labels = layout.lines.map(({ text, baseline }) => ({
      text,
      x: 4,
      y: 5 + baseline,
      options: { ...options, textBaseline: 'alphabetic' },
    }));
    const ctx = contextWith(canvas, backdrop(40, 30));
    ctx.globalAlpha = 0.8;
    drawLayout(ctx, layout, 4, 5, options);
    expect(firstDifference(ctx, expectedBytes([40, 30], font, labels, 204))).toBeUndefined();
  });

  test('configure sets the default, and an option overrides it', () => {
    const font = fonts.get(1);
    const label = { text: 'afj', x: 24, y: 9, options: { textColor: '#c03010' } };
    const expected = expectedBytes([40, 12], font, [
      { ...label, options: { ...label.options, exact: true } },
    ]);
    const differenceWith = (options) => {
      const ctx = contextWith(canvas, backdrop(40, 12));
      drawLabel(ctx, font, { ...label, options });
      return firstDifference(ctx, expected);
    };
    const properties = new TextProperties(label.options);
    expect(differenceWith(properties)).toBeDefined();
    BitmapText.configure({ exact: true });
    try {
      expect(differenceWith(properties)).toBeUndefined();
      expect(differenceWith({ ...label.options, exact: false })).toBeDefined();
    } finally {
      BitmapText.configure({ exact: null });
    }
  });
});
