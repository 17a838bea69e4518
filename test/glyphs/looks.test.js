import { BitmapText } from 'bitmaptext/node';
import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import {
  ASCII,
  arimo,
  bake,
  dejavu,
  inkOf,
  inkTotal,
  installed,
  looksOf,
  NOTO_CJK,
} from '../support/baking.js';
import { inkOfText, register } from '../support/drawing-baked.js';
import { inter, roboto } from '../support/font-files.js';
import { harfBuzzShaper } from '../support/references.js';

const ONE_BIT_AND_GRAY = [2, 256];
const FIRA_CODE = '/usr/share/fonts/truetype/firacode/FiraCode-Regular.ttf';
const distinct = (values) => [...new Set(values)].sort((a, b) => a - b);

test.each([
  [2, [0, 255]],
  [3, [0, 128, 255]],
  [4, [0, 85, 170, 255]],
])('%i levels are even steps of coverage', async (levels, expected) => {
  const { glyphs } = await bake(dejavu(), 16, { levels, outline: 1.5 });
  expect(distinct(glyphs.flatMap(({ pixels }) => [...pixels]))).toEqual(expected);
  expect(distinct(glyphs.flatMap(({ outline }) => [...(outline?.pixels ?? [])]))).toEqual(expected);
});

test("linear advances are the design's, alike at every density", async () => {
  const text = 'AVAILABLE To you, 104729 times';
  const { width } = harfBuzzShaper(dejavu(), 13)(text);
  for (const density of [1, 1.25, 2, 3]) {
    const font = register(await bake(dejavu(), 13, { density, advances: 'linear' }), 13, density);
    expect(BitmapText.measureText(text, font).metrics.width).toBeCloseTo(width, 1);
  }
});

describe('features', () => {
  test('tnum evens out the digits', async () => {
    const advances = async (features) =>
      distinct(
        (await bake(inter('wght-normal'), 40, { text: '0123456789', features })).glyphs.map(
          (each) => each.advance,
        ),
      );
    expect((await advances([])).length).toBeGreaterThan(1);
    expect(await advances(['tnum'])).toHaveLength(1);
  });

  test('ligatures are baked only when asked for, and only of characters in the set', async () => {
    const textsWith = async (features) =>
      (await bake(dejavu(), 24, { text: 'fi', features })).glyphs.map(({ text }) => text).sort();
    expect(await textsWith([])).toEqual(['f', 'i']);
    expect(await textsWith(['salt'])).toEqual(['f', 'i']);
    expect(await textsWith(['liga'])).toEqual(['f', 'ff', 'ffi', 'fi', 'i']);
    const font = register(await bake(dejavu(), 24, { text: 'fiﬃ', features: ['liga'] }));
    expect(inkOfText(font, 'ffi')).toEqual(inkOfText(font, 'ﬃ'));
    expect(inkOfText(font, 'f\u200cf\u200ci')).not.toEqual(inkOfText(font, 'ﬃ'));
  });

  test.runIf(installed(FIRA_CODE))(
    "calt joins a programming font's operators, in their own width",
    async () => {
      const { glyph } = await bake(FIRA_CODE, 20, { features: ['calt'] });
      for (const text of ['=>', '!=', '==='])
        expect(glyph(text).advance).toBe(text.length * glyph('a').advance);
      expect(glyph('+;')).toBeUndefined();
    },
  );

  test('one that the font lacks is noticed', async () => {
    expect((await bake(dejavu(), 16, { features: ['liga', 'ss19'] })).notices).toEqual([
      'Test has no feature "ss19".',
    ]);
  });
});

describe('language picks local forms', () => {
  const formIn = async (file, text, language) =>
    looksOf((await bake(file, 32, { text, language })).glyph(text));
  test('in Serbian', async () => {
    expect(await formIn(dejavu(), 'б', 'sr')).not.toEqual(await formIn(dejavu(), 'б'));
    expect(await formIn(dejavu(), 'б', 'ru')).toEqual(await formIn(dejavu(), 'б'));
  });
  test.runIf(installed(NOTO_CJK))('in Chinese', async () => {
    expect(await formIn(NOTO_CJK, '直', 'zh-Hans')).not.toEqual(await formIn(NOTO_CJK, '直', 'ja'));
  });
});

test('monospace centres every glyph in one cell, unkerned', async () => {
  const { glyphs, glyph, font } = await bake(dejavu(), 16, { text: `${ASCII}Æ—‰`, monospace: true });
  const [cell, ...others] = distinct(glyphs.map(({ advance }) => advance));
  expect(others).toEqual([]);
  expect(font.kerning.values).toHaveLength(1);
  for (const { left, width } of [...'iIW.'].map((each) => glyph(each))) {
    expect(Math.abs(left + width / 2 - cell / 2)).toBeLessThanOrEqual(1);
  }
});

describe.each(ONE_BIT_AND_GRAY)('with %i levels', (levels) => {
  test.each([dejavu(), arimo()])(
    'sizeOf makes the size the height of a letter or of the line',
    async (file) => {
      for (let size = 5; size <= 40; size++) {
        const density = 1 + (size % 5 === 0);
        const look = { levels, density, text: 'X' };
        expect((await bake(file, size, { ...look, sizeOf: 'X' })).glyph('X').height).toBe(size * density);
        const { line } = await bake(file, size, { ...look, sizeOf: 'line' });
        expect(line.ascent + line.descent).toBe(size * density);
      }
    },
  );

  const barWith = async (look) => (await bake(dejavu(), 40, { levels, text: 'I', ...look })).glyph('I');
  const stemOf = (bar) => inkTotal(bar) / bar.height;

  test('embolden thickens stems and advances by CSS px, above the baseline', async () => {
    for (const density of [1, 2]) {
      const [plain, bold] = [await barWith({ density }), await barWith({ density, embolden: 2 })];
      expect(stemOf(bold) - stemOf(plain)).toBeCloseTo(2 * density, 0);
      expect(bold.advance - plain.advance).toBe(2 * density);
      expect(bold.top + bold.height).toBe(0);
    }
  });

  test.each([20, -20])('slant %i leans about the baseline', async (slant) => {
    const [plain, leaning] = [await barWith({}), await barWith({ slant })];
    const lean = Math.tan((slant * Math.PI) / 180) * plain.height;
    expect(Math.abs(leaning.width - plain.width - Math.abs(lean))).toBeLessThan(2);
    expect(Math.abs(leaning.left - plain.left - Math.min(0, lean))).toBeLessThan(2);
    expect(leaning.advance).toBe(plain.advance);
  });

  test('the scales stretch glyphs, kerning and the line, each its own way', async () => {
    const [plain, wide, tall] = await Promise.all(
      [{}, { scaleX: 2 }, { scaleY: 2 }].map((look) => bake(dejavu(), 40, { levels, text: 'To', ...look })),
    );
    const measures = ({ glyph, line, kern }) => [
      glyph('T').advance,
      kern('T', 'o'),
      glyph('T').height,
      line.ascent,
    ];
    const ratios = (font) =>
      measures(font).map((value, i) => Math.round((value / measures(plain)[i]) * 4) / 4);
    expect(ratios(wide)).toEqual([2, 2, 1, 1]);
    expect(ratios(tall)).toEqual([1, 1, 2, 2]);
  });

  test('an outline surrounds the ink by its width, and shows only in its colour', async () => {
    const baked = await bake(dejavu(), 20, { levels, text: 'Hg ', outline: 1, density: 2 });
    const { outline, left, top, width, height } = baked.glyph('g');
    expect(outline).toMatchObject({ left: left - 2, top: top - 2, width: width + 4, height: height + 4 });
    const grown = inkOf(outline);
    for (const [key, coverage] of inkOf(baked.glyph('g'))) {
      const [x, y] = key.split(',').map(Number);
      for (const near of [
        `${x - 2},${y}`,
        `${x + 2},${y}`,
        `${x},${y - 2}`,
        `${x},${y + 2}`,
        `${x + 1},${y + 1}`,
      ]) {
        expect(grown.get(near)).toBeGreaterThanOrEqual(coverage);
      }
    }
    const font = register(baked);
    expect(inkOfText(font, 'g')).toEqual(inkOf(baked.glyph('g')));
    expect(new Set(inkOfText(font, 'g', { outlineColor: 'red' }).keys())).toEqual(new Set(grown.keys()));
  });
});

test('fallbacks fill in what the font lacks, in order, and leave it its own line', async () => {
  const latin = roboto('latin-400-normal.woff2');
  const options = { text: 'AЖ☃中' };
  const [mixed, ...alone] = await Promise.all(
    [[latin, arimo(), dejavu()], latin, arimo(), dejavu()].map((files) => bake(files, 20, options)),
  );
  for (const [i, text] of [...'AЖ☃'].entries())
    expect(looksOf(mixed.glyph(text))).toEqual(looksOf(alone[i].glyph(text)));
  expect(mixed.missing).toEqual(['中']);
  expect(mixed.line).toEqual(alone[0].line);
});

describe('a picture', () => {
  const [RED, BLUE] = [
    [255, 0, 0, 255],
    [0, 0, 255, 128],
  ];
  const halves = (side) => {
    const data = Uint8Array.from(
      Array.from({ length: side * side }, (_, i) => (i % side < side / 2 ? RED : BLUE)).flat(),
    );
    return { width: side, height: side, data };
  };
  const pictureOf = async (png, size, density) =>
    (await bake(dejavu(), size, { density, text: 'A', pictures: { A: png } })).glyph('A');

  test.each([
    ['keeps its pixels where it fits the line', 12, 16, 1, 12],
    ['grows by whole multiples', 8, 20, 2, 32],
    ['shrinks to the em', 64, 16, 1, 16],
  ])('%s', async (_, side, size, density, expected) => {
    const glyph = await pictureOf(encode(halves(side)), size, density);
    expect(glyph).toMatchObject({
      isColor: true,
      width: expected,
      advance: expected,
      pixels: halves(expected).data,
    });
  });

  test.each([
    ['gray', { channels: 1, data: Uint8Array.of(7, 200) }, [7, 7, 7, 255, 200, 200, 200, 255]],
    [
      '16-bit',
      { channels: 2, depth: 16, data: Uint16Array.of(65535, 257, 0, 65535) },
      [255, 255, 255, 1, 0, 0, 0, 255],
    ],
    [
      'one-bit palette',
      { channels: 1, depth: 1, palette: [BLUE, RED], data: Uint8Array.of(0x80) },
      [...RED, ...BLUE],
    ],
  ])('may be a %s PNG', async (_, image, expected) => {
    expect([...(await pictureOf(encode({ width: 2, height: 1, ...image }), 1, 1)).pixels]).toEqual(expected);
  });

  test('that cannot be read is named', async () => {
    await expect(pictureOf(Buffer.from('GIF89a'), 16)).rejects.toThrow(/The picture for U\+0041.*PNG/);
    await expect(pictureOf(encode(halves(8)).subarray(0, 45), 16)).rejects.toThrow('U+0041');
  });
});

describe('corrections', () => {
  const changes = async (corrections, texts, size = 16, density = 1) => {
    const options = { density, text: `${ASCII}é` };
    const [plain, fixed] = [
      await bake(dejavu(), size, options),
      await bake(dejavu(), size, { ...options, corrections }),
    ];
    return texts.map((text) => fixed.width(text) - plain.width(text));
  };

  test("add to a pair's kerning, by class and wildcard", async () => {
    const corrections = [
      { left: 'AT', right: 'Vo', kern: -2 },
      { left: 'any', right: 'o', kern: 5 },
      { left: 'e\u0301', right: 'any', kern: 1 },
    ];
    expect(await changes(corrections, ['AV', 'To', 'xo', 'VA', 'éx', 'ex'])).toEqual([-2, 3, 5, 0, 1, 0]);
  });

  test('add to advances, the space included', async () => {
    expect(await changes([{ characters: ' i', advance: 2 }], [' ', 'i i', 'x'])).toEqual([2, 6, 0]);
  });

  test.each([
    [12, 2, 1],
    [14, 2, 1],
    [14.5, 2, 0],
    [12, 1, 0],
  ])('keep to their sizes and density: %d px at %d', async (size, density, change) => {
    const corrections = [{ characters: 'x', advance: 1, sizes: [12, 14], density: 2 }];
    expect(await changes(corrections, ['x'], size, density)).toEqual([change]);
  });
});
