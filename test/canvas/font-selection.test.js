// Which loaded font draws: CSS font matching, fonts of one size, and what is missing.

import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { install } from '../../dist/canvas.js';
import { BitmapText, useFontFile } from '../../dist/node.js';
import { ROOT } from '../support/server.js';
import { fontNamed, inkBox, registerTiny, rowsOf, tinyFontData } from '../support/tiny-font.js';
import { block, contextWith, registerBlocks } from './blocks-font.js';

let reports;
function useOptions(options) {
  onTestFinished(install(undefined, { onMissing: (missing) => reports.push(missing), ...options }));
}

beforeEach(() => {
  reports = [];
  useOptions();
});
afterEach(() => BitmapText.unloadAllFonts());

/** A face is known by its advance. */
const registerFace = (family, advance, characters = 'A', weight = 400, style = 'normal') =>
  registerBlocks(
    family,
    [block(' ', 0, 0, 1), block('_', 1, 1), ...Array.from(characters, (each) => block(each, 4, 6, advance))],
    weight,
    style,
  );
const widthOf = (font, text = 'A') => contextWith({ font }).measureText(text).width;

function drawn(font, draw, width = 12, height = 4) {
  const ctx = contextWith({ font }, width, height);
  draw(ctx);
  return ctx;
}

describe('families', () => {
  beforeEach(() => {
    registerFace('First', 10, 'AZ');
    registerFace('Second Sans', 20, 'AB');
    registerFace('Third', 30, 'ABC');
  });

  test('each character comes from the first listed family that has it, and then from any', () => {
    expect(widthOf('10px Nowhere, "second SANS", Third', 'ABCZ')).toBe(20 + 20 + 30 + 10);
    expect(reports).toEqual([]);
  });

  test("a family's fallbacks come before the next family", () => {
    BitmapText.setFallbacks('First', ['Third']);
    onTestFinished(() => BitmapText.setFallbacks('First', []));
    expect(widthOf('10px First, Second Sans', 'B')).toBe(30);
  });

  test('`families` gives other names, in any case', () => {
    useOptions({ families: { 'SANS-serif': 'third', First: 'Second Sans', mono: ['Nowhere', 'Third'] } });
    expect(['Sans-Serif', 'First', 'mono'].map((name) => widthOf(`10px ${name}`))).toEqual([30, 20, 30]);
  });

  test('the default family stands in, and is reported', () => {
    expect(widthOf('10px Nowhere')).toBe(10);
    expect(reports).toEqual([{ font: '10px Nowhere', characters: [], cause: 'family' }]);
    useOptions({ defaultFamily: 'third' });
    expect(widthOf('10px Nowhere')).toBe(30);
  });

  test('a font that is loaded or unloaded later counts at once', () => {
    expect(widthOf('10px Late, Third')).toBe(30);
    registerFace('Late', 40);
    expect(widthOf('10px Late, Third')).toBe(40);
    BitmapText.unloadAllFonts();
    registerFace('Third', 30);
    registerFace('First', 10);
    expect(widthOf('10px Late')).toBe(30);
  });
});

describe('style and weight', () => {
  test.each([
    ['400', 500],
    ['350', 300],
    ['200', 300],
    ['bold', 800],
    ['550', 800],
    ['900', 800],
    ['italic 900', 100],
    ['oblique', 100],
  ])('%s takes the face of weight %s', (wanted, weight) => {
    for (const each of [300, 500, 800]) registerFace('Family', each / 10, 'A', each);
    registerFace('Family', 10, 'A', 100, 'italic');
    expect(widthOf(`${wanted} 10px Family`)).toBe(weight / 10);
  });

  test("bold and italic are made where a family lacks them, within measureText's box", () => {
    registerFace('Regular', 5);
    registerFace('Heavy', 5, 'B', 700);
    const inkOf = (font, text) => inkBox(drawn(font, (ctx) => ctx.fillText(text, 10, 160), 150, 170));
    expect(inkOf('240px Regular', 'A')).toEqual([10, 16, 106, 160]);
    // Stems grow by a 24th of the em, and tops lean by 12 degrees.
    expect(inkOf('bold 240px Regular', 'A')).toEqual([5, 6, 111, 160]);
    expect(inkOf('italic 240px Regular', 'A')).toEqual([10, 16, 137, 160]);
    expect(inkOf('bold 240px Regular, Heavy', 'B')).toEqual([10, 16, 106, 160]);
    const metrics = contextWith({ font: 'bold 240px Regular' }).measureText('A');
    expect(metrics).toMatchObject({
      width: 120,
      actualBoundingBoxLeft: expect.closeTo(5),
      actualBoundingBoxAscent: expect.closeTo(154),
    });
  });
});

describe('fonts of one size', () => {
  const registerBoth = () => {
    registerTiny(fontNamed('Tiny', 10, 2));
    registerFace('Tiny', 7, 'LT');
  };
  const atScale = (x, y) => (ctx) => {
    ctx.scale(x, y);
    ctx.fillText('LT', 0.1, 3 / y);
  };

  test('are used where the transform is upright and its scale is their density', () => {
    registerBoth();
    const ctx = drawn('10px Tiny', atScale(2, 2), 6, 3);
    expect(rowsOf(ctx)).toEqual(['#.###.', '#..#..', '##.#..']);
    expect(ctx.measureText('LT').width).toBe(3);
  });

  test('give way to the scalable face at any other size or transform', () => {
    registerBoth();
    expect(drawn('10px Tiny', atScale(1, 1)).measureText('LT').width).toBe(14);
    expect(drawn('10px Tiny', atScale(2, 3)).measureText('LT').width).toBe(14);
    expect(drawn('20px Tiny', atScale(2, 2)).measureText('LT').width).toBe(28);
    const squeezed = drawn('10px Tiny', (ctx) => [ctx.scale(2, 2), ctx.fillText('L', 0, 10, 1)], 20, 20);
    expect(inkBox(squeezed)).toEqual([0, 8, 2, 20]);
    expect(reports).toEqual([]);
  });

  test('are resampled, and reported, in a family with no scalable face', () => {
    registerTiny();
    const ctx = drawn('10px Tiny', (ctx) => [ctx.rotate(Math.PI / 2), ctx.fillText('L', 0, 0)], 3, 2);
    expect(rowsOf(ctx)).toEqual(['###', '#..']);
    expect(widthOf('20px Tiny', 'LT')).toBe(12);
    expect(reports.map(({ cause }) => cause)).toEqual(['size', 'size']);
  });

  test('are stroked along the edges of their pixels, and emboldened by a whole one', () => {
    registerTiny();
    const stroked = drawn(
      '10px Tiny',
      (ctx) => Object.assign(ctx, { lineWidth: 2 }).strokeText('i', 1.3, 4),
      4,
      6,
    );
    expect(rowsOf(stroked)).toEqual([...Array(5).fill('###.'), '....']);
    expect(rowsOf(drawn('bold 10px Tiny', (ctx) => ctx.fillText('L', 0.3, 3), 4, 3))).toEqual([
      '##..',
      '##..',
      '###.',
    ]);
  });

  test('are made by useFontFile at the size that is drawn', async () => {
    const { release } = await useFontFile(join(ROOT, 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf'), {
      family: 'Hinted',
    });
    onTestFinished(release);
    const ours = drawn('9px hinted', (ctx) => [ctx.scale(2, 2), ctx.fillText('Wag', 1, 9)], 50, 24);
    const font = fontNamed('Hinted', 9, 2);
    const options = { textBaseline: 'alphabetic' };
    const theirs = drawn('', (ctx) => BitmapText.drawTextFromAtlas(ctx, 'Wag', 1, 9, font, options), 50, 24);
    expect(rowsOf(ours)).toEqual(rowsOf(theirs));
    expect(reports).toEqual([]);
  });
});

describe('what is missing', () => {
  const inkOf = (text) => inkBox(drawn('10px Blocks', (ctx) => ctx.fillText(text, 0, 12), 40, 16));

  test('is drawn as a box, and reported', () => {
    registerBlocks('Blocks');
    expect(inkOf('A中中')[2]).toBeGreaterThan(15);
    expect(reports).toEqual([{ font: '10px Blocks', characters: ['中'], cause: 'characters' }]);
  });

  test('takes a whole em where the character would', () => {
    registerBlocks('Blocks');
    expect(['国', '한', 'あ\u200b国'].map((text) => widthOf('30px Blocks', text))).toEqual([30, 30, 60]);
    expect(widthOf('30px Blocks', 'Ж')).toBeLessThan(30);
  });

  test('can be skipped, or throw before anything is drawn', () => {
    registerBlocks('Blocks');
    useOptions({ missing: 'skip' });
    expect(inkOf('中A')).toEqual(inkOf('A'));
    useOptions({ missing: 'throw' });
    const ctx = contextWith();
    expect(() => ctx.fillText('A中', 0, 4)).toThrow(
      'No loaded font has 中 (U+4E2D), wanted in "10px Blocks"',
    );
    expect(inkBox(ctx)).toBeNull();
  });

  test('is all of a text before any font has loaded', () => {
    expect(inkOf('A a')).not.toBeNull();
    expect(reports).toEqual([{ font: '10px Blocks', characters: ['A', 'a'], cause: 'characters' }]);
  });

  test('includes characters whose atlas has not loaded', () => {
    const { id, metrics } = tinyFontData(fontNamed('Blocks'));
    BitmapText.registerMetrics(id, metrics);
    useOptions({ missing: 'skip' });
    expect(inkOf('LT')).toBeNull();
    expect(reports[0].characters).toEqual(['L', 'T']);
  });

  test('may be reported to a function that draws text itself', () => {
    registerBlocks('Blocks');
    const expected = inkOf('A中');
    useOptions({ onMissing: () => contextWith().fillText('1', 0, 0) });
    expect(inkOf('A中')).toEqual(expected);
  });

  test('gives one warning for each cause by default', () => {
    registerBlocks('Blocks');
    useOptions({ onMissing: undefined });
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    for (const size of [10, 11]) for (const text of ['中', 'A中', '文']) widthOf(`${size}px Nowhere`, text);
    expect(warn.mock.calls.flat()).toEqual([
      'bitmaptext: "10px Nowhere" names no loaded family, so the default one is used.',
      'bitmaptext: No loaded font has 中 (U+4E2D), wanted in "10px Nowhere".',
      'bitmaptext: No loaded font has 文 (U+6587), wanted in "10px Nowhere".',
    ]);
  });
});
