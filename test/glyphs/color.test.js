import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { bake, dejavu, inkOf, installed, looksOf, noto } from '../support/baking.js';
import { drawn } from '../support/drawing.js';
import { inkOfText, register } from '../support/drawing-baked.js';
import { withTables } from '../support/font-files.js';
import { createProject } from '../support/project.js';
import { freeTypeFace } from '../support/references.js';

const TWEMOJI = '/usr/lib/firefox-esr/fonts/TwemojiMozilla.ttf';
const SEQUENCES = ['👨‍👩‍👧', '🏳️‍🌈', '🇮🇹', '👍🏽', '1️⃣', '❤️', '🏴󠁧󠁢󠁳󠁣󠁴󠁿'];

/** The colour a share of the way across a glyph, at half its height. */
function colorAt({ width, height, pixels }, share) {
  const at = (Math.floor(height / 2) * width + Math.floor(width * share)) * 4;
  return [...pixels.subarray(at, at + 4)];
}

for (const [kind, file] of [
  ['CBDT pictures', noto('ColorEmoji')],
  ['COLR layers', TWEMOJI],
]) {
  describe.runIf(installed(file))(`emoji from ${kind}`, () => {
    const bakeText = (text, look) => bake([dejavu(), file], 32, { text, ...look });

    test('each sequence is one colour glyph, about an em wide, astride the baseline', async () => {
      const { glyph, missing, glyphs } = await bakeText(SEQUENCES.join(''));
      expect([missing, glyphs.filter(({ text }) => [...text].length > 1).length]).toEqual([
        [],
        SEQUENCES.length,
      ]);
      for (const { isColor, advance, left, width, top, height } of SEQUENCES.map((text) => glyph(text))) {
        expect(isColor).toBe(true);
        expect(advance).toBeOneOf([32, 40]);
        expect(Math.abs(left + width / 2 - advance / 2)).toBeLessThan(3);
        expect(Math.abs(top + height / 2 + 11.5)).toBeLessThan(2.5);
      }
    });

    test('a flag has its colours, the same in one bit and in gray', async () => {
      const flag = (await bakeText('🇮🇹')).glyph('🇮🇹');
      const [green, white, red] = [0.17, 0.5, 0.83].map((share) => colorAt(flag, share));
      expect(green[1]).toBeGreaterThan(green[0] + 80);
      expect(Math.min(...white)).toBeGreaterThan(200);
      expect(red[0]).toBeGreaterThan(red[1] + 80);
      expect(looksOf((await bakeText('🇮🇹', { levels: 256 })).glyph('🇮🇹'))).toEqual(looksOf(flag));
    });

    test('the text colour does not tint them', async () => {
      const font = register(await bakeText('🦊A'), 32);
      const isTinted = (text) => drawn(text, font, { textColor: 'blue' }).hash !== drawn(text, font).hash;
      expect([isTinted('🦊'), isTinted('A')]).toEqual([false, true]);
    });

    test("a fallback's colours win for emoji, and the font's own drawing for symbols", async () => {
      const { glyph } = await bakeText('😀❤❤️1');
      expect(['😀', '❤️', '❤', '1'].map((text) => glyph(text).isColor)).toEqual([true, true, false, false]);
    });

    test('a sequence draws with or without its variation selector', async () => {
      const baked = await bakeText('🏳️‍🌈');
      expect(inkOfText(register(baked), '🏳\u200d🌈')).toEqual(inkOf(baked.glyph('🏳️‍🌈')));
    });
  });
}

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();

test("an sbix picture fills its glyph's advance", async () => {
  const face = freeTypeFace(dejavu(), 16);
  const png = encode({
    width: 8,
    height: 8,
    data: Uint8Array.from({ length: 256 }, (_, i) => [9, 99, 199, 255][i % 4]),
  });
  const picture = Buffer.concat([words(0), Buffer.from('png '), png]);
  const count = face.properties().numGlyphs + 1;
  const offsets = Array.from(
    { length: count },
    (_, id) => 4 + 4 * count + (id > face.getCharIndex(0x4d) ? picture.length : 0),
  );
  const sbix = Buffer.concat([words(0x10001, 1, 12, (8 << 16) | 72, ...offsets), picture]);
  const project = createProject({ 'sbix.ttf': withTables(readFileSync(dejavu()), { sbix }) });
  const { glyph, missing } = await bake(project.path('sbix.ttf'), 20, { text: 'M N' });
  expect(glyph('M')).toMatchObject({ isColor: true, left: 0, width: 17, height: 17, advance: 17 });
  expect(colorAt(glyph('M'), 0.5)).toEqual([9, 99, 199, 255]);
  expect([missing, glyph(' ').advance]).toEqual([['N'], 6]);
});

test('a font that paints by SVG says why its glyphs are missing', async () => {
  const face = freeTypeFace(dejavu(), 16);
  // A character map of one group, which gives U+1F98A the space's empty outline, as such fonts do.
  const cmap = words(1, 0x3000a, 12, 0xc0000, 28, 0, 1, 0x1f98a, 0x1f98a, face.getCharIndex(32));
  const project = createProject({
    'svg.ttf': withTables(readFileSync(dejavu()), { cmap, 'SVG ': words(0, 0, 0) }),
  });
  const { missing, notices } = await bake([dejavu(), project.path('svg.ttf')], 16, { text: 'A🦊' });
  expect(missing).toEqual(['🦊']);
  expect(notices).toEqual([expect.stringContaining('by SVG')]);
});
