import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FontSetGenerator } from '../../src/builder/spec/font-set-generator.ts';

const SET = { density: [1], families: ['Arial'], styles: ['normal'], weights: ['normal'], sizes: [12] };
const generate = (fields) => new FontSetGenerator({ fontSets: [{ ...SET, ...fields }] });
const sizesOf = (sizes) => [...generate({ sizes }).iterator()].map((font) => font.fontSize);

test('a set is the cross product of its lists, and sets add up', () => {
  const generator = new FontSetGenerator({
    fontSets: [
      { ...SET, name: 'UI', density: [1, 2], weights: ['bold', [100, 200, 100]], sizes: [12, 18.5] },
      { ...SET, styles: ['italic'] },
    ],
  });
  expect(generator.getCount()).toBe(13);
  expect(generator.getSetsInfo()).toEqual([
    { name: 'UI', count: 12 },
    { name: 'Set 2', count: 1 },
  ]);
  const seen = [];
  generator.forEach((font, index, total) => {
    seen.push(`${index}/${total} ${font.key}`);
  });
  expect(seen.slice(0, 3)).toEqual([
    '0/13 1:Arial:normal:bold:12',
    '1/13 1:Arial:normal:bold:18.5',
    '2/13 1:Arial:normal:100:12',
  ]);
  expect(seen.slice(-2)).toEqual(['11/13 2:Arial:normal:200:18.5', '12/13 1:Arial:italic:normal:12']);
});

test('ids keep a weight as it was written', () => {
  const ids = [...generate({ weights: [700, '400', 'bolder'] }).iterator()].map((font) => font.idString);
  expect(ids.map((id) => /weight-(\w+)/.exec(id)[1])).toEqual(['700', '400', 'bolder']);
});

test('density, styles and weights have defaults', () => {
  const fonts = new FontSetGenerator({ fontSets: [{ families: 'Arial', sizes: 12 }] });
  expect([...fonts.iterator()].map((font) => font.key)).toEqual(['1:Arial:normal:normal:12']);
});

test('a scalable face is listed once, at 16 px, whatever the densities', () => {
  const keysOf = (fields) => [...generate(fields).iterator()].map((font) => font.key);
  const fields = { density: [2, 3], weights: [400, 700], sizes: 'any' };
  expect(keysOf(fields)).toEqual(['1:Arial:normal:400:16', '1:Arial:normal:700:16']);
  expect(generate(fields).getCount()).toBe(2);
  expect(keysOf({ density: 2, sizes: [' Any', 12, 'any'] })).toEqual([
    '2:Arial:normal:normal:12',
    '1:Arial:normal:normal:16',
  ]);
});

describe('ranges', () => {
  test('are inclusive, and end short of a stop that no step meets', () => {
    expect(sizesOf([[12, 14, 0.5], 48])).toEqual([12, 12.5, 13, 13.5, 14, 48]);
    expect(sizesOf([[10, 15, 3]])).toEqual([10, 13]);
    expect(sizesOf([[9, 9, 1]])).toEqual([9]);
  });

  test('give what counting in whole hundredths gives', () => {
    const hundredths = (max) => fc.integer({ min: 1, max });
    fc.assert(
      fc.property(hundredths(10_000), hundredths(2000), hundredths(300), (start, span, step) => {
        const expected = [];
        for (let value = start; value <= start + span; value += step) expected.push(value / 100);
        expect(sizesOf([[start / 100, (start + span) / 100, step / 100]])).toEqual(expected);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('are counted and walked without being written out', () => {
    const generator = generate({ density: [[1, 100_000, 1]], sizes: [[1, 1e9, 1]] });
    expect(generator.getCount()).toBe(1e14);
    expect(generator.iterator().next().value.key).toBe('1:Arial:normal:normal:1');
  });
});

test.each([
  [undefined, "Font set specification must contain 'fontSets' array"],
  [{ fontSets: 'UI' }, "Font set specification must contain 'fontSets' array"],
  [{ fontSets: [{ ...SET, families: undefined }] }, "Set 1: Missing required field 'families'"],
  [{ fontSets: [SET, { ...SET, sizes: [] }] }, "Set 2: Field 'sizes' cannot be empty"],
  [{ fontSets: [{ ...SET, sizes: [[24, 12, 1]] }] }, 'Invalid range: start (24) > stop (12)'],
  [{ fontSets: [{ ...SET, sizes: [[12, 24, 0]] }] }, 'Invalid range: step (0) must be positive'],
  [
    { fontSets: [{ ...SET, sizes: [[12, 24]] }] },
    'Invalid range: expected three numbers, [start, stop, step], not [12, 24]',
  ],
  [
    { fontSets: [{ ...SET, styles: ['normal', 'slanted'] }] },
    'Set 1: styles[1]: Invalid style: "slanted"; expected normal, italic or oblique',
  ],
  [
    { fontSets: [{ ...SET, density: [0] }] },
    'Set 1: density[0]: Invalid density: 0; expected a number above 0',
  ],
  [{ fontSets: [null] }, 'Set 1: Expected an object, not null'],
])('a bad spec throws: %#', (spec, message) => {
  expect(() => new FontSetGenerator(spec)).toThrow(expect.objectContaining({ message }));
});
