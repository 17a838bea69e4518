import bidiJs from 'bidi-js';
import { layoutText } from 'bitmaptext/layout';
import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import { expect, test } from 'vitest';
import {
  fontWith,
  pictureOfLayout,
  pictureOfTexts,
  seenOrderOf,
  textsOf,
  widthOf,
} from '../support/layouts.js';

const bidi = bidiJs();
const segmenter = new Intl.Segmenter();
const collectGraphemes = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const check = (...parts) =>
  fc.assert(fc.property(...parts), { seed: 14, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });

const FONTS = [
  await fontWith(),
  await fontWith({ density: [1.25], advances: 'linear', antialias: 'gray' }),
  await fontWith({ density: [1.5], sizes: [13], features: ['liga'] }),
];
const font = fc.constantFrom(...FONTS);
const textOf = (tokens, maxLength = 40) =>
  fc.array(fc.constantFrom(...tokens), { maxLength, size: 'max' }).map((parts) => parts.join(''));

const LATIN = [...'   AV.,-(“)!/$', 'To', 'office', 'wonderful', '12.5', 'x\u0323', 'e\u0301', '\xa0', '😀'];
const TURNED = ['שלום', 'א', 'سلام', 'بَ', '[', ']', ' '];
const BLANK = ['\t', '\n', '\r\n', '\xad', '\u200b', '\u200d', '\u2067', '\u2069', '\u0301'];
const ANY = [...LATIN, ...TURNED, ...BLANK, '中', '。', '\ud800', '🇫🇷', '👨‍👩‍👧'];

const spacing = fc.record(
  {
    letterSpacing: fc.constantFrom(1, 0.3, 2.5),
    wordSpacing: fc.constantFrom(4, 0.7),
    isKerningEnabled: fc.boolean(),
  },
  { requiredKeys: [] },
);
const maxWidth = fc.integer({ min: 0, max: 1000 }).map((quarters) => quarters / 4);
const options = fc
  .record({
    maxWidth,
    align: fc.constantFrom('start', 'left', 'center', 'right', 'justify'),
    direction: fc.constantFrom('auto', 'ltr', 'rtl'),
    missingGlyph: fc.constantFrom('box', { replaceWith: '??' }),
    lineHeight: fc.constantFrom(undefined, 21.5),
    indent: fc.constantFrom(0, 0, 12, -7),
    spacing,
  })
  .map(({ spacing, ...rest }) => ({ ...rest, ...spacing }));

/** `text` in spans of other colours and fonts, cut between clusters. */
const inSpans = (text, own, step) =>
  collectGraphemes(text).map((cluster, i) => ({
    text: cluster,
    textColor: i % 2 ? 'red' : 'blue',
    font: own === FONTS[0] && Math.floor(i / step) % 2 ? BOLD : own,
  }));
const BOLD = await fontWith({ weights: ['bold'], sizes: [20] });
const step = fc.constantFrom(3, 99);

test('lines cover the text with nothing lost or repeated, on whole pixels', () => {
  check(textOf(ANY), font, options, step, (text, font, options, step) => {
    const { lines } = layoutText(inSpans(text, font, step), font, options);
    expect(lines.map(({ start, end }) => text.slice(start, end)).join('')).toBe(text);
    for (const line of lines) {
      expect(text.startsWith(line.text, line.start)).toBe(true);
      expect(text.slice(line.start + line.text.length, line.end)).toMatch(
        /^([\s\xad\u200b\u2067\u2069]|\u200d)*$/,
      );
      for (const css of [line.x, line.y, line.baseline]) {
        expect(css * font.pixelDensity).toBeCloseTo(Math.round(css * font.pixelDensity), 9);
      }
    }
  });
});

test('no line is wider than maxWidth unless it is one cluster', () => {
  const limit = fc.constantFrom({}, { maxLines: 2, ellipsis: true }, { maxLines: 1, ellipsis: '[more]' });
  check(textOf(ANY), font, options, step, limit, (text, font, options, step, limit) => {
    for (const line of layoutText(inSpans(text, font, step), font, { ...options, ...limit }).lines) {
      if (line.width <= options.maxWidth) continue;
      const clusters = collectGraphemes(line.text).filter((each) =>
        /[^\xad\u200b-\u200d\u2067\u2069]/.test(each),
      );
      expect(clusters).toHaveLength(1);
    }
  });
});

/** The slow and plain way: every opportunity of the whole text, each line measured afresh. */
function wrapPlainly(text, font, { maxWidth, ...spacing }) {
  const lines = [''];
  const trimmed = (line) => line.replace(/ +$/, '');
  const fits = (line) => widthOf(trimmed(line), font, spacing) <= maxWidth;
  for (const { substring } of new LineBreaker(text)) {
    fc.pre(fits(substring));
    if (fits(lines.at(-1) + substring)) lines.push(lines.pop() + substring);
    else lines.push(substring);
  }
  return lines.map(trimmed);
}

test.each([
  ['Latin and Chinese', [...LATIN, '中', '。', ' a']],
  ['Hebrew and Arabic', ['שלום ', 'א ', 'سلام ', 'لا ', 'بَيت ']],
])('%s lines are the longest that the opportunities allow, and as wide as they measure', (_, tokens) => {
  check(textOf(tokens), font, maxWidth, spacing, (text, font, extra, spacing) => {
    const style = { missingGlyph: 'box', ...spacing };
    const options = { maxWidth: 80 + extra, ...style };
    const trimmed = text.replace(/^ +/, '');
    const layout = layoutText(trimmed, font, options);
    expect(textsOf(layout)).toEqual(wrapPlainly(trimmed, font, options));
    for (const line of layout.lines) expect(line.width).toBe(widthOf(line.text, font, style));
  });
});

test('indexAt inverts caretAt', () => {
  const visible = ANY.filter((token) => !BLANK.slice(3).includes(token));
  check(textOf(visible, 25), font, options, step, (text, font, options, step) => {
    const layout = layoutText(inSpans(text, font, step), font, options);
    let index = 0;
    for (const cluster of [...collectGraphemes(text), '']) {
      const { x, y, height } = layout.caretAt(index);
      expect(layout.indexAt(x, y + height / 2)).toBe(index);
      index += cluster.length;
    }
  });
});

test('a selection in two parts covers what the whole does', () => {
  check(textOf(ANY), font, options, fc.nat(), (text, font, options, cut) => {
    const layout = layoutText(text, font, options);
    const covered = (start, end) =>
      layout.selectionRects(start, end).reduce((sum, { width }) => sum + width, 0);
    const { index } = layout.caretAt(cut % (text.length + 1));
    expect(covered(0, index) + covered(index, text.length)).toBeCloseTo(covered(0, text.length), 6);
  });
});

test('a one-line layout has the pixels of drawTextFromAtlas', () => {
  const style = fc.constantFrom(
    {},
    { textColor: '#0368', matteColor: 'white' },
    { shadow: { x: 1, blur: 2 } },
  );
  const line = fc.oneof(textOf([...LATIN, '中', '\xad'], 12), textOf(['שלום', 'سلام', 'بَ', 'א '], 8));
  check(line, font, spacing, style, (text, font, spacing, style) => {
    const options = { ...spacing, ...style, missingGlyph: 'box' };
    const layout = layoutText(text, font, options);
    const [{ text: shown, baseline }] = layout.lines;
    expect(pictureOfLayout(layout, options)).toBe(pictureOfTexts([shown, 0, baseline, font, options]));
  });
});

const direction = fc.constantFrom('auto', 'ltr', 'rtl');

test('glyphs stand in the order of the bidirectional algorithm', () => {
  const text = textOf([...'abאב12%+,!  \t\u202b\u202c\u2066\u2067\u2069'], 20);
  check(text, direction, (text, direction) => {
    const indices = bidi.getReorderedIndices(text, bidi.getEmbeddingLevels(text, direction));
    const seen = indices.map((index) => text[index]).join('');
    const layout = layoutText(text, FONTS[0], { direction });
    expect(seenOrderOf(layout, text)).toBe(seen.replace(/[\s\u202b-\u2069]/g, ''));
  });
});
