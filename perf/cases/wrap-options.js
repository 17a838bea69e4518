/** Both sides are ours, and do as much work. A ratio near 1 means that time is linear in the text. */
import { article } from './wrap.js';

const PARTS = 50;
const PART_LENGTH = 4000;

const inOneParagraph = (length) =>
  article(length / 4, 1)
    .replaceAll('\n', ' ')
    .slice(0, length);
const repeated = (unit) => (length) => unit.repeat(length / unit.length + 1).slice(0, length);

const linearCase = (name, textOf, options) => ({
  name: `wrap 200 KB ${name}: at once, against in ${PARTS} parts`,
  goals: { Node: 0.5 },
  scripts: ['bitmaptext-full.min.js'],
  prepare(engine) {
    const font = new engine.FontProperties(1, 'DejaVu Sans', 'normal', 'normal', 18);
    const work = (text) => engine.layoutText(text, font, { maxWidth: 600, missingGlyph: 'box', ...options });
    const text = textOf(PARTS * PART_LENGTH);
    const parts = Array.from({ length: PARTS }, (_, i) => text.slice(i * PART_LENGTH, (i + 1) * PART_LENGTH));
    return [() => work(text), () => parts.map(work)];
  },
});

export const cases = [
  linearCase('balanced', inOneParagraph, { wrap: 'balance' }),
  linearCase('of Korean with keep-all', repeated('모든 사람은 태어날 때부터 자유롭다. '), {
    wordBreak: 'keep-all',
  }),
  linearCase('hyphenated', inOneParagraph, { hyphenate: (word) => word.match(/.{1,3}/g) }),
  linearCase('of Thai with a segmenter', repeated('เราไปโรงเรียนแต่เช้า'), {
    segmenter: new Intl.Segmenter('th', { granularity: 'word' }),
  }),
  linearCase('of isolates', repeated('\u2068\u05d0\u05d1\u2069 12 ')),
];
