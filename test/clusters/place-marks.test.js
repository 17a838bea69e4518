import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codePointsOf } from '../../src/font/unicode/properties.ts';
import { harfBuzzFromDisk } from '../../src/node/harfbuzz-modules.ts';
import { HarfBuzzFont } from '../../src/shaping/harfbuzz.ts';
import { placeMarks } from '../../src/shaping/place-marks.ts';
import { runOf } from '../../src/shaping/run-of.ts';
import { ShapePlan } from '../../src/shaping/shape-plan.ts';
import { bake, dejavu, installed, noto } from '../support/baking.js';
import { withTables } from '../support/font-files.js';
import { createProject } from '../support/project.js';

const original = readFileSync(dejavu());
const bare = withTables(original, { GPOS: null, GSUB: null, kern: null });

function positionsIn(bytes, text) {
  const font = new HarfBuzzFont(bytes, 0, harfBuzzFromDisk());
  const run = runOf(codePointsOf(text), 0);
  const glyphs = new ShapePlan(font, []).shape(run);
  const positions = () => glyphs.map(({ advance, x, y }) => `${advance} ${x} ${y}`).join(', ');
  const shaped = positions();
  placeMarks(font, run, glyphs);
  return { shaped, placed: positions() };
}

// Each glyph's advance and offsets, as the full build of HarfBuzz 6.0 gives them for the same file.
test.each([
  ['Q\u0323\u0308\u0301', '1612 0 0, 0 -292 -251, 0 -294 501, 0 -391 1034'],
  ['q\u0327\u0331', '1300 0 0, 0 -124 -426, 0 -142 -382'],
  ['x\u031b', '1212 0 0, 0 -123 245'],
  ['t\u0361', '803 0 0, 0 0 26'],
  ['k\u0315', '1186 0 0, 0 -135 506'],
  ['Q\u0323x\u0301', '1612 0 0, 0 -292 -251, 1212 0 0, 0 -191 101'],
  ['ب\u0651\u064e', '0 452 483, 0 452 -215, 1928 0 0'],
  ['ب\u0650', '0 452 -438, 1928 0 0'],
  ['ל\u05b9', '0 0 341, 1164 0 0'],
])('%s is placed as a browser places it', (text, expected) => {
  expect(positionsIn(bare, text).placed).toBe(expected);
});

test("a font's own positions are left alone", () => {
  const { shaped, placed } = positionsIn(original, 'Q\u0323\u0308');
  expect(placed).toBe(shaped);
});

test.runIf(installed(noto('Mono-Regular')))(
  'Ọ̀ in Noto Mono has its mark above it, unless that is turned off',
  async () => {
    const text = 'Ọ\u0300';
    const glyphsWith = async (features) =>
      (await bake(noto('Mono-Regular'), 40, { text: `${text}Ọ`, features })).glyph;
    const glyph = await glyphsWith([]);
    expect(glyph(text).width).toBe(glyph('Ọ').width);
    expect(glyph(text).top).toBeLessThan(glyph('Ọ').top - 5);
    expect((await glyphsWith(['-mark']))(text).top).toBeGreaterThan(glyph('Ọ').top - 5);
  },
);

test.each([
  [{ GSUB: null, morx: Buffer.alloc(8) }, [/^Test has its ligatures.*"morx"/]],
  [{ GPOS: null, kern: null, kerx: Buffer.alloc(8) }, [/^Test has its kerning.*"kerx"/]],
  [{ morx: Buffer.alloc(8), kerx: Buffer.alloc(8) }, []],
])("a font that has only Apple's tables gets a notice: %#", async (tables, patterns) => {
  const file = createProject({ 'a.ttf': withTables(original, tables) }).path('a.ttf');
  expect((await bake(file, 12)).notices).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
});
