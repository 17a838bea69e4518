/** A word draws as HarfBuzz shapes it, or else its status or the build says that it may not. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolveCharacters } from '../../src/builder/characters/resolve.ts';
import { encodeFont } from '../../src/font/font-encoder.ts';
import { AS_DESIGNED, comparerOf, SIZE } from '../support/against-harfbuzz.js';
import { bake, dejavu, installed, noto } from '../support/baking.js';
import { ARABIC, HEBREW, HINDI, LAO, THAI, VIETNAMESE } from './words.js';

const LANGUAGES = [
  ['arabic', ARABIC, [dejavu(), noto('SansArabic-Regular'), noto('NaskhArabic-Regular')]],
  ['hebrew', HEBREW, [dejavu(), noto('SerifHebrew-Regular')]],
  ['thai', THAI, [noto('SansThai-Regular'), noto('SerifThai-Regular')]],
  ['lao', LAO, [dejavu(), noto('SansLao-Regular')]],
  ['devanagari', HINDI, [noto('SansDevanagari-Regular'), noto('SerifDevanagari-Regular')]],
  ['latin', VIETNAMESE, [dejavu(), noto('Sans-Regular')]],
];
const numRuns = Number(process.env.FUZZ_RUNS ?? 3);

/** Draws each word in a font of those characters, and sorts out those that were refused and those that differ. */
async function outcomeOf(file, items, words, features = []) {
  const characters = await resolveCharacters(items);
  const baked = await bake(file, SIZE, { ...AS_DESIGNED, features, characters });
  const compare = comparerOf(file, baked);
  const results = words.map((word) => ({ word, ...compare(word) }));
  const wordsWhere = (holds) => results.filter(holds).map(({ word }) => word);
  return {
    refused: wordsWhere(({ code }) => code),
    wrong: wordsWhere(({ strays, width }) => strays || width > 0.5),
    notices: baked.notices.join(' '),
  };
}

/** A notice of whole words may account for any word, and one of syllables for those with marks. */
const untold = ({ wrong, notices }) =>
  wrong.filter((word) => !/as a whole/.test(notices) && !(/syllables/.test(notices) && /\p{M}/u.test(word)));

for (const [script, words, files] of LANGUAGES) {
  for (const file of files) {
    describe.runIf(installed(file))(`${script} in ${file.split('/').at(-1)}`, () => {
      test('from the name of the script', async () => {
        const outcome = await outcomeOf(file, [script], words);
        expect(untold(outcome)).toEqual([]);
        expect(outcome.refused).toEqual([]);
        if (['thai', 'lao', 'latin'].includes(script))
          expect(outcome).toMatchObject({ wrong: [], notices: '' });
      });

      test.runIf(script !== 'latin')(
        'from all the words with calt, each is right and there is nothing to tell',
        async () => {
          const outcome = await outcomeOf(file, [{ text: words.join(' ') }], words, ['calt']);
          expect(outcome).toEqual({ refused: [], wrong: [], notices: '' });
        },
      );

      test('from any of the words, with the others drawn too', async () => {
        const property = fc.asyncProperty(fc.subarray(words, { minLength: 12 }), async (listed) => {
          const outcome = await outcomeOf(file, [{ text: listed.join(' ') }], words);
          expect(untold(outcome)).toEqual([]);
          expect(outcome.refused.filter((word) => listed.includes(word))).toEqual([]);
          expect(outcome.notices).not.toMatch(/syllables/);
        });
        await fc.assert(property, {
          numRuns,
          seed: process.env.FUZZ_RUNS ? undefined : 1,
          endOnFailure: true,
        });
      });
    });
  }
}

const [thai, naskh] = [noto('SansThai-Regular'), noto('NaskhArabic-Regular')];

test.runIf(installed(thai))('Thai from a range collides, and the build names the cure', async () => {
  expect(await outcomeOf(thai, ['U+0E01-0E3A, U+0E40-0E4E'], ['ที่'])).toEqual({
    refused: [],
    wrong: ['ที่'],
    notices: 'Thai text needs its syllables baked: add "thai" to "characters".',
  });
  expect(await outcomeOf(thai, ['thai'], ['ที่'])).toEqual({ refused: [], wrong: [], notices: '' });
});

test.runIf(installed(thai))(
  'marks that came with other syllables are refused where they would collide',
  async () => {
    expect(await outcomeOf(thai, [{ text: 'ที ป่า' }], ['ที', 'ที่', '\u0e48'])).toMatchObject({ refused: ['ที่'] });
  },
);

test.runIf(installed(naskh))('a word that the font shapes as a whole is named, and no other', async () => {
  const noticesFor = async (text) => (await outcomeOf(naskh, [{ text }], [])).notices;
  expect(await noticesFor('سلام الله')).toMatch(/^Test shapes some words as a whole, such as الله, .*"calt"/);
  expect(await noticesFor('سلام عليكم')).toBe('');
});

test.runIf(installed(naskh))('with calt, the ligature for Allah comes with its letters', async () => {
  const words = ['الله', 'لله', 'بالله', 'اللهو'];
  expect(await outcomeOf(naskh, ['arabic'], words)).toMatchObject({
    wrong: expect.arrayContaining(['الله']),
  });
  const { wrong } = await outcomeOf(naskh, ['arabic'], words, ['calt']);
  expect(wrong.filter((word) => word !== 'بالله')).toEqual([]);
});

test.each(
  [
    ['Nastaliq', noto('NastaliqUrdu-Regular'), ['پاکستان', 'محبت', 'کتاب', 'لکھنا']],
    ['Bengali', noto('SansBengali-Regular'), ['দেশ', 'কেমন', 'বাংলাদেশ']],
  ].filter(([, file]) => installed(file)),
)('with calt, listed words of %s are as HarfBuzz shapes them', async (_, file, words) => {
  const outcome = await outcomeOf(file, [{ text: words.join(' ') }], words, ['calt']);
  expect(outcome).toEqual({ refused: [], wrong: [], notices: '' });
});

test('accents from a range that would be misplaced get a notice, whose cure works', async () => {
  const words = ['q\u0323\u0307', 'Q\u0307'];
  const fromRange = await outcomeOf(dejavu(), ['ascii', 'U+0307', 'U+0323'], words);
  expect(fromRange.wrong).not.toEqual([]);
  expect(fromRange.notices).toMatch(/^Accents that make no single character .* \{ text \}/);
  const fromText = await outcomeOf(dejavu(), ['ascii', { text: words.join('') }], words);
  expect(fromText).toEqual({ refused: [], wrong: [], notices: '' });
});

test.runIf(installed(noto('Mono-Regular')))('so do those that come with all of a font', async () => {
  const noticesFor = async (name) => (await outcomeOf(noto('Mono-Regular'), [name], [])).notices;
  expect(await noticesFor('all')).toMatch(/^Accents that make no single character/);
  expect(await noticesFor('latin')).toBe('');
});

test.runIf(installed(naskh))('only a font that has whole words needs format 2', async () => {
  const versionFor = async (text) =>
    encodeFont('id', (await bake(naskh, 12, { text, features: ['calt'] })).font).metrics.version;
  expect([await versionFor('سلام'), await versionFor('الله')]).toEqual([1, 2]);
});
