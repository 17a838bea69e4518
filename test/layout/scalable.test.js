/** Layout in scalable fonts and font files, and with exact blending. */
import { createCanvas } from '@napi-rs/canvas';
import { addFontFace } from 'bitmaptext/font-face';
import { drawLayout, fitText, layoutText } from 'bitmaptext/layout';
import { BitmapText } from 'bitmaptext/node';
import { describe, expect, test } from 'vitest';
import {
  DEJAVU_FILE,
  familyWith,
  fontAt,
  fontWith,
  pictureOf,
  pictureOfLayout,
  pictureOfTexts,
  pixelsOf,
  widthOf,
} from '../support/layouts.js';

await familyWith('Scalable', { sizes: 'any', outline: 1 });
await addFontFace('File', DEJAVU_FILE);
const fixed = await fontWith({ antialias: 'gray' });
const TEXT = 'To VAT or not: a wonderful\toffice, AVAILABLE to all who travel far away';

describe.each(['Scalable', 'File'])('%s', (family) => {
  const font = fontAt(family, 13.7);

  test.each([1, 1.1, 2.625])('lines have the pixels and widths of single calls at density %d', (density) => {
    const own = fontAt(family, 13.7, density);
    const layout = layoutText(TEXT.replace('\t', ' '), own, { maxWidth: 110, align: 'center' });
    const style = { textColor: '#0368', underline: true };
    const calls = layout.lines.map(({ text, x, baseline }) => [text, x, baseline, own, style]);
    const corner = Math.round(20 * density) / density;
    expect(pictureOf((ctx) => drawLayout(ctx, layout, corner, corner, style))).toBe(pictureOfTexts(...calls));
    for (const line of layout.lines) expect(line.width).toBe(widthOf(line.text, own));
  });

  test('wrapping does not depend on the density, even where a line fits to the last bit', () => {
    const words = TEXT.split(' ');
    const widths = [
      93.3,
      140.6,
      ...[2, 3, 4, 5].map((count) => widthOf(words.slice(0, count).join(' '), font)),
    ];
    for (const options of [{}, { indent: 7.3, letterSpacing: 0.3, align: 'justify' }, { wrap: 'balance' }]) {
      for (const maxWidth of widths) {
        const linesAt = (density) =>
          layoutText(TEXT, fontAt(family, 13.7, density), { maxWidth, ...options }).lines.map(
            ({ end, width }) => [end, width.toFixed(6)],
          );
        for (const density of [1.1, 1.3333333730697632, 2.625]) expect(linesAt(density)).toEqual(linesAt(1));
      }
    }
  });

  test('a layout starts on a quarter of a pixel', () => {
    const layout = layoutText('ab', font);
    const [{ baseline }] = layout.lines;
    expect(pictureOf((ctx) => drawLayout(ctx, layout, 20.25, 20))).toBe(
      pictureOfTexts(['ab', 0.25, baseline, font]),
    );
  });

  test('carets lie at the widths of the text before them', () => {
    const layout = layoutText('minimum', font);
    for (let index = 0; index <= 7; index++) {
      const { x } = layout.caretAt(index);
      expect(x).toBeCloseTo(widthOf('minimum'.slice(0, index), font), 9);
      expect(layout.indexAt(x + 0.1, 1)).toBe(index);
    }
  });

  test('fitText takes any sizes', () => {
    const sizes = [6, 7.5, 21.25, 21.5].map((size) => fontAt(family, size, 1.1));
    const maxWidth = widthOf('Game over', fontAt(family, 21.25));
    expect(fitText('Game over', sizes, { maxWidth, maxLines: 1 }).font.fontSize).toBe(21.25);
    expect(fitText('Game over', sizes, { maxWidth: 45, maxLines: 1 }).font.fontSize).toBe(7.5);
  });

  test('an underline runs evenly through spans of every kind, to the same end', () => {
    const letters = [...'minimum'].map((text, i) => ({ text, underline: i % 2 ? true : undefined }));
    const style = { textColor: '#0008', underline: true };
    for (const spans of [letters, letters.map((span, i) => ({ ...span, font: i % 3 ? font : fixed }))]) {
      const layout = layoutText(spans, font);
      const y = layout.lines[0].baseline + BitmapText.getFontInfo(font).underlinePosition;
      const { data } = pixelsOf((ctx) => drawLayout(ctx, layout, 0.3, 0, style), 100, 30);
      const alphas = Array.from(
        { length: Math.floor(layout.width) - 1 },
        (_, x) => data[(y * 100 + x) * 4 + 3],
      );
      expect(Math.max(...alphas) - Math.min(...alphas)).toBeLessThan(5);
      expect(alphas[0]).toBeGreaterThan(120);
    }
    const picture = (text) => pictureOf((ctx) => drawLayout(ctx, layoutText(text, font), 0.8, 0, style));
    expect(picture(letters)).toBe(picture('minimum'));
  });

  test('a span of a fixed font keeps its pixels', () => {
    const layout = layoutText(['ab ', { text: 'cd', font: fixed }], font);
    const [{ baseline }] = layout.lines;
    expect(pictureOfLayout(layout)).toBe(
      pictureOfTexts(['ab', 0, baseline, font], ['cd', widthOf('ab ', font), baseline, fixed]),
    );
  });

  test('large lines whose boxes are off the canvas show what reaches it', () => {
    const large = fontAt(family, 300);
    const layout = layoutText('g\ng\ng\ng', large, { lineHeight: 40 });
    const calls = layout.lines.map(({ baseline }) => ['g', 0, baseline - 170, large]);
    expect(pictureOf((ctx) => drawLayout(ctx, layout, 20, -150))).toBe(pictureOfTexts(...calls));
  });

  test('layouts in a batch keep their own glyphs', () => {
    const layouts = ['ab\ncd', 'ef\ngh'].map((text) => layoutText(text, font));
    const draw = (ctx) => layouts.map((layout, i) => drawLayout(ctx, layout, 50 * i, 0));
    expect(pictureOf((ctx) => BitmapText.batch(ctx, () => draw(ctx)))).toBe(pictureOf(draw));
  });
});

test('all outlines of a scalable layout lie under all its letters', () => {
  const layout = layoutText('HH\nHH', fontAt('Scalable', 30), { lineHeight: 12 });
  const solid = (options) => {
    const { data } = pixelsOf(
      (ctx) => drawLayout(ctx, layout, 5, 20, { textColor: 'white', ...options }),
      60,
      70,
    );
    const reds = Array.from({ length: data.length / 4 }, (_, i) => data.subarray(4 * i, 4 * i + 4)).filter(
      ([red]) => red > 200,
    );
    return [
      reds.filter(([, green, , alpha]) => green === 255 && alpha === 255).length,
      reds.filter(([, green]) => green < 60).length,
    ];
  };
  const [white, red] = solid({ outlineColor: 'red', shadow: { x: 2, color: 'blue' } });
  expect(white).toBeGreaterThanOrEqual(solid()[0]);
  expect(red).toBeGreaterThan(50);
});

describe('on a host canvas', () => {
  BitmapText.configure({ canvasFactory: () => createCanvas(1, 1) });
  const layout = layoutText('Hg\nHg', fixed);
  const bytesOf = (draw, background = '#c85a21') => {
    const ctx = createCanvas(30, 40).getContext('2d');
    Object.assign(ctx, { fillStyle: background }).fillRect(0, 0, 30, 40);
    draw(ctx);
    return ctx.getImageData(0, 0, 30, 40).data;
  };

  test('exact gives the bytes of the formula', () => {
    const coverage = pixelsOf((ctx) => drawLayout(ctx, layout, 0, 0, { exact: true }), 30, 40).data;
    const r = (value) => Math.floor((value + 127) / 255);
    const [color, behind] = [
      [0x33, 0x99, 0xe7],
      [0xc8, 0x5a, 0x21],
    ];
    const expected = coverage.map((_, at) => {
      const a = coverage[at | 3];
      return at % 4 === 3 ? 255 : r(color[at % 4] * a) + r(behind[at % 4] * (255 - a));
    });
    const drawn = (exact) => bytesOf((ctx) => drawLayout(ctx, layout, 0, 0, { textColor: '#3399e7', exact }));
    expect(drawn(true)).toEqual(expected);
    expect(drawn(undefined)).not.toEqual(expected);
  });

  test.each(['destination-in', 'copy'])('under %s, lines do not erase each other', (operation) => {
    const alphasOf = (data) => data.filter((_, at) => at % 4 === 3);
    const drawn = bytesOf((ctx) =>
      drawLayout(Object.assign(ctx, { globalCompositeOperation: operation }), layout, 0, 0),
    );
    expect(alphasOf(drawn)).toEqual(alphasOf(pixelsOf((ctx) => drawLayout(ctx, layout, 0, 0), 30, 40).data));
  });
});
