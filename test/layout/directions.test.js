import { layoutText } from 'bitmaptext/layout';
import { expect, test } from 'vitest';
import { fontWith, pictureOfLayout, pictureOfTexts, seenOrderOf, widthOf } from '../support/layouts.js';

const font = await fontWith();

// Each letter is written as a code, so that no editor reorders the line.
const HEBREW = { A: '\u05d0', B: '\u05d1', C: '\u05d2', D: '\u05d3' };
const hebrew = (text) => text.replace(/[A-D]/g, (letter) => HEBREW[letter]);

test.each([
  ['ab ABC de', 'auto', 'abCBAde'],
  ['ABC de fg D', 'auto', 'DdefgCBA'],
  ['AB 123 CD', 'auto', 'DC123BA'],
  ['ab AB 12', 'auto', 'ab12BA'],
  ['AB.', 'ltr', 'BA.'],
  ['ab.', 'rtl', '.ab'],
  ['a AB 😀 CD', 'auto', 'aDC😀BA'],
  ['a \u202ebcd\u202c e', 'auto', 'adcbe'],
  ['a AB\tCD', 'auto', 'aBADC'],
])('%j, %s, reads %j from the left, where capitals are Hebrew', (text, direction, seen) => {
  expect(seenOrderOf(layoutText(hebrew(text), font, { direction }), hebrew(text))).toBe(hebrew(seen));
});

test('brackets are mirrored in right-to-left text only', () => {
  const picture = (text) => pictureOfLayout(layoutText(hebrew(text), font));
  // The override lays the same letters out from left to right, as they should be seen.
  expect(picture('A (B] C')).toBe(picture('\u202dC [B) A'));
  expect(picture('a (B] c')).toBe(picture('\u202da (B] c'));
});

test('each paragraph takes its own direction, and starts on that side', () => {
  const { lines } = layoutText(hebrew('AB\nab\n12'), font, { maxWidth: 100, indent: 7 });
  expect(lines).toMatchObject([
    { direction: 'rtl', x: 93 - widthOf(hebrew('AB'), font) },
    { direction: 'ltr', x: 7 },
    { direction: 'ltr', x: 7 },
  ]);
});

test('Arabic wraps in reading order, joined, with its marks', () => {
  const words = ['السَّلَامُ عليكم', 'ورحمة'];
  const layout = layoutText(words.join(' '), font, { maxWidth: widthOf(words[0], font) });
  expect(layout.lines.map(({ text }) => text)).toEqual(words);
  expect(pictureOfLayout(layout)).toBe(
    pictureOfTexts(...layout.lines.map(({ text, x, baseline }) => [text, x, baseline, font])),
  );
});

test('an ellipsis stands at the end of the paragraph, whatever text it follows', () => {
  const cut = (text) => pictureOfLayout(layoutText(hebrew(text), font, { maxLines: 1, ellipsis: true }));
  expect(cut('AB cd\nmore')).toBe(cut('\u202d…cd BA'));
  expect(cut('cd AB\nmore')).toBe(cut('\u202dcd BA…'));
});
