/** Which glyphs a text gets. Each glyph has an advance of its own, so that a width says which were picked. */
import { beforeEach, describe, expect, test } from 'vitest';
import { BitmapText } from '../../dist/node.js';
import {
  ICON,
  JOINS_NEXT,
  JOINS_PREVIOUS,
  MARK,
  NEEDS_CLUSTER,
  RIGHT_TO_LEFT,
  STANDS_ALONE,
} from '../../src/font/model.ts';
import { fontNamed, glyph, registerTiny } from '../support/tiny-font.js';

const tiny = fontNamed('Tiny');
const measure = (text, options) => BitmapText.measureText(text, tiny, options);
const widthOf = (text, options) => measure(text, options).metrics?.width;
const register = (advances, ...others) =>
  registerTiny(tiny, [
    ...Object.entries({ x: 0, y: 0, ...advances }).map(([text, advance]) => glyph(text, '#', advance)),
    ...others,
  ]);

beforeEach(() => BitmapText.unloadAllFonts());

describe('a match starts and ends on the edge of a cluster', () => {
  test('flags', () => {
    register({ '🇪🇸': 100 });
    expect(measure('🇸🇪🇸🇪').status).toEqual({ code: 2, missingChars: new Set(['🇸', '🇪']) });
    const widths = ['🇸🇪🇸🇪', '🇸🇪🇪🇸', '🇪🇸🇪🇸', '🇪🇸🇪', '🇸x🇪🇸', '😀🇪🇸'].map((text) =>
      widthOf(text, { missingGlyph: 'skip' }),
    );
    expect(widths).toEqual([0, 100, 200, 100, 100, 100]);
    register({ '🇪🇸': 100, '🇪': 1, '🇸': 10 });
    expect(widthOf('🇸🇪🇸🇪')).toBe(22);
  });

  test('emoji that are joined fall back to their members', () => {
    register({
      '👨': 1,
      '👩': 2,
      '👧': 4,
      '👦': 8,
      '🚀': 16,
      '👩🏽': 50,
      '👩‍👧': 100,
      '👨‍👩‍👧': 200,
      '👩‍❤': 400,
      '❤': 32,
    });
    const widths = ['👨‍👩‍👧', '👨‍👩‍👧‍👦', '👩‍👩‍👧', '👩🏽‍🚀', '👩‍❤️‍👩'].map((text) => widthOf(text));
    expect(widths).toEqual([200, 15, 8, 66, 36]);
  });

  test.each([
    ['a skin tone', '👩‍👧', '🏽'],
    ['a keycap', '1\ufe0f', '\u20e3'],
    ['a final jamo', '\u1112\u1161', '\u11ab'],
    ['tags', '🏴\ufe0f', '\u{e0067}\u{e007f}'],
  ])('%s is not left over', (_, cluster, rest) => {
    register({ [cluster]: 100 });
    expect([cluster, cluster + rest].map((text) => widthOf(text, { missingGlyph: 'skip' }))).toEqual([
      100, 0,
    ]);
  });

  test('a ligature leaves a letter to its accent', () => {
    register({ f: 1, i: 2, fi: 100 }, glyph('í', '#', 10, { aliases: ['i\u0301'] }));
    expect(widthOf('fi\u0301')).toBe(11);
  });

  test('a long row of operators is a ligature as a whole or not at all', () => {
    register({ '=': 1, '+': 1, ';': 0, '===': 100, '++': 20, '=====': 500 });
    const widths = ['===', '====', '=====', '======', 'x===x', '++;', ';;++'].map((text) => widthOf(text));
    expect(widths).toEqual([100, 4, 500, 6, 100, 20, 2]);
  });

  test('a whole word is matched between spaces and punctuation, and such operators between spaces', () => {
    const alone = (text) => glyph(text, '#', 100, { traits: STANDS_ALONE });
    register({ क: 1, ल: 1, '/': 1, '\\': 1, ' ': 0, '।': 0, '(': 0 }, alone('कल'), alone('/\\'));
    const widths = (...texts) => texts.map((text) => widthOf(text));
    expect(widths('कल', 'x कल।', '(कल', 'कलक', 'लकल', 'xकल')).toEqual([100, 100, 100, 3, 3, 2]);
    expect(widths('/\\', 'x /\\ x', '(/\\', '/\\x')).toEqual([100, 100, 2, 2]);
    expect(widthOf('कल', { letterSpacing: 5 })).toBe(7);
  });

  test('an open Hangul syllable and a final jamo draw the closed syllable', () => {
    register({ 가: 1, 각: 10, 갛: 20, 개: 40, 갂: 80, 힣: 100 });
    const texts = ['가\u11a8', '가\u11c2', '히\u11c2', '가\u11a7', '가\u11c3', '각\u11a8', '가\u11ab'];
    expect(texts.map((text) => widthOf(text, { missingGlyph: 'skip' }))).toEqual([10, 20, 100, 1, 1, 10, 1]);
  });

  test('a mark that needs its cluster is missing after another letter', () => {
    register({ a: 1, 'a\u0e48': 100 }, glyph('\u0e48', '#', 7, { traits: MARK | NEEDS_CLUSTER }));
    expect(['a\u0e48', '\u0e48', 'x\u0e48'].map((text) => widthOf(text))).toEqual([100, 7, undefined]);
  });
});

describe('under letter spacing', () => {
  const spaced = (text) => widthOf(text, { letterSpacing: 1000 });

  test('optional ligatures give way, if their letters are there', () => {
    register({ f: 1, i: 2, s: 4, '-': 8, '>': 16, fi: 100, st: 200, '->': 300 });
    expect(['fi', 'st', '->'].map(spaced)).toEqual([1003, 200, 1024]);
    expect(widthOf('fi', { letterSpacing: -1 })).toBe(2);
    expect(widthOf('fi', { wordSpacing: 5 })).toBe(100);
  });

  test('icons, pictures and clusters stay', () => {
    register(
      { f: 1, i: 2, ':': 4, '👍': 8, '🏽': 16, '👍🏽': 300, ท: 1, '\u0e33': 1, ทำ: 400 },
      glyph('if', '#', 100, { traits: ICON }),
      glyph(':i:', '#', 200, { isColor: true, pixels: Uint8Array.of(255, 0, 0, 255) }),
    );
    expect(['if', ':i:', '👍🏽', 'ทำ'].map(spaced)).toEqual([100, 200, 300, 400]);
  });

  test('a cursive word has none, in either direction; its spaces and other scripts do', () => {
    const letter = (text, traits) => glyph(text, '#', 1, { traits });
    register(
      { ' ': 0 },
      letter('ب', JOINS_PREVIOUS | JOINS_NEXT | RIGHT_TO_LEFT),
      letter('ا', JOINS_PREVIOUS | RIGHT_TO_LEFT),
      letter('ء', RIGHT_TO_LEFT),
      letter('א', RIGHT_TO_LEFT),
      letter('ᠠ', JOINS_PREVIOUS | JOINS_NEXT),
    );
    expect(['باب', 'باء', 'ءا', 'ᠠᠠᠠ', 'ب ب', 'אא', 'xب'].map(spaced)).toEqual([
      3, 3, 2, 3, 2002, 1002, 1001,
    ]);
  });
});

describe('a space that the font lacks', () => {
  test.each([
    ['\u2000\u2002', 30],
    ['\u2001\u2003\u3000', 60],
    ['\u2004', 20],
    ['\u2005', 15],
    ['\u2006', 10],
    ['\u2007', 33],
    ['\u2008', 17],
    ['\u2009', 12],
    ['\u200a', 4],
    ['\u202f', 9],
    ['\u205f', 13],
    ['\xa0\u1680', 18],
  ])('%j is %i px at 30 px and density 2', (spaces, width) => {
    const font = fontNamed('Tiny', 30, 2);
    registerTiny(font, [glyph(' ', '', 18), glyph('0', '#', 33), glyph('.', '#', 17)]);
    for (const space of spaces) expect(BitmapText.measureText(space, font).metrics.width).toBe(width / 2);
  });

  test("gives way to the font's own, takes no word spacing, and needs a plain space", () => {
    register({ ' ': 3, '\u2009': 77 });
    expect(['\u2009', '\u2003', '\xa0'].map((text) => widthOf(text, { wordSpacing: 100 }))).toEqual([
      77, 10, 103,
    ]);
    register({});
    expect(measure('\u2003').status.code).toBe(2);
  });
});

test('the non-breaking hyphen borrows the hyphen, that the hyphen-minus, and the figure dash the en dash', () => {
  register({ '-': 1 });
  expect([widthOf('\u2010'), widthOf('\u2011'), widthOf('\u2013')]).toEqual([1, 1, undefined]);
  register({ '-': 1, '\u2010': 10, '\u2013': 100 });
  expect([widthOf('\u2011'), widthOf('\u2012')]).toEqual([10, 100]);
});
