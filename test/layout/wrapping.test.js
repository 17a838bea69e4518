import { fitText, layoutText } from 'bitmaptext/layout';
import { BitmapText, FontProperties, TextProperties } from 'bitmaptext/node';
import { describe, expect, test } from 'vitest';
import { fontWith, pictureOfLayout, pictureOfTexts, textsOf, widthOf } from '../support/layouts.js';

const font = await fontWith();
const large = await fontWith({ sizes: [30] });
const ascii = await fontWith({ sizes: [12], characters: ['ascii'] });
const LINE = BitmapText.getFontInfo(font).lineHeight;
const width = (text, options) => widthOf(text, font, options);
/** Wraps `text` to the width of `room`. */
const wrap = (text, room, options) => layoutText(text, font, { maxWidth: width(room), ...options });

describe('line ends', () => {
  test.each(['\n', '\r', '\r\n', '\v', '\f', '\x85', '\u2028', '\u2029'])('%j is one', (end) => {
    const { lines } = layoutText(`a${end}b`, font);
    expect(lines).toMatchObject([
      { text: 'a', start: 0, end: 1 + end.length, y: 0 },
      { text: 'b', start: 1 + end.length, end: 2 + end.length, y: LINE },
    ]);
  });

  test('empty paragraphs are lines, at the end too', () => {
    expect(textsOf(layoutText('a\n\nb\n', font))).toEqual(['a', '', 'b', '']);
    for (const text of ['', []]) expect(layoutText(text, font)).toMatchObject({ width: 0, height: LINE });
  });

  test('each paragraph wraps by itself, with a space before its end', () => {
    expect(textsOf(wrap('aa aa \nbb bb', 'bb bb'))).toEqual(['aa aa', 'bb bb']);
  });
});

describe('breaks', () => {
  test.each([
    ['one two three', 'one two', ['one two', 'three']],
    ['one   two', 'two', ['one', 'two']],
    ['well-known', 'known', ['well-', 'known']],
    ['a $(12.50) b', '$(12.50)', ['a', '$(12.50)', 'b']],
    ['so oui !', 'so oui', ['so', 'oui !']],
    ['aa\u200bbb', 'bbi', ['aa\u200b', 'bb']],
    ['a bb\xa0cc', 'bb cc', ['a', 'bb\xa0cc']],
    ['a mmmmmmm b', 'mmm', ['a', 'mmm', 'mmm', 'm b']],
    ['  mmmm', 'mmm', ['  mm', 'mm']],
    ['\ufeffmm', 'i', ['\ufeffm', 'm']],
    ['x\u0323\u0301😀m ', '', ['x\u0323\u0301', '😀', 'm']],
  ])('%j in the width of %j', (text, room, lines) => {
    expect(textsOf(wrap(text, room))).toEqual(lines);
  });

  test('a no-break space that the font lacks is as wide as a space, and holds', () => {
    const maxWidth = widthOf('bb cc', ascii);
    expect(layoutText('a bb\xa0cc', ascii, { maxWidth }).lines[1]).toMatchObject({
      start: 2,
      width: maxWidth,
    });
  });

  test('a line that only its trailing space would overflow stays whole', () => {
    const options = { wordSpacing: 4 };
    const maxWidth = width('a b c', options) + width(' ') + 1;
    expect(textsOf(layoutText('a b c ', font, { maxWidth, ...options }))).toEqual(['a b c']);
  });

  test('Chinese wraps without spaces, and a full stop never starts a line', () => {
    const options = { missingGlyph: 'box' };
    const layout = layoutText('中文字。中文字。', font, { maxWidth: width('中文字', options), ...options });
    expect(textsOf(layout)).toEqual(['中文', '字。中', '文字。']);
  });

  test('a soft hyphen shows only at a break, and only if it fits', () => {
    const layout = wrap('ex\xadtra\xadmmm', 'extra-m');
    const [first, second] = layout.lines;
    expect(first).toMatchObject({ end: 7, width: width('extra-') });
    expect(pictureOfLayout(layout)).toBe(
      pictureOfTexts(['extra-', 0, first.baseline, font], ['mmm', 0, second.baseline, font]),
    );
    expect(wrap('ex\xadtra\xadmmm', 'extra').lines[0].width).toBe(width('ex-'));
    expect(layoutText('extra\xad', font).width).toBe(width('extra'));
  });

  test.each([
    ['words', 'lorem ipsum '],
    ['no space', 'm'],
    ['spaces', ' '],
    ['figures from right to left', '12 ', { direction: 'rtl' }],
    ['tabs from right to left', '\t ', { direction: 'rtl' }],
    ['isolates', '\u2068\u05d0\u2069 '],
    ['isolates that never end', '\u2068 '],
    ['brackets', '\u05d0(1) '],
  ])('a megabyte of %s is covered', (_, unit, options) => {
    const text = unit.repeat(1e6 / unit.length);
    const layout = layoutText(text, font, { maxWidth: 600, ...options });
    expect(layout.lines.at(-1).end).toBe(text.length);
    expect(layout.width).toBeLessThanOrEqual(600);
  });
});

describe('placing lines', () => {
  const places = (layout) => layout.lines.map(({ x }) => x);

  test('the space at a break has no width', () => {
    const spare = 60 - width('mmm');
    const aligned = (align) => places(layoutText('mmm   mmm ', font, { maxWidth: 60, align }));
    expect(aligned('right')).toEqual([spare, spare]);
    expect(aligned('center')).toEqual([Math.round(spare / 2), Math.round(spare / 2)]);
  });

  test('without a width, lines align within the widest', () => {
    expect(places(layoutText('mmm\nm', font, { align: 'end' }))).toEqual([0, width('mm')]);
  });

  test('justifying fills all lines but the last of a paragraph', () => {
    const layout = layoutText('a b c H mmmmmm n\nb b', font, { maxWidth: 120, align: 'justify' });
    expect(layout.lines.map((line) => line.width)).toEqual([120, width('mmmmmm n'), width('b b')]);
    expect(layout.caretAt(6).x).toBe(120 - width('H'));
  });

  test('ideographs are justified between characters', () => {
    const layout = layoutText('中文字中文字中', font, {
      maxWidth: 60,
      align: 'justify',
      missingGlyph: 'box',
    });
    expect(layout.caretAt(layout.lines[0].end - 1).x).toBe(60 - width('中', { missingGlyph: 'box' }));
  });

  test('an indent moves first lines, and a negative one the others', () => {
    expect(places(wrap('mm mm\nm', 'mm mm', { indent: 9 }))).toEqual([9, 0, 9]);
    expect(places(wrap('mm mmm\nm', 'mm mm', { indent: -9 }))).toEqual([0, 9, 0]);
  });

  test('a tab goes to the next stop', () => {
    const stop = 4 * width(' ');
    const layout = layoutText('i\tmm\t\tx', font, { tabSize: 4, indent: 3 });
    expect([2, 5, 6].map((index) => layout.caretAt(index).x)).toEqual([stop, 3 * stop, 4 * stop]);
    expect(layoutText('a\tb', font, { tabSize: 0 }).width).toBe(width('a') + width('b'));
  });

  test('the line height parts baselines evenly, whatever the spans', () => {
    const { lines, height } = layoutText(['a\n', { text: 'b', font: large }], font, {
      lineHeight: LINE + 10,
    });
    const { ascent } = BitmapText.getFontInfo(font);
    expect(lines.map((line) => line.baseline)).toEqual([ascent + 5, ascent + 15 + LINE]);
    expect(height).toBe(2 * LINE + 20);
  });

  test('lines align vertically in a box', () => {
    const topOf = (verticalAlign) => layoutText('a', font, { height: LINE + 30, verticalAlign }).lines[0].y;
    expect(['top', 'middle', 'bottom'].map(topOf)).toEqual([0, 15, 30]);
  });

  test('a larger span makes its own line higher', () => {
    const { lines } = layoutText(['a\nb', { text: 'C', font: large }, '\nd'], font);
    expect(lines.map((line) => line.height)).toEqual([LINE, BitmapText.getFontInfo(large).lineHeight, LINE]);
  });
});

describe('a line limit', () => {
  test('cuts the text, with an ellipsis when asked', () => {
    const text = 'one two three four';
    expect(textsOf(wrap(text, 'one two th…', { maxLines: 1 }))).toEqual(['one two']);
    const layout = wrap(text, 'one two th…', { maxLines: 1, ellipsis: true });
    expect(layout).toMatchObject({ isTruncated: true, height: LINE, width: width('one two th…') });
    expect(layout.lines).toMatchObject([{ text: 'one two th…', end: 10 }]);
    expect(pictureOfLayout(layout)).toBe(pictureOfTexts(['one two th…', 0, layout.lines[0].baseline, font]));
  });

  test.each([
    ['a\nb', 'mmm', { ellipsis: ' »' }, 'a »'],
    ['one mmm', 'one …', {}, 'one…'],
    ['all\n \n', 'mmm', {}, 'all'],
    ['i i', 'i', {}, 'i'],
    ['\nb', 'mmm', {}, '…'],
  ])('%j in the width of %j', (text, room, options, line) => {
    expect(textsOf(wrap(text, room, { maxLines: 1, ellipsis: true, ...options }))).toEqual([line]);
  });

  test('a line with an ellipsis keeps its indent', () => {
    expect(wrap('mmmm m', 'mmmm', { indent: 5, maxLines: 1, ellipsis: true }).lines[0].x).toBe(5);
  });

  test('three dots stand in for an ellipsis that the font lacks', () => {
    expect(textsOf(layoutText('a\nb', ascii, { maxLines: 1, ellipsis: true }))).toEqual(['a...']);
  });

  test('a font with no dots either cuts the text all the same, but an ellipsis that was spelt out must draw', async () => {
    const bare = await fontWith({ sizes: [13], characters: { text: 'ab' } });
    const { lineHeight } = BitmapText.getFontInfo(bare);
    for (const limit of [{ maxLines: 1 }, { height: lineHeight }]) {
      const layout = layoutText('a\nb', bare, { ...limit, ellipsis: true });
      expect([textsOf(layout), layout.isTruncated, layout.status.code]).toEqual([['a'], true, 0]);
    }
    expect(layoutText('a\nb', bare, { maxLines: 1, ellipsis: '»' }).status.code).toBe(2);
  });

  test('a height limits lines only with an ellipsis', () => {
    expect(textsOf(layoutText('a\nb\nc', font, { height: 2 * LINE, ellipsis: true }))).toEqual(['a', 'b…']);
    expect(layoutText('a\nb\nc', font, { height: 2 * LINE }).lines).toHaveLength(3);
  });
});

describe('fitText', () => {
  const absent = new FontProperties(1, 'Absent', 'normal', 'normal', 9);
  const fitted = (text, options) => fitText(text, [font, absent, large, ascii], options).font.fontSize;

  test('takes the largest font that fits', () => {
    expect(fitted('Game over', { maxWidth: 200, height: 40 })).toBe(30);
    expect(fitted('Game over', { maxWidth: 100, height: 40 })).toBe(16);
    expect(fitted('Game over', { maxWidth: 100, maxLines: 1 })).toBe(16);
  });

  test('breaks a word only if it must, and falls back to the smallest', () => {
    expect(fitted('Marvellous', { maxWidth: 100, height: 200 })).toBe(16);
    expect(fitted('Marvellous', { maxWidth: 40, height: 60 })).toBe(16);
    expect(fitted('Marvellous', { maxWidth: 40, height: 1 })).toBe(12);
    expect(fitText('a', [absent]).status.code).toBe(1);
  });
});

test('textAlign counts where align is not given', () => {
  const xOf = (options) => layoutText('a', font, { maxWidth: 100, ...options }).lines[0].x;
  expect(xOf({ textAlign: 'right' })).toBe(100 - width('a'));
  expect(xOf({ textAlign: 'right', align: 'left' })).toBe(0);
});

describe('wrong arguments', () => {
  test('a colour under another name is refused, and fields of the caller pass', () => {
    expect(() => layoutText([{ text: 'a', color: 'red' }], font)).toThrow(
      'spans[0]: "color"; expected textColor',
    );
    const layout = layoutText([{ text: 'a', href: '/a' }], font);
    expect(() => pictureOfLayout(layout, { fillStyle: 'red' })).toThrow('"fillStyle"; expected textColor');
  });

  test.each([
    [{ maxWidth: -1 }, 'maxWidth: -1'],
    [{ maxWidth: '200' }, 'maxWidth: "200"'],
    [{ height: Number.NaN }, 'height: NaN'],
    [{ lineHeight: Infinity }, 'lineHeight'],
    [{ maxLines: 1.5 }, 'maxLines'],
    [{ ellipsis: 3 }, 'ellipsis'],
    [{ align: 'middle' }, 'align: "middle"'],
    [{ verticalAlign: 'center' }, 'verticalAlign'],
    [{ direction: 'up' }, 'direction'],
    [{ indent: '1em' }, 'indent'],
    [{ tabSize: -1 }, 'tabSize'],
    [{ clip: 'yes' }, 'clip'],
    [{ wordBreak: 'keep' }, 'wordBreak'],
    [{ wrap: true }, 'wrap'],
    [{ segmenter: 'th' }, 'segmenter: "th"'],
    [{ segmenter: new Intl.Segmenter('th') }, `segmenter's granularity: "grapheme"`],
    [{ hyphenate: true }, 'hyphenate'],
    [{ letterSpacing: Number.NaN }, 'letterSpacing'],
    [{ width: 200 }, 'option: "width"; expected one of maxWidth'],
    [200, 'options: 200'],
  ])('%j is named', (options, message) => {
    expect(() => layoutText('a', font, options)).toThrow(`Invalid ${message}`);
  });

  test.each([
    [5, 'text: 5'],
    [['a', null], 'spans[1].text'],
    [[{ text: 'a', textColor: 'reed' }], 'spans[0].textColor'],
    [[{ text: 'a', underline: 1 }], 'spans[0].underline'],
    [[{ text: 'a', font: new FontProperties(2, 'A', null, null, 9) }], 'spans[0].font'],
  ])('the text %j is named', (text, message) => {
    expect(() => layoutText(text, font)).toThrow(`Invalid ${message}`);
  });

  test('fitText needs a font, and TextProperties pass as options', () => {
    expect(() => fitText('a', [])).toThrow('Invalid fonts');
    expect(layoutText('ab', font, new TextProperties({ letterSpacing: 3 })).width).toBe(width('ab') + 3);
  });
});
