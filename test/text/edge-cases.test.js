/** Rules of picking and placing that ordinary text seldom reaches, in fonts that can be worked out on paper. */
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { install } from '../../dist/canvas.js';
import { layoutText } from '../../dist/layout.js';
import { BitmapText } from '../../dist/node.js';
import { ICON, JOINS_NEXT, JOINS_PREVIOUS, MARK, RIGHT_TO_LEFT } from '../../src/font/model.ts';
import { blockFontData, drawnGlyph, faceId, rectangle } from '../support/paths.js';
import { createContext, fontNamed, glyph, registerTiny, sketch, sprite } from '../support/tiny-font.js';

const [tiny, other, blocks] = ['Tiny', 'Other', 'Blocks'].map((family) => fontNamed(family));
const widthOf = (text, options, font = tiny) => BitmapText.measureText(text, font, options).metrics?.width;

/** Each glyph has an advance of its own, so that a width says which were picked. The first two kern by -1. */
const register = (font, advances, ...others) =>
  registerTiny(font, [
    ...Object.entries(advances).map(([text, advance]) => glyph(text, '#', advance)),
    ...others,
  ]);

const block = (text, advance, more) => drawnGlyph(text, advance, { path: rectangle(0, -10, 10, 0) }, more);
const registerBlocks = (...glyphs) => BitmapText.registerFont(blockFontData(faceId('Blocks'), glyphs));

beforeEach(() => {
  BitmapText.unloadAllFonts();
  for (const family of ['Tiny', 'Blocks']) BitmapText.setFallbacks(family, []);
});

test.each([
  ['a ligature', 'f', 'i', 'fi'],
  ['a Hangul syllable', '가', '\u11a8', '각'],
  ['a flag', '🇸', '🇪', '🇸🇪'],
])('%s does not reach into a span of another font', (_, first, second, whole) => {
  register(tiny, { x: 0, y: 0, [first]: 1, [second]: 2, [whole]: 100 });
  register(other, { [second]: 10 });
  expect(widthOf(first + second)).toBe(100);
  expect(layoutText([first, { text: second, font: other }], tiny).width).toBe(11);
});

test('an archaic final jamo composes no syllable', () => {
  register(tiny, { x: 0, y: 0, 가: 1, 개: 100, '\u11c3': 10 });
  expect(widthOf('가\u11c3')).toBe(11);
});

test("a fallback's ligature draws only where the font lacks its first letter", () => {
  register(tiny, { x: 0, y: 0, f: 1, i: 2 });
  register(other, { fi: 100, ti: 200 });
  BitmapText.setFallbacks('Tiny', ['Other']);
  expect([widthOf('fi'), widthOf('ti')]).toEqual([3, 200]);
});

test('glyphs of two fonts do not kern', () => {
  register(tiny, { a: 10, b: 10 });
  register(other, { c: 10, d: 10 });
  BitmapText.setFallbacks('Tiny', ['Other']);
  expect(['ab', 'cd', 'ad'].map((text) => widthOf(text))).toEqual([19, 19, 20]);
});

test('a space that is made for a font is whole device px wide, and does not kern as its plain space does', () => {
  const dense = fontNamed('Tiny', 10, 2);
  register(dense, { a: 10, ' ': 4 });
  // A third of the 20 device px of an em is 6.67.
  expect(['a ', 'a\u2003', '\u2004'].map((text) => widthOf(text, {}, dense))).toEqual([6.5, 15, 3.5]);
});

test.each(['\t', '\n', '\v', '\f', '\r', '\x85', '\u2028', '\u2029'])(
  'one line draws %j as a space',
  (text) => {
    register(tiny, { ' ': 4 });
    expect(widthOf(text)).toBe(4);
  },
);

test('the invisible characters of a replacement draw nothing', () => {
  register(tiny, { '❤': 4 });
  expect(widthOf('a', { missingGlyph: { replaceWith: '❤\ufe0f' } })).toBe(4);
});

test("a font's own glyph for missing characters goes before the box", () => {
  register(tiny, { a: 1, b: 1, '': 50 });
  expect(widthOf('z', { missingGlyph: 'box' })).toBe(50);
});

test('the box of a character beyond U+FFFF has a third column of digits', () => {
  register(tiny, { a: 1 });
  // Each column takes 4 dots, the frame with its gaps 3, and the margins 2.
  expect(['\u4e2d', '\u{20000}'].map((text) => widthOf(text, { missingGlyph: 'box' }))).toEqual([13, 17]);
});

test('scalable letters take their joining forms', () => {
  const traits = JOINS_NEXT | JOINS_PREVIOUS | RIGHT_TO_LEFT;
  const forms = [10, 20, 40, 80].map((advance, form) => block('\u0628', advance, { traits, form }));
  registerBlocks(block('x', 0), block('y', 0), ...forms);
  expect([1, 2, 3].map((count) => widthOf('\u0628'.repeat(count), {}, blocks))).toEqual([1, 6, 14]);
});

test('a scalable strikethrough is a pixel thick even at the smallest sizes', () => {
  registerBlocks(block('a', 100));
  const { rows } = sketch('a', fontNamed('Blocks', 4), { strikethrough: true });
  expect(rows[2]).toBe('####......');
});

test('the drop-in tells of missing characters in text of mixed directions', () => {
  registerBlocks(block('a', 10), block('\u05d0', 10, { traits: RIGHT_TO_LEFT }));
  const ctx = createContext(10, 4);
  const onMissing = vi.fn();
  const uninstall = install(ctx, { onMissing });
  ctx.font = '10px Blocks';
  ctx.fillText('az\u05d0\u05d1', 0, 3);
  uninstall();
  expect([...onMissing.mock.calls[0][0].characters].sort()).toEqual(['z', '\u05d1']);
});

test("an icon's long name is never cut at the end of a line", () => {
  const name = 'a'.repeat(40);
  register(tiny, { x: 0, y: 0, a: 5, ' ': 1 }, glyph(name, '#', 9, { traits: ICON }));
  const { lines } = layoutText(Array(12).fill(name).join(' '), tiny, { maxWidth: 29 });
  expect(lines.map(({ width }) => width)).toEqual([29, 29, 29, 29]);
});

test.each(['ก', '中'])('a script without spaces is not hyphenated: %s', (letter) => {
  register(tiny, { x: 0, y: 0, [letter]: 4, '-': 1 });
  const hyphenate = vi.fn((word) => [...word]);
  const { lines } = layoutText(letter.repeat(6), tiny, { maxWidth: 13, wordBreak: 'keep-all', hyphenate });
  expect(lines.length).toBeGreaterThan(1);
  expect(hyphenate).not.toHaveBeenCalled();
});

describe('a lone mark', () => {
  /** The column of a mark that is drawn in the top row, above letters that do not reach it. */
  const columnOf = (text, font, options) => sketch(text, font, options, 12).rows[0].search(/[^.]/);
  const fixedMark = (text) => ({ ...glyph(text, '', 0, { traits: MARK }), ...sprite('#', 0, -2) });

  test('stands at the origin of a scalable right-to-left letter, and at the end of any other', () => {
    const mark = drawnGlyph('\u05b4', 0, { path: rectangle(0, -30, 10, -20) }, { traits: MARK });
    registerBlocks(block('a', 40), block('\u05d0', 40, { traits: RIGHT_TO_LEFT }), mark);
    expect([columnOf('\u05d0\u05b4', blocks), columnOf('a\u05b4', blocks)]).toEqual([0, 4]);
  });

  test('of a fixed font stands on the nearest whole pixel of a scalable letter', () => {
    register(tiny, { x: 1 }, fixedMark('\u0301'));
    registerBlocks(block('z', 36));
    BitmapText.setFallbacks('Tiny', ['Blocks']);
    expect(sketch('z\u0301', tiny).rows[0]).toBe('....#.....');
    expect(BitmapText.measureText('z\u0301', tiny).metrics.actualBoundingBoxRight).toBe(5);
  });

  test('keeps its place on its letter wherever the pen falls', () => {
    register(tiny, { x: 0, y: 0, a: 1.5, b: 2.5 }, fixedMark('\u0301'));
    // The letter is drawn at 0 and at 2, and its advance rounds to 3.
    expect([columnOf('b\u0301', tiny), columnOf('ab\u0301', tiny)]).toEqual([3, 5]);
  });
});

describe.each([1, 2, 3])('lengths are CSS px at density %d', (density) => {
  const font = fontNamed('Tiny', 10, density);
  // Every glyph is 4 CSS px wide, and a line 8 device px high.
  beforeEach(() => register(font, { x: 0, y: 0, a: 4 * density, ' ': 4 * density, '\u05d0': 4 * density }));

  test('the line height, the indent and the height of the box', () => {
    const options = { maxWidth: 20, lineHeight: 10, indent: 8, height: 40, verticalAlign: 'bottom' };
    expect(layoutText('aa aa aa', font, options).lines).toMatchObject([
      { text: 'aa', x: 8, y: 20, height: 10 },
      { text: 'aa aa', x: 0, y: 30, height: 10 },
    ]);
  });

  test('the height at which an ellipsis cuts', () => {
    const options = { lineHeight: 10, height: 25, ellipsis: 'a' };
    expect(layoutText('a\na\na\na', font, options).lines).toHaveLength(2);
  });

  test('letter spacing between directions, and before the caret in a trailing space', () => {
    expect(layoutText('a\u05d0a', font, { letterSpacing: 2 }).width).toBe(16);
    expect(layoutText('aa  ', font, { letterSpacing: 2 }).caretAt(3).x).toBe(18);
  });

  test('a justified first line ends at the edge in spite of its indent, and one with a tab stays', () => {
    const options = { maxWidth: 24, indent: 4, align: 'justify' };
    expect(layoutText('a a aaaa', font, options).lines[0]).toMatchObject({ x: 4, width: 20 });
    expect(
      layoutText('a\ta a aaaa', font, { maxWidth: 24, align: 'justify', tabSize: 2 }).lines[0].width,
    ).toBe(20);
  });

  test('the indent of a right-to-left paragraph is on its right', () => {
    expect(layoutText('\u05d0', font, { maxWidth: 24, indent: 8 }).lines[0].x).toBe(12);
  });
});
