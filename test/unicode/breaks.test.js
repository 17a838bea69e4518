import { readFileSync } from 'node:fs';
import { UNICODE_VERSION } from 'linebreak';
import { describe, expect, test } from 'vitest';
import { clusterEdges, lastClusterEdge, lastOpportunity } from '../../src/text/paragraph/breaks.js';
import { breakCasesOf, hasUnicodeData } from '../support/unicode-data.js';

/** The files are of Unicode 15.0. Each pattern matches a text with `|` where a later rule decides otherwise. */
const LINE_BREAK_CHANGES = {
  'LB12a: no break between a tab and a no-break space': /\t\u0308?\|\xa0/,
  'LB15: a straight or closing quotation mark is no longer held to the bracket after it':
    /["«]\u0308? \|[({\u2329]/,
  'LB15a and LB15b: no break inside guillemets with spaces': /« \|\u0308|\u0308 \|»/,
  'LB15c: a break before a number that starts with its point': / \|\.\d/,
  'LB20a: no break after a hyphen that starts a word': /^-\u0308?\|/,
  'LB21a: a break after a hyphen between Hebrew letters': /\u05d0-\|\u05d0/,
  'LB25: no break between a comma or a point and a digit': /[,.]\u0308?\|\d/,
};
const GRAPHEME_CHANGES = {
  'U+2701 is no longer Extended_Pictographic': /\u2701\u200d\|\u2701/,
};

/** The changes that explain where we differ from a file, and any differences that none explains. */
function departures(cases, edgesOf, changes) {
  const found = new Set();
  for (const { line, text, breaks } of cases) {
    const ours = edgesOf(text);
    for (let index = 1; index < text.length; index++) {
      if (ours.includes(index) === breaks.includes(index)) continue;
      const marked = `${text.slice(0, index)}|${text.slice(index)}`;
      found.add(Object.keys(changes).find((name) => changes[name].test(marked)) ?? `${line} at ${index}`);
    }
  }
  return [...found].sort();
}

/** What a search back from each index finds, as wrapping asks. */
const edgesBy = (findLast) => (text) =>
  Array.from({ length: text.length }, (_, limit) => findLast(text, limit));

describe.runIf(hasUnicodeData)("Unicode's files", () => {
  test('LineBreakTest.txt, but for the rules that changed since', () => {
    const cases = breakCasesOf('LineBreakTest.txt');
    const edgesOf = edgesBy((text, limit) => lastOpportunity(text, 0, limit, text.length));
    expect(departures(cases, edgesOf, LINE_BREAK_CHANGES)).toEqual(Object.keys(LINE_BREAK_CHANGES).sort());
    expect(cases.length).toBeGreaterThan(7000);
  });

  test.each([
    ['forward', (text) => clusterEdges(text, 0, text.length)],
    ['backward', edgesBy((text, limit) => lastClusterEdge(text, 0, limit))],
  ])('GraphemeBreakTest.txt %s, but for the property that changed since', (way, edgesOf) => {
    // Wrapping searches backward only within a paragraph.
    const cases = breakCasesOf('GraphemeBreakTest.txt').filter(
      ({ text }) => way === 'forward' || !text.includes('\r\n'),
    );
    expect(departures(cases, edgesOf, GRAPHEME_CHANGES)).toEqual(Object.keys(GRAPHEME_CHANGES));
    expect(cases.length).toBeGreaterThan(590);
  });
});

test.each([
  ['a conjunct, from Unicode 15.1', 'क्षि', 1],
  ['a conjunct across a joiner', 'क्\u200dष', 1],
  ['no conjunct across a non-joiner', 'क्\u200cष', 2],
  ['a Khmer stack, from Unicode 17', 'ស្រី', 1],
  ['a linker after a vowel letter, from Unicode 18', 'অ্যা', 1],
  ['a Burmese vowel sign, which we keep with its letter', 'မား', 1],
  ['two joiners between emoji', '👩\u200d\u200d👧', 2],
])('%s', (_, text, count) => {
  expect(clusterEdges(text, 0, text.length)).toHaveLength(count + 1);
});

test('all tables are of the version that the docs name', () => {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  const tables = ['tables', 'bidi-tables', 'grapheme-table', 'word-tables'].map(
    (name) => `font/unicode/${name}`,
  );
  for (const table of [...tables, 'builder/characters/script-ranges']) {
    expect(read(`src/${table}.ts`)).toContain(`Unicode Character Database ${UNICODE_VERSION}`);
  }
  expect(read('docs/layout.md')).toContain(`Unicode ${UNICODE_VERSION.replace(/\.0$/, '')}`);
});
