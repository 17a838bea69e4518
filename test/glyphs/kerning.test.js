import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadFace } from '../../src/node/fonts/load-face.ts';
import { harfBuzzFromDisk } from '../../src/node/harfbuzz-modules.ts';
import { HarfBuzzFont } from '../../src/shaping/harfbuzz.ts';
import { LayoutTable } from '../../src/shaping/layout-table.ts';
import { ASCII, arimo, bake, dejavu, inkOf, installed, jobFor, NOTO_CJK, noto } from '../support/baking.js';
import { inter, withTables } from '../support/font-files.js';
import { createProject } from '../support/project.js';
import { freeTypeFace, harfBuzzShaper } from '../support/references.js';

const LATIN = `${ASCII}ÀÅÇÖÝàçéöÿ’“”`;
const NO_SUBSTITUTIONS = ['-liga', '-clig', '-calt', '-rlig', '-ccmp'];

/** Compares every pair with what HarfBuzz makes of it as a text. Returns how many kern. */
async function expectHarfBuzzKerning(file, text, script, isRightToLeft = false) {
  const baked = await bake(file, 32, { text, advances: 'linear' });
  const shape = harfBuzzShaper(file, 32, NO_SUBSTITUTIONS);
  const widths = new Map([...text].map((each) => [each, shape(each, script).width]));
  const wrong = [];
  let kerned = 0;
  for (const first of text) {
    for (const second of text) {
      const expected = shape(first + second, script).width - widths.get(first) - widths.get(second);
      const actual = isRightToLeft ? baked.kern(second, first) : baked.kern(first, second);
      if (Math.abs(actual - expected) > 0.001) wrong.push([first + second, actual, expected]);
      if (actual) kerned++;
    }
  }
  expect(wrong).toEqual([]);
  return kerned;
}

describe("every pair has HarfBuzz's kerning", () => {
  test.each([
    ['DejaVu Sans', dejavu()],
    ['Arimo', arimo()],
  ])('in %s', async (_, file) => {
    expect(await expectHarfBuzzKerning(file, LATIN, 'Latn')).toBeGreaterThan(90);
  });

  test('in a font with extension lookups', async () => {
    const { bytes } = await loadFace(jobFor(inter('wght-normal')).faces[0]);
    const gpos = new LayoutTable('GPOS', new HarfBuzzFont(bytes, 0, harfBuzzFromDisk()).table('GPOS'));
    const pairSubtables = (extensionType) => gpos.subtables(extensionType).filter(({ type }) => type === 2);
    expect(pairSubtables(9).length).toBeGreaterThan(pairSubtables(-1).length);
    const file = createProject({ 'inter.ttf': bytes }).path('inter.ttf');
    expect(await expectHarfBuzzKerning(file, LATIN, 'Latn')).toBeGreaterThan(500);
  });

  test.runIf(installed(noto('Sans-Regular')))('in Cyrillic', async () => {
    expect(await expectHarfBuzzKerning(noto('Sans-Regular'), 'АГДКЛТУЧагдеклотуя', 'Cyrl')).toBeGreaterThan(
      20,
    );
  });

  test.runIf(installed(NOTO_CJK))('in kana', async () => {
    expect(await expectHarfBuzzKerning(NOTO_CJK, 'アイクタテトノフラレン', 'Kana')).toBeGreaterThan(5);
  });

  test.runIf(installed(noto('SerifHebrew-Regular')))('in Hebrew, stored as the eye sees it', async () => {
    const letters = 'אבגדהוזחטיךכלםמןנסעףפץצקרשת';
    expect(await expectHarfBuzzKerning(noto('SerifHebrew-Regular'), letters, 'Hebr', true)).toBeGreaterThan(
      5,
    );
  });
});

describe('a font with only a kern table', () => {
  const UNSCALED = 2;
  const original = readFileSync(dejavu());
  const kern = Buffer.from(new HarfBuzzFont(original, 0, harfBuzzFromDisk()).table('kern'));
  const appleHeader = Buffer.from('00010000000000010000000000000000', 'hex');
  appleHeader.writeUInt32BE(kern.length - 2, 8);

  test.each([
    ["Microsoft's", kern],
    ["Apple's", Buffer.concat([appleHeader, kern.subarray(10)])],
  ])('in %s layout has the pairs that FreeType reads', async (_, table) => {
    const file = createProject({ 'old.ttf': withTables(original, { GPOS: null, kern: table }) }).path(
      'old.ttf',
    );
    const baked = await bake(file, 32, { text: LATIN, advances: 'linear' });
    const face = freeTypeFace(dejavu(), 32);
    const idOf = (character) => face.getCharIndex(character.codePointAt(0));
    const pairs = [...LATIN].flatMap((left) => [...LATIN].map((right) => [left, right]));
    expect(pairs.map((pair) => baked.kern(...pair))).toEqual(
      pairs.map((pair) => face.getKerning(...pair.map(idOf), UNSCALED).x / 64),
    );
    expect(baked.kern('T', 'o')).toBeLessThan(-2);
    expect((await bake(file, 32, { features: ['-kern'] })).kern('T', 'o')).toBe(0);
  });
});

function touch(left, right, pen) {
  const ink = inkOf(left);
  return [...inkOf(right, pen).keys()].some((key) => {
    const [x, y] = key.split(',').map(Number);
    return [-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => ink.has(`${x + dx},${y + dy}`)));
  });
}

test.each([
  ['DejaVu Sans', dejavu(), {}],
  ['DejaVu Serif Italic', dejavu('Serif-Italic'), {}],
  ['DejaVu Sans Bold, gray', dejavu('Sans-Bold'), { levels: 256 }],
  ['Arimo, slanted', arimo(), { slant: 12 }],
])('with hinted advances, kerning makes no two glyphs of %s touch', async (_, file, look) => {
  for (const size of [9, 11, 13, 16, 18.5, 24]) {
    const { glyphs, kernGlyphs } = await bake(file, size, { text: LATIN, ...look });
    const kerned = glyphs.flatMap((left) =>
      glyphs.filter((right) => kernGlyphs(left, right)).map((right) => [left, right]),
    );
    expect(kerned.length).toBeGreaterThan(10);
    const joined = kerned.filter(
      ([left, right]) =>
        touch(left, right, left.advance + kernGlyphs(left, right)) && !touch(left, right, left.advance),
    );
    expect(joined.map(([left, right]) => left.text + right.text)).toEqual([]);
  }
});

test('hinted kerning is whole pixels, and can be left out', async () => {
  const { kern, font } = await bake(dejavu(), 18);
  expect([kern('A', 'V'), kern('T', 'o')]).toEqual([-1, -3]);
  expect(font.kerning.values.every(Number.isInteger)).toBe(true);
  for (const look of [{ kerning: false }, { features: ['-kern'] }]) {
    expect((await bake(dejavu(), 18, look)).font.kerning.values).toHaveLength(1);
  }
});
