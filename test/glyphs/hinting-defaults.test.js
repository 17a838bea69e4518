import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { bake, dejavu, inkOf, looksOf } from '../support/baking.js';
import { addBitmap, freeTypeFace, MONO } from '../support/references.js';

const { resolve } = createRequire(import.meta.url);
const webFont = (name, subset = 'latin', weight = 400) =>
  resolve(`@fontsource/${name}/files/${name}-${subset}-${weight}-normal.woff2`);

const advancesIn = ({ glyphs }) => [...new Set(glyphs.map(({ advance }) => advance))].sort((a, b) => a - b);

describe('a monospaced font', () => {
  // Roboto Mono's glyphs are 0.6 em wide.
  test.each([undefined, 'font', 'auto', 'light', 'none'])('stays so with the hinting %s', async (hinting) => {
    for (const levels of [2, 256]) {
      for (const size of [9, 11, 11.5, 13, 16]) {
        const baked = await bake(webFont('roboto-mono'), size, { hinting, levels });
        expect(advancesIn(baked), `${size} px`).toEqual([Math.round(size * 0.6)]);
      }
    }
  });

  test('stays so in a subset with no Latin letters, and when made bold', async () => {
    const cyrillic = await bake(webFont('roboto-mono', 'cyrillic'), 11, { text: 'абвгджмшщЖЮ' });
    const bold = await bake(webFont('roboto-mono'), 11, { face: { syntheticBold: true } });
    expect([advancesIn(cyrillic), advancesIn(bold)]).toEqual([[7], [8]]);
  });

  test('keeps its letters inside their cells', async () => {
    const { glyphs } = await bake(webFont('roboto-mono'), 13, { text: 'abcdeghmnopquMNHO' });
    expect(glyphs.filter(({ left, width }) => left < 0 || left + width > 8).map(({ text }) => text)).toEqual(
      [],
    );
  });

  test('has the advances of its hints under monospace: false', async () => {
    expect(advancesIn(await bake(webFont('roboto-mono'), 11, { monospace: false }))).toEqual([6, 7, 8]);
  });
});

describe('one-bit stems', () => {
  /** The sizes from 12 to 18 px at which the letters' stems differ in width, four pixels above the baseline. */
  async function unevenSizes(file, text, hinting) {
    const sizes = [];
    for (let size = 12; size <= 18; size++) {
      const rows = (await bake(file, size, { text, hinting })).glyphs.map(({ pixels, top, width }) =>
        pixels
          .subarray((-4 - top) * width, (-3 - top) * width)
          .map((value) => value && 1)
          .join(''),
      );
      if (new Set(rows.join('0').match(/1+/g)).size > 1) sizes.push(size);
    }
    return sizes;
  }

  test.each([
    ['lato', 'latin', 400, 'nmhu'],
    ['lato', 'latin', 700, 'nmhu'],
    ['open-sans', 'latin', 400, 'nmhu'],
    ['open-sans', 'cyrillic', 400, 'пшц'],
    ['open-sans', 'greek', 400, 'ηήμ'],
    ['montserrat', 'latin', 400, 'nmhu'],
    ['roboto', 'latin', 400, 'nmhu'],
  ])(
    "are even in %s %s %i, unless the font's own hints are asked for",
    async (name, subset, weight, text) => {
      const file = webFont(name, subset, weight);
      expect(await unevenSizes(file, text)).toEqual([]);
      expect(await unevenSizes(file, text, 'font')).not.toEqual([]);
      const [byDefault, auto] = [
        await bake(file, 14, { text }),
        await bake(file, 14, { text, hinting: 'auto' }),
      ];
      expect(byDefault.glyphs.map(looksOf)).toEqual(auto.glyphs.map(looksOf));
    },
  );

  test('keep their own hints under a slant, which no hints can even out', async () => {
    const drawn = async (options) =>
      (await bake(dejavu('SansCondensed-Bold'), 16, { text: 'nmhu0', ...options })).glyphs.map(looksOf);
    expect(await drawn({})).not.toEqual(await drawn({ hinting: 'font' }));
    expect(await drawn({ slant: 10 })).toEqual(await drawn({ slant: 10, hinting: 'font' }));
  });

  test.each([
    dejavu(),
    dejavu('Serif-Bold'),
    dejavu('Sans-Oblique'),
    dejavu('Serif-Italic'),
    dejavu('SansMono-Bold'),
  ])('keep hints that were made for one bit: %#', async (file) => {
    const face = freeTypeFace(file, 15);
    for (const glyph of (await bake(file, 15, { text: 'nagRS' })).glyphs) {
      const loaded = face.loadChar(glyph.text.charCodeAt(0), { loadTarget: MONO, render: true });
      expect(inkOf(glyph)).toEqual(addBitmap(new Map(), loaded));
    }
  });
});
