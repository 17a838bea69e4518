import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AS_DESIGNED, comparerOf, NONE, SIZE } from '../support/against-harfbuzz.js';
import { ASCII, bake, installed } from '../support/baking.js';
import { inter } from '../support/font-files.js';

const FIRA_CODE = '/usr/share/fonts/truetype/firacode/FiraCode-Regular.ttf';

describe.runIf(installed(FIRA_CODE))('Fira Code with calt', () => {
  const baked = (text) => bake(FIRA_CODE, SIZE, { text, ...AS_DESIGNED, features: ['calt'] });

  test('short runs of operators are as HarfBuzz gives them, and others are that or plain', async () => {
    const font = await baked(ASCII);
    const [joined, plain] = [comparerOf(FIRA_CODE, font), comparerOf(FIRA_CODE, font, ['-calt'])];
    expect(plain('=>').strays).toBeGreaterThan(0);
    for (const text of ['=>', '===', '++;', '(?=', '[|-', '<=>']) expect(joined(text), text).toEqual(NONE);
    expect(plain('====')).toEqual(NONE);

    const runs = fc.string({ unit: fc.constantFrom(...'=<>-!|:+*/.#~&?'), minLength: 2, maxLength: 6 });
    const holds = (run) => !joined(run).strays || (run.length > 3 && !plain(run).strays);
    fc.assert(fc.property(runs, holds), { numRuns: 200, seed: 1 });
  });

  test('a ligature that needs spaces around it is not made between letters', async () => {
    const joined = comparerOf(FIRA_CODE, await baked(ASCII));
    for (const text of ['/\\', 'a /\\ b', 'a/\\b', 'a\\/b', '"/\\"', 'a /\\b', 'a=>b']) {
      expect(joined(text), text).toEqual(NONE);
    }
  });

  test('long runs of the given text are joined', async () => {
    const joined = comparerOf(FIRA_CODE, await baked('a ==== b <!-- c <=====>'));
    for (const text of ['====', '<!--', '<=====>']) expect(joined(text), text).toEqual(NONE);
  });
});

test('a font that only raises its brackets beside operators gets no glyphs for those', async () => {
  const { glyphs } = await bake(inter('wght-normal'), 12, { text: '([!*->', features: ['calt'] });
  const texts = glyphs.map(({ text }) => text);
  expect(texts).toContain('->');
  expect(texts.filter((text) => /^[([]!/.test(text))).toEqual([]);
});
