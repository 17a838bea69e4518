import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { normalizeSpec } from '../../src/builder/spec/normalize-spec.ts';
import { FULL_SPEC, specWith } from '../support/specs.js';

const schema = createRequire(import.meta.url)('bitmaptext/spec.schema.json');
const isValid = new Ajv({ strict: false }).compile(schema);

test('editors accept every key, and single values for lists', () => {
  expect(isValid(FULL_SPEC)).toBe(true);
  expect(
    isValid(specWith({ sizes: 12, families: 'serif', characters: { exclude: { exclude: 'U+41' } } })),
  ).toBe(true);
});

test('the full spec has every key of the schema', () => {
  const keys = Object.keys(schema.properties.fontSets.items.properties).filter(
    (key) => key !== 'description',
  );
  expect(Object.keys(FULL_SPEC.fontSets[0]).sort()).toEqual(keys.sort());
});

test.each(readdirSync('specs/font-sets').filter((name) => name.endsWith('.json')))(
  'editors accept %s',
  (name) => {
    expect(isValid(JSON.parse(readFileSync(`specs/font-sets/${name}`, 'utf8')))).toBe(true);
  },
);

test.each([
  { families: undefined },
  { familys: ['A'] },
  { sizes: [] },
  { sizes: [[1, 2]] },
  { sizes: [5000] },
  { styles: ['slanted'] },
  { antialias: 1 },
  { characters: [{ exclude: [7] }] },
  { corrections: [{ left: 'A', advance: 1 }] },
])('editors and the builder both refuse %j', (fields) => {
  expect(isValid(specWith(fields))).toBe(false);
  expect(() => normalizeSpec(specWith(fields))).toThrow();
});
