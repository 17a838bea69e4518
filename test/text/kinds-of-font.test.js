/** The rules for drawing and wrapping text hold wherever its glyphs come from. */
import { addFontFace } from 'bitmaptext/font-face';
import { layoutText } from 'bitmaptext/layout';
import { BitmapText } from 'bitmaptext/node';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  DEJAVU_FILE,
  familyWith,
  fontAt,
  pictureOfLayout,
  pictureOfTexts,
  textsOf,
  widthOf,
} from '../support/layouts.js';

await familyWith('Fixed', { features: ['liga'] });
await familyWith('Scalable', { features: ['liga'], sizes: 'any' });
await addFontFace('File', DEJAVU_FILE);

// Capitals stand for Hebrew letters, so that no editor reorders the line.
const hebrew = (text) =>
  text.replace(/[A-D]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x5d0 - 65));

describe.each(['Fixed', 'Scalable', 'File'])('%s', (family) => {
  const font = fontAt(family, 16);
  const width = (text, options) => widthOf(text, font, options);
  const drawn = (text, options) => pictureOfTexts([text, 150, 20, font, options]);
  const laidOut = (text, options) => {
    const layout = layoutText(text, font, options);
    return [pictureOfLayout(layout), layout.lines[0].baseline];
  };

  test('Unicode spaces and hyphens draw', () => {
    expect(width('1\u20031') - width('11')).toBeCloseTo(16, 6);
    expect(Math.abs(width('1\u20091') - width('11') - 3.2)).toBeLessThan(0.25);
    expect(drawn('e\u2011mail')).toBe(drawn('e-mail'));
  });

  test('letter spacing stays out of an Arabic word', () => {
    const spaced = { letterSpacing: 3 };
    expect(drawn('سلام', spaced)).toBe(drawn('سلام'));
    expect(laidOut('سلام ماء', spaced)[0]).toBe(laidOut('سلام ماء', { wordSpacing: 6 })[0]);
    const twoFonts = ['دا', { text: 'ر', font: fontAt('Scalable', 20) }];
    expect(layoutText(twoFonts, font, spaced).width).toBeCloseTo(layoutText(twoFonts, font).width, 9);
  });

  test('letter spacing undoes fi', () => {
    const options = { letterSpacing: 4 };
    expect(layoutText('fin', font).quads()).toHaveLength(2);
    expect(layoutText('fin', font, options).quads()).toHaveLength(3);
    expect(width('fin', options)).toBeCloseTo(width('f') + width('i') + width('n') + 8, 6);
  });

  test.each([
    ['AB"C', 'C"BA'],
    ['A, B - C', 'C - B ,A'],
    ['x A.B. y', 'x B.A. y'],
    ['A 😀 B', 'B 😀 A'],
    ['A 12.5 B', 'B 12.5 A'],
    ['A 50%!', '50% A!'],
    ['A (BC) D', 'D (CB) A'],
    ['A [BC].', '[CB] A.'],
    ['(AB) C', '(BA) C'],
    ['AB :) CD', 'DC (: BA'],
    ['A (B [C]) D', 'D ([C] B) A'],
    ['A (B x) C', 'A (B x) C'],
    ['A (12) B', 'B (12) A'],
    ['A «B» C', 'C «B» A'],
    ['AB é CD', 'BA é DC'],
  ])('one line shows %j as %j', (text, seen) => {
    const [picture, baseline] = laidOut(hebrew(`\u202d${seen}`), { isKerningEnabled: false });
    expect(pictureOfTexts([hebrew(text), 0, baseline, font, { isKerningEnabled: false }])).toBe(picture);
  });

  test.each([
    ['AB x', 'right'],
    ['1. (AB)', 'right'],
    ['x AB', 'left'],
    ['12', 'left'],
    ['\u200fx', 'right'],
    ['\u200eAB', 'left'],
  ])('%j starts on the %s', (text, side) => {
    const at = (textAlign) => drawn(hebrew(text), { textAlign });
    expect([at('start'), at('end')]).toEqual([at(side), at(side === 'left' ? 'right' : 'left')]);
  });

  test('a word that fits a line is not cut', () => {
    const wrap = (text, options) => layoutText(text, font, { maxWidth: width('Settings') + 4, ...options });
    expect(textsOf(wrap('  Settings'))).toEqual(['', 'Settings']);
    expect(textsOf(wrap('\tSettings x'))).toEqual(['', 'Settings', 'x']);
    expect(textsOf(wrap('a\xa0Settings'))).toEqual(['a\xa0', 'Settings']);
    expect(textsOf(wrap('( Settings'))).toEqual(['(', 'Settings']);
    expect(wrap('Settings a\nb', { indent: 20 }).lines).toMatchObject([
      { text: 'Settings', x: 0 },
      { text: 'a', x: 0 },
      { text: 'b', x: 20 },
    ]);
    expect(textsOf(wrap('a Settings', { indent: -20 }))).toEqual(['a', 'Settings']);
  });
});

test('one line has the order of a left-to-right paragraph, for words, numbers and punctuation', () => {
  const font = fontAt('Fixed', 16);
  const tokens = [
    'A',
    'BC',
    'سلام',
    'بَ',
    'x',
    ' ',
    ' ',
    '"',
    '!',
    ', ',
    ' - ',
    '«',
    ' 12 ',
    ' 3.5 ',
    '…',
    '😀',
    'D (AB) ',
    'C (A [B] 7) ',
    ' (x) ',
    ' {}',
  ];
  const text = fc
    .array(fc.constantFrom(...tokens), { maxLength: 8 })
    .map((parts) => hebrew(parts.join('').trim()));
  const property = fc.property(text, (text) => {
    const layout = layoutText(text, font, { direction: 'ltr', isKerningEnabled: false });
    const call = [text, 0, layout.lines[0].baseline, font, { isKerningEnabled: false }];
    expect(pictureOfTexts(call)).toBe(pictureOfLayout(layout));
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});

test('a scalable space keeps its fraction', () => {
  expect(BitmapText.measureText('\u2009', fontAt('Scalable', 16, 1.5)).metrics.width).toBeCloseTo(3.2, 9);
});
