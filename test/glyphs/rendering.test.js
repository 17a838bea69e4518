import { BitmapText } from 'bitmaptext/node';
import { describe, expect, test } from 'vitest';
import { openBaker } from '../../src/builder/bake/bake-font.ts';
import { charactersOfText } from '../../src/builder/characters/resolve.ts';
import { encodeFont } from '../../src/font/font-encoder.ts';
import { createFreeTypeRasterizer } from '../../src/node/freetype/rasterizer.ts';
import {
  ASCII,
  arimo,
  bake,
  dejavu,
  inkOf,
  installed,
  jobFor,
  liberation,
  looksOf,
  NOTO_CJK,
  rasterizer,
} from '../support/baking.js';
import { inkOfText, register } from '../support/drawing-baked.js';
import { inter, sourceCode } from '../support/font-files.js';
import { addBitmap, freeTypeFace, LIGHT, MONO, NORMAL } from '../support/references.js';

const LATIN = `${ASCII}ÅÉßéñøÿŒ€—█`;
const CFF = sourceCode('OTF/SourceCodePro-Regular.otf');

describe("the runtime draws FreeType's own bitmaps, at its advances", () => {
  const gray = { levels: 256 };
  test.each([
    ['one bit', dejavu(), 11, {}, { loadTarget: MONO }],
    ['one bit', dejavu(), 18, {}, { loadTarget: MONO }],
    ['one bit at density 2', dejavu('Serif'), 13, { density: 2 }, { loadTarget: MONO }],
    ['one bit at density 1.25', dejavu(), 16, { density: 1.25 }, { loadTarget: MONO }],
    ['ink outside the advance and the line', dejavu('Serif-Italic'), 47, {}, { loadTarget: MONO }],
    ['CFF outlines', CFF, 15, { hinting: 'font' }, { loadTarget: MONO }],
    ['autohinted', dejavu(), 13, { hinting: 'auto' }, { loadTarget: MONO, forceAutohint: true }],
    ['unhinted', dejavu(), 13.5, { hinting: 'none' }, { loadTarget: MONO, noHinting: true }],
    ['gray', dejavu(), 16, gray, { loadTarget: LIGHT }],
    ['gray at a fraction', arimo(), 18.5, gray, { loadTarget: LIGHT }],
    ["gray with the font's hints", dejavu(), 13, { ...gray, hinting: 'font' }, { loadTarget: NORMAL }],
  ])('%s', async (_, file, size, look, flags) => {
    const em = size * (look.density ?? 1);
    const font = register(await bake(file, size, { text: LATIN, ...look }), em);
    const face = freeTypeFace(file, em);
    for (const character of LATIN) {
      const loaded = face.loadChar(character.codePointAt(0), { ...flags, render: true });
      expect(Object.fromEntries(inkOfText(font, character)), character).toEqual(
        Object.fromEntries(addBitmap(new Map(), loaded)),
      );
      const { width } = BitmapText.measureText(character, font).metrics;
      expect(Math.abs(width - loaded.metrics.horiAdvance / 64), character).toBeLessThanOrEqual(
        flags.noHinting ? 0.51 : 0,
      );
    }
  });
});

describe('from 12 to 24 px in half steps, a sentence never gets narrower', () => {
  const sentences = [
    'The quick brown fox jumps over the lazy dog.',
    'Pack my box with five dozen liquor jugs',
    'Sphinx of black quartz, judge my vow',
    'Revenue North: 104729',
  ];
  async function expectInOrder(file, look) {
    const fonts = [];
    for (let size = 12; size <= 24; size += 0.5) fonts.push(await bake(file, size, look));
    for (const sentence of sentences) {
      const widths = fonts.map((font) => font.width(sentence));
      expect(widths, sentence).toEqual(widths.toSorted((a, b) => a - b));
      expect(new Set(widths).size).toBeGreaterThan(16);
    }
  }
  const looks = [{}, { levels: 256 }, { density: 1.25 }, { density: 1.5 }, { density: 2 }];
  test.each(looks)('DejaVu Sans %o', (look) => expectInOrder(dejavu(), look));
  test.each(looks)('Arimo %o', (look) => expectInOrder(arimo(), look));
  test.runIf(installed(liberation('Sans-Regular')))(
    'Liberation Sans, whose hints narrow x and z at 14 px',
    () => expectInOrder(liberation('Sans-Regular')),
  );
});

test('one bit between two sizes has the shapes of the lower and a width between theirs', async () => {
  const [below, between, above] = await Promise.all([18, 18.5, 19].map((size) => bake(dejavu(), size)));
  for (const character of ASCII)
    expect(inkOf(between.glyph(character))).toEqual(inkOf(below.glyph(character)));
  expect(between.width(ASCII)).toBeGreaterThan(below.width(ASCII));
  expect(between.width(ASCII)).toBeLessThan(above.width(ASCII));
});

test('one bit is autohinted where the font has no hints', async () => {
  const [byDefault, auto, none] = await Promise.all(
    [undefined, 'auto', 'none'].map(async (hinting) =>
      (await bake(inter('wght-normal'), 13, { hinting })).glyphs.map(looksOf),
    ),
  );
  expect(byDefault).toEqual(auto);
  expect(byDefault).not.toEqual(none);
});

test('a character that the font lacks is reported, and gets no glyph', async () => {
  const { missing, glyphs } = await bake(dejavu(), 16, { text: 'A\u{25555}\u{1d538}中\u200b\xad' });
  expect(missing).toEqual(['中', '\u{25555}']);
  expect(glyphs.map(({ text }) => text).sort()).toEqual(['-', 'A', '\u{1d538}']);
});

test.each([
  ['tiny', dejavu(), 0.5, {}],
  ['small', dejavu(), 3, { levels: 256 }],
  ['too thin for its levels', inter('wght-normal'), 9, { levels: 3, face: { variations: { wght: 100 } } }],
])('a glyph that is %s is not missing', async (_, file, size, look) => {
  const { missing, glyphs } = await bake(file, size, look);
  expect([missing, glyphs.length]).toEqual([[], 95]);
});

test('ASCII at 400 px takes more pages and loses no glyph', async () => {
  const baked = await bake(dejavu(), 400);
  expect(baked.glyphs.filter(({ width }) => width)).toHaveLength(94);
  expect(encodeFont('large', baked.font).atlases.length).toBeGreaterThan(1);
});

test('a size past the limit is refused before anything is rendered', async () => {
  await expect(bake(dejavu(), 5000, { density: 2 })).rejects.toThrow(
    /DejaVuSans.*10000 px; the limit is 8192/,
  );
});

test.runIf(installed(NOTO_CJK))('20,000 ideographs need no kerning table', async () => {
  const characters = { required: [], optional: [[0x4e00, 0x4e00 + 19_999]], clusters: [] };
  const { glyphs, font } = await bake(NOTO_CJK, 16, { characters });
  expect(glyphs.filter(({ width }) => width)).toHaveLength(20_000);
  expect(font.kerning.values).toHaveLength(1);
});

describe.each([
  {},
  { density: 1.25, outline: 1, features: ['liga'] },
  { levels: 256, advances: 'linear', embolden: 0.5 },
  { monospace: true, corrections: [{ left: 'AT', right: 'any', kern: 2 }] },
])('with %o', (look) => {
  const text = `${LATIN}ΑΥΤГАУسلام،שלוםq\u0301`;

  test('a glyph and a pair are the same in any company', async () => {
    const whole = await bake(dejavu(), 13.5, { text, ...look });
    for (const part of ['VA', 'oT.', 'fi', 'ΥΑ', 'مس', 'y,r', 'q\u0301A']) {
      const few = await bake(dejavu(), 13.5, { text: part, ...look }, createFreeTypeRasterizer());
      const twinOf = (glyph) => whole.glyph(glyph.text, glyph.form);
      for (const left of few.glyphs) {
        expect(looksOf(left)).toEqual(looksOf(twinOf(left)));
        for (const right of few.glyphs)
          expect(few.kernGlyphs(left, right)).toBe(whole.kernGlyphs(twinOf(left), twinOf(right)));
      }
    }
  });

  test('the bytes are the same whatever was baked before', async () => {
    const fresh = await bake(dejavu(), 13.5, { text, ...look }, createFreeTypeRasterizer());
    const baker = await openBaker(jobFor(dejavu(), 13.5, look), rasterizer);
    for (const character of [...text].reverse()) {
      baker.bake(charactersOfText(character));
      await bake(dejavu(), 31, { text: character, levels: 256, hinting: 'font', slant: 9 });
    }
    expect(encodeFont('id', baker.bake(charactersOfText(text)).font)).toEqual(encodeFont('id', fresh.font));
  });
});
