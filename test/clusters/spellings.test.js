import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { resolveCharacters } from '../../src/builder/characters/resolve.ts';
import { codePointsOf } from '../../src/font/unicode/properties.ts';
import { canonicalKey, otherSpellings } from '../../src/font/unicode/spellings.ts';
import { bake, dejavu, installed, NOTO_CJK, noto } from '../support/baking.js';
import { inkOfText, register } from '../support/drawing-baked.js';
import { roboto } from '../support/font-files.js';
import { findProgram, needs } from '../support/needs.js';

const TEST_FILE = '/usr/share/unicode/NormalizationTest.txt.bz2';

test.runIf(needs("Unicode's NormalizationTest", existsSync(TEST_FILE) && findProgram('bzcat')))(
  'each spelling in NormalizationTest leads to its equivalents, and to nothing else',
  () => {
    const lines = execFileSync('bzcat', [TEST_FILE], { encoding: 'utf8', maxBuffer: 2 ** 24 }).match(
      /^[0-9A-F].*/gm,
    );
    const textOf = (field) =>
      String.fromCodePoint(...field.split(' ').map((hex) => Number.parseInt(hex, 16)));
    const faults = lines.filter((line) => {
      const [source, composed, decomposed] = line.split(';', 3).map(textOf);
      const all = [source, composed, decomposed];
      return all.some((text) => {
        const spellings = [text, ...otherSpellings(codePointsOf(text))];
        return (
          canonicalKey(text) !== decomposed ||
          !all.every((other) => spellings.includes(other)) ||
          spellings.some((spelling) => spelling.normalize('NFD') !== decomposed)
        );
      });
    });
    expect(lines.length).toBeGreaterThan(19_000);
    // The one departure: this run of seven marks has more orders than a glyph can have spellings.
    expect(faults.map((line) => line.split(';')[0])).toEqual(['0592 05B7 05BC 05A5 05B0 05C0 05C4 05AD']);
  },
);

for (const [file, spellings] of [
  [dejavu(), ['Å', '\u212b', 'A\u030a']],
  [dejavu(), ['\u03a9', '\u2126']],
  [dejavu(), ['K', '\u212a']],
  [dejavu(), ['\u03ac', '\u1f71', 'α\u0301', 'α\u0341']],
  [dejavu(), ['q\u0323\u0307', 'q\u0307\u0323']],
  [dejavu(), ['ب\u064e\u0651', 'ب\u0651\u064e']],
  // This file has no glyph of its own for the angstrom sign.
  [roboto('latin-400-normal.woff2'), ['Å', '\u212b']],
  [NOTO_CJK, ['한글', '한글'.normalize('NFD'), '하\u11ab그\u11af']],
]) {
  test.runIf(installed(file))(
    `whichever way ${spellings[0]} is listed, every spelling draws alike`,
    async () => {
      for (const text of spellings) {
        const baked = await bake(file, 24, { text });
        expect(baked.missing).toEqual([]);
        const font = register(baked);
        for (const other of spellings) expect(inkOfText(font, other)).toEqual(inkOfText(font, text));
      }
    },
  );
}

test('letters and marks that are listed apart draw their composed characters, unless those are excluded', async () => {
  const characters = await resolveCharacters(['ascii', 'U+0300-0323', { exclude: { text: 'é' } }]);
  const { glyph, font } = await bake(dejavu(), 24, { characters });
  expect(inkOfText(register({ font }), 'E\u0302\u0301')).toEqual(
    inkOfText(register(await bake(dejavu(), 24, { text: 'Ế' })), 'Ế'),
  );
  expect([glyph('é'), glyph('\u03ac')]).toEqual([undefined, undefined]);
});

test.runIf(installed(noto('Mono-Regular')))(
  'a script brings the accented letters that a face has only in parts',
  async () => {
    const drawn = async (items, text) => {
      const characters = await resolveCharacters(items);
      return inkOfText(register(await bake(noto('Mono-Regular'), 24, { characters })), text);
    };
    const listed = await drawn([{ text: 's\u0323' }], 's\u0323');
    for (const text of ['\u1e63', 's\u0323']) expect(await drawn(['latin'], text)).toEqual(listed);
    await expect(drawn(['latin', { exclude: 'U+1E63' }], '\u1e63')).rejects.toThrow('Status 2');
  },
);

test('spaces and hyphens that a face lacks bring what they are made from, and are not missed', async () => {
  const text = 'a\u2011\u2007\u2003b';
  const baked = await bake(roboto('latin-400-normal.woff2'), 24, { text });
  expect(baked.missing).toEqual([]);
  expect(baked.glyphs.map((glyph) => glyph.text)).toEqual(expect.arrayContaining([...' -0']));
  expect(inkOfText(register(baked), text).size).toBeGreaterThan(0);
});
