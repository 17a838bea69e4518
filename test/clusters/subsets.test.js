import { createRequire } from 'node:module';
import { BitmapText } from 'bitmaptext/node';
import { afterEach, expect, test } from 'vitest';
import { buildAndRegister, drawn } from '../support/drawing.js';
import { specWith } from '../support/specs.js';

const inter = (subset) =>
  createRequire(import.meta.url).resolve(`@fontsource/inter/files/inter-${subset}-400-normal.woff2`);

afterEach(() => BitmapText.unloadAllFonts());

async function drawnWith(subsets, texts) {
  const fields = { families: 'Inter', sizes: [48], characters: { text: texts.join(' ') } };
  const { fonts } = await buildAndRegister({ fonts: { Inter: subsets.map(inter) }, ...specWith(fields) });
  return texts.map((text) => drawn(text, fonts[0]));
}

test('the order of subsets changes nothing, and Latin kerns as it does alone', async () => {
  const texts = ['AVATAR', 'ГАТЬ, Tăđư', 'ĂŤ ĐƯĂ'];
  const subsets = ['cyrillic', 'vietnamese', 'latin', 'latin-ext'];
  const expected = await drawnWith(subsets, texts);
  expect(expected[0]).toEqual((await drawnWith(['latin'], ['AVATAR']))[0]);
  expect(await drawnWith(subsets.toReversed(), texts)).toEqual(expected);
});
