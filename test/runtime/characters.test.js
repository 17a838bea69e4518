import { beforeEach, describe, expect, test } from 'vitest';
import { BitmapText, FontProperties, TextProperties } from '../../dist/node.js';
import { JOINS_NEXT, JOINS_PREVIOUS, MARK, RIGHT_TO_LEFT } from '../../src/font/model.ts';
import {
  fontNamed,
  GLYPHS,
  glyph,
  registerTiny,
  sketch,
  sprite,
  tinyFontData,
} from '../support/tiny-font.js';

const tiny = fontNamed('Tiny');
const widthOf = (text, font = tiny) => BitmapText.measureText(text, font).metrics?.width;
/** Glyphs that differ only in advance, so that a width says which were picked. */
const byAdvance = (advances) => Object.entries(advances).map(([text, advance]) => glyph(text, '#', advance));

beforeEach(() => {
  BitmapText.unloadAllFonts();
  BitmapText.setFallbacks('Tiny', []);
});

test('format characters have no width and are not missing', () => {
  registerTiny();
  expect(widthOf('\ufeffi\u200b\u200d\u200c\u00ad\ufe0f\u2060\u200e\u{e0101}i')).toBe(4);
});

test('a no-break space that the font lacks is as wide as a space', () => {
  registerTiny();
  expect(widthOf('i\u00a0i')).toBe(widthOf('i i'));
});

test('the longest cluster wins, also after its first letter was drawn alone', () => {
  registerTiny(tiny, byAdvance({ x: 0, y: 0, f: 1, i: 10, fi: 100, ffi: 1000, '👍': 3, '👍🏽': 5 }));
  expect(['f', 'ff', 'fi', 'ffi', 'fffi', '👍', '👍🏽👍'].map((text) => widthOf(text))).toEqual([
    1, 2, 100, 1000, 1001, 3, 8,
  ]);
});

test('a decomposed letter draws the composed glyph', () => {
  registerTiny(tiny, [...GLYPHS, glyph('e', '#', 1), glyph('é', '#', 7, { aliases: ['e\u0301'] })]);
  expect([widthOf('e'), widthOf('e\u0301')]).toEqual([1, 7]);
});

test('a mark stays on its base under letter spacing', () => {
  registerTiny(tiny, [
    glyph('o', '#', 2),
    glyph(' ', '', 1),
    glyph('\u0307', '', 0, { ...sprite('#', -2, -2), traits: MARK }),
  ]);
  expect(sketch('o\u0307o\u0307', tiny, { letterSpacing: 3 }).rows).toEqual([
    '#....#....',
    '..........',
    '#....#....',
    '..........',
  ]);
});

test('joining letters take their forms, across marks and as joiners say', () => {
  const forms = (text, traits, advances) =>
    advances.map((advance, form) => glyph(text, '#', advance, { form, traits: traits | RIGHT_TO_LEFT }));
  const [beh, alef, fatha] = ['\u0628', '\u0627', '\u064e'];
  registerTiny(tiny, [
    ...GLYPHS,
    ...forms(beh, JOINS_PREVIOUS | JOINS_NEXT, [1, 10, 100, 1000]),
    ...forms(alef, JOINS_PREVIOUS, [3, 30]),
    glyph(fatha, '#', 0, { traits: MARK }),
  ]);
  const texts = [
    beh,
    beh + beh + beh,
    beh + fatha + alef + beh,
    `${beh}\u200c${beh}`,
    `${beh}\u200d`,
    `\u200d${beh}`,
  ];
  expect(texts.map((text) => widthOf(text))).toEqual([1, 1110, 131, 2, 100, 10]);
});

test('right-to-left words are turned around where they stand', () => {
  const hebrew = [
    glyph('א', '#', 2, { traits: RIGHT_TO_LEFT }),
    glyph('ב', '# #', 2, { traits: RIGHT_TO_LEFT }),
  ];
  registerTiny(tiny, [...GLYPHS, ...hebrew]);
  expect(sketch('iא בi', tiny).rows).toEqual(['#.......#.', '#.#.....#.', '#.#...#.#.', '..........']);
});

describe('invariant symbols', () => {
  test('come from their own family when it is loaded, in any style', () => {
    const bold = new FontProperties(1, 'Tiny', 'italic', 'bold', 10);
    registerTiny(bold, byAdvance({ x: 0, y: 0, '☺': 1, A: 2 }));
    expect(widthOf('☺A', bold)).toBe(3);
    registerTiny(fontNamed('BitmapTextInvariant'), byAdvance({ '☺': 10, A: 20 }));
    expect(widthOf('☺A', bold)).toBe(12);
  });

  test('stand in for emoji that no font has', () => {
    registerTiny(tiny, [...GLYPHS, glyph('😀', '#', 100)]);
    registerTiny(fontNamed('BitmapTextInvariant'), byAdvance({ '☺': 1, '☹': 10 }));
    expect(['😊', '😃', '😢', '☹️', '😀'].map((text) => widthOf(text))).toEqual([1, 1, 10, 10, 100]);
  });
});

test('fallbacks are tried in order, among those that are loaded', () => {
  registerTiny();
  registerTiny(fontNamed('Second'), byAdvance({ i: 50, y: 0, α: 10 }));
  registerTiny(fontNamed('Third'), byAdvance({ x: 0, y: 0, α: 20, β: 100 }));
  expect(BitmapText.hasGlyph(tiny, 'α')).toBe(false);
  BitmapText.setFallbacks('Tiny', ['Absent', 'Second', 'Third']);
  expect([BitmapText.hasGlyph(tiny, 'α'), widthOf('iαβ')]).toEqual([true, 112]);
});

test('a bold font falls back on the bold of a family, or else on its regular', () => {
  const boldOf = (family) => new FontProperties(1, family, 'normal', 'bold', 10);
  const width = () => BitmapText.measureText('α', boldOf('Tiny')).metrics?.width;
  registerTiny(boldOf('Tiny'));
  registerTiny(fontNamed('Second'), byAdvance({ α: 10 }));
  BitmapText.setFallbacks('Tiny', ['Second']);
  expect(width()).toBe(10);
  registerTiny(boldOf('Second'), byAdvance({ α: 20 }));
  expect(width()).toBe(20);
});

test('only sizes under 9 px borrow the metrics of that size', () => {
  registerTiny(fontNamed('Tiny', 9));
  const codeAt = (size) => BitmapText.measureText('L', fontNamed('Tiny', size)).status.code;
  expect([8.99, 9.01].map(codeAt)).toEqual([0, 1]);
});

test('an atlas that is registered again replaces the pixels that were drawn before', () => {
  const [first, second] = ['#. .#', '.# #.'].map((rows) => tinyFontData(tiny, [glyph('x', rows, 2)]));
  BitmapText.registerFont(first);
  expect(sketch('x', tiny, {}, 2).rows).toEqual(['..', '#.', '.#', '..']);
  BitmapText.registerAtlas(tiny, second.atlases[0]);
  expect(sketch('x', tiny, {}, 2).rows).toEqual(['..', '.#', '#.', '..']);
});

test('a TextProperties keeps its replacement, though the object that it was given changes', () => {
  const missingGlyph = { replaceWith: 'i' };
  const properties = new TextProperties({ missingGlyph });
  missingGlyph.replaceWith = 'T';
  expect(BitmapText.measureText('α', registerTiny(), properties).metrics.width).toBe(2);
});

test("a fallback's ligature leaves the font's own letters alone, and its other clusters still draw", () => {
  registerTiny(tiny, byAdvance({ x: 0, y: 0, f: 1, i: 10, '❤': 2 }));
  registerTiny(fontNamed('Second'), byAdvance({ x: 0, y: 0, fi: 100, st: 200, '❤\ufe0f': 300 }));
  BitmapText.setFallbacks('Tiny', ['Second']);
  expect(['fi', 'st', '❤\ufe0f'].map((text) => widthOf(text))).toEqual([11, 200, 300]);
});

describe('questions about a font', () => {
  test('getFontInfo is in CSS px', () => {
    expect(BitmapText.getFontInfo(tiny)).toBeNull();
    expect(BitmapText.getFontInfo(registerTiny(fontNamed('Tiny', 10, 2)))).toEqual({
      ascent: 2.5,
      descent: 1,
      lineGap: 0.5,
      lineHeight: 4,
      underlinePosition: 0.5,
      underlineThickness: 0.5,
      strikethroughPosition: -1,
      strikethroughThickness: 0.5,
      spaceWidth: 1,
      characters: [' ', 'L', 'T', 'g', 'i', 'j'],
      pageCount: 1,
    });
  });

  test('getAtlasPage gives coverage as the alpha of white', () => {
    registerTiny(tiny, [glyph('g', '+# #.', 1)]);
    const data = Uint8ClampedArray.of(255, 255, 255, 100, 255, 255, 255, 255, 255, 255, 255, 255, 0, 0, 0, 0);
    expect(BitmapText.getAtlasPage(tiny, 0)).toEqual({ width: 2, height: 2, data });
    expect(BitmapText.getAtlasPage(tiny, 1)).toBeNull();
  });

  test('closestFont goes by density, then by size', async () => {
    BitmapText.configure({ fontDirectory: 'font-assets' });
    await BitmapText.loadManifest();
    const closest = (density, size, family = 'Arial') =>
      BitmapText.closestFont(fontNamed(family, size, density))?.key;
    expect([closest(1.1, 18.6), closest(1.5, 12), closest(3, 40), closest(1, 18, 'Other')]).toEqual([
      '1:Arial:normal:normal:18.5',
      '2:Arial:normal:normal:9',
      '2:Arial:normal:normal:19',
      undefined,
    ]);
  });
});
