/** `wrap: 'balance'`, `hyphenate` and `reveal`. */
import { fitText, layoutText } from 'bitmaptext/layout';
import { BitmapText } from 'bitmaptext/node';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { fontWith, pictureOfLayout, pictureOfTexts, textsOf, widthOf } from '../support/layouts.js';

const font = await fontWith();
const linear = await fontWith({
  sizes: [15],
  density: [1.25],
  advances: 'linear',
  antialias: 'gray',
  features: ['liga'],
});
const width = (text) => widthOf(text, font);

describe('balance', () => {
  const balanced = (text, maxWidth, options) =>
    layoutText(text, font, { maxWidth, wrap: 'balance', ...options });

  /** The narrowest widest line over every way to put `words` on `count` lines. */
  function narrowest(words, count, own) {
    const whole = widthOf(words.join(' '), own);
    if (count === 1 || words.length === 1) return whole;
    const widths = words.slice(1).map((_, i) => {
      return Math.max(
        widthOf(words.slice(0, i + 1).join(' '), own),
        narrowest(words.slice(i + 1), count - 1, own),
      );
    });
    return Math.min(whole, ...widths);
  }

  test('keeps the number of lines, and no other breaks give a narrower widest line', () => {
    const words = fc.array(fc.constantFrom('a', 'to', 'the', 'quick', 'wonderful', 'mm'), {
      minLength: 1,
      maxLength: 9,
    });
    const property = fc.property(
      words,
      fc.integer({ min: 85, max: 260 }),
      fc.constantFrom(font, linear),
      (words, maxWidth, own) => {
        const count = layoutText(words.join(' '), own, { maxWidth }).lines.length;
        const layout = layoutText(words.join(' '), own, { maxWidth, wrap: 'balance' });
        expect([layout.lines.length, layout.width]).toEqual([count, narrowest(words, count, own)]);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 150 });
  });

  test('evens each paragraph by itself, within the box', () => {
    const layout = balanced('mm mm mm mm\ni i i i i i i i i i', width('mm mm mm'), { align: 'right' });
    expect(textsOf(layout).slice(0, 2)).toEqual(['mm mm', 'mm mm']);
    expect(layout.lines[1]).toMatchObject({ x: width(' mm'), y: layout.lines[0].height });
  });

  test('cuts no word and gives up no indent that it did not have to', () => {
    expect(textsOf(balanced('wonderful a', width('wonderful') + 2))).toEqual(['wonderful', 'a']);
    expect(balanced('wonderful a', width('wonderful') + 12, { indent: 10 }).lines[0].x).toBe(10);
    expect(textsOf(balanced('mmmmmm', width('mmmmm')))).toEqual(['mmm', 'mmm']);
    expect(textsOf(balanced('mi', 1))).toEqual(['m', 'i']);
  });

  test('leaves a paragraph that is cut short as it is', () => {
    const limit = { maxLines: 2, ellipsis: true };
    const text = 'mm mm mm mm mm mm mm';
    expect(textsOf(balanced(text, width('mm mm mm…'), limit))).toEqual(['mm mm mm', 'mm mm mm…']);
  });

  test('does not spread a tall span past the height', async () => {
    const large = await fontWith({ sizes: [30] });
    const spans = ['i ', { text: 'm m', font: large }, ' i'];
    const greedy = layoutText(spans, font, { maxWidth: width('i ') + widthOf('m m', large) });
    const options = { maxWidth: greedy.width, wrap: 'balance' };
    expect(textsOf(layoutText(spans, font, options))).toEqual(['i m', 'm i']);
    expect(textsOf(layoutText(spans, font, { ...options, height: greedy.height, ellipsis: true }))).toEqual([
      'i m m',
      'i',
    ]);
  });
});

describe('hyphenate', () => {
  const PARTS = {
    wonderful: ['won', 'der', 'ful'],
    naïve: ['na', 'ïve'],
    'e\u0301e\u0301': ['e', '\u0301e\u0301'],
  };
  const hyphenate = (word) => PARTS[word] ?? [word];
  const wrap = (text, room, options) =>
    layoutText(text, font, { maxWidth: width(room), hyphenate, ...options });

  test('gives the picture of soft hyphens, at every width', () => {
    const text = 'a (wonderful) wonderful, naïve';
    const soft = text.replaceAll('wonderful', 'won\xadder\xadful').replace('naïve', 'na\xadïve');
    for (let maxWidth = 50; maxWidth < 260; maxWidth += 7) {
      const expected = pictureOfLayout(layoutText(soft, font, { maxWidth }));
      expect(pictureOfLayout(layoutText(text, font, { maxWidth, hyphenate }))).toBe(expected);
    }
  });

  test('leaves the indices those of the text, and room for the hyphen', () => {
    expect(wrap('a wonderful', 'a wonder-').lines).toMatchObject([
      { text: 'a wonder', end: 8, width: width('a wonder-') },
      { text: 'ful', start: 8 },
    ]);
    expect(textsOf(wrap('a wonderful', 'a wonder'))).toEqual(['a won', 'derful']);
  });

  test('is asked only about whole words that cross the end of a line, once each', () => {
    const spy = vi.fn(hyphenate);
    expect(textsOf(wrap('a “wonderful” b', '“won-', { hyphenate: spy }))).toEqual([
      'a',
      '“won',
      'der',
      'ful” b',
    ]);
    expect(spy.mock.calls).toEqual([['wonderful']]);
  });

  test('gives way to soft hyphens, and never parts a letter from its mark', () => {
    const everywhere = (word) => [...word];
    expect(textsOf(wrap('a won\xadderful', 'a wonder-', { hyphenate: everywhere }))).toEqual([
      'a won\xad',
      'derful',
    ]);
    expect(textsOf(wrap('m e\u0301e\u0301', 'm e-'))).toEqual(['m', 'e\u0301e\u0301']);
  });

  test.each([[['won', 'ful']], ['won-der-ful'], [undefined]])('refuses the result %j', (parts) => {
    expect(() => wrap('a wonderful', 'a wonder', { hyphenate: () => parts })).toThrow('make up "wonderful"');
  });

  test('lets fitText keep a larger font', async () => {
    const small = await fontWith({ sizes: [9] });
    const fitted = (options) => fitText('wonderful', [font, small], { maxWidth: 65, ...options }).font;
    expect([fitted(), fitted({ hyphenate })]).toEqual([small, font]);
  });
});

describe('reveal', () => {
  test('draws the text before the index where the whole layout has it', () => {
    const layout = layoutText('mm nn hh', font, { maxWidth: width('mm nn') + 9, align: 'center' });
    const [first, second] = layout.lines;
    const shown = (reveal) => pictureOfLayout(layout, { reveal });
    expect([shown(0), shown(-3), shown(0.9)]).toEqual(['blank', 'blank', 'blank']);
    expect(shown(4)).toBe(pictureOfTexts(['mm n', first.x, first.baseline, font]));
    expect(shown(7)).toBe(
      pictureOfTexts(['mm nn', first.x, first.baseline, font], ['h', second.x, second.baseline, font]),
    );
    expect([shown(8), shown(Infinity)]).toEqual([pictureOfLayout(layout), pictureOfLayout(layout)]);
    expect(() => shown('3')).toThrow('Invalid reveal');
  });

  test('takes underlines and shadows along', () => {
    const layout = layoutText('mmmm', font);
    const style = { underline: true, shadow: { y: 2 } };
    expect(pictureOfLayout(layout, { ...style, reveal: 2 })).toBe(
      pictureOfTexts(['mm', 0, layout.lines[0].baseline, font, style]),
    );
  });

  test('goes from the right in Hebrew', () => {
    const layout = layoutText('\u05d0\u05d1\u05d2', font);
    const x = layout.width - width('\u05d0');
    expect(pictureOfLayout(layout, { reveal: 1 })).toBe(
      pictureOfTexts(['\u05d0', x, layout.lines[0].baseline, font]),
    );
  });

  /** Which values of `reveal` add something to the picture. */
  const stepsOf = (text, own, options) => {
    const layout = layoutText(text, own, options);
    const pictures = Array.from({ length: text.length + 1 }, (_, reveal) =>
      pictureOfLayout(layout, { reveal }),
    );
    return pictures.flatMap((picture, reveal) => (reveal && picture !== pictures[reveal - 1] ? reveal : []));
  };

  test('shows a glyph once all its text is revealed', () => {
    expect(stepsOf('afib😀e\u0301', linear)).toEqual([1, 3, 4, 6, 8]);
    expect(stepsOf('x\u0323a\xadb', font)).toEqual([1, 2, 3, 5]);
  });

  test('shows a hyphen with the letter before it, and an ellipsis after it', () => {
    expect(stepsOf('mm\xadmm', font, { maxWidth: width('mm-') })).toEqual([1, 2, 4, 5]);
    expect(stepsOf('ab\ncd', font, { maxLines: 1, ellipsis: true })).toEqual([1, 2, 3]);
  });

  test('can stand among the options of layoutText', () => {
    expect(layoutText('a', font, { reveal: 0, exact: true }).width).toBe(
      BitmapText.measureText('a', font).metrics.width,
    );
  });
});
