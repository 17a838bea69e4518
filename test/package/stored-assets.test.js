// The promise that assets and specs stored with one release open, whole, in every later one.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildFonts } from '../../dist/builder-node.js';
import { BitmapText } from '../../dist/node.js';
import { FORMAT_VERSION } from '../../src/font/asset-file.ts';
import { ROOT } from '../support/server.js';
import { createContext, fontNamed, tinyFontData } from '../support/tiny-font.js';

/** Draws every character of a font, and words that reach its kerning, aliases and contextual forms. */
function hashOf(font) {
  const { characters, ...line } = BitmapText.getFontInfo(font);
  const ctx = createContext(16_000, 40);
  const text = `${characters.join('')} AVATo office e\u0301 سلام ببب`;
  const { status } = BitmapText.drawTextFromAtlas(ctx, text, 4, 20, font, {
    missingGlyph: 'skip',
    outlineColor: 'red',
  });
  expect(status.code).toBe(0);
  const pixels = ctx.getImageData(0, 0, 16_000, 40).data;
  return createHash('sha256')
    .update(pixels)
    .update(JSON.stringify([line.ascent, line.descent, line.underlinePosition]))
    .digest('hex');
}

describe.each(Array.from({ length: FORMAT_VERSION }, (_, i) => i + 1))('format version %d', (version) => {
  const folder = join(ROOT, `test/fixtures/format-${version}`);
  const hashes = JSON.parse(readFileSync(join(folder, 'hashes.json'), 'utf8'));
  const hashesOf = (fonts) => Object.fromEntries(fonts.map((font) => [font.idString, hashOf(font)]));

  test('its scripts draw the same pixels', async () => {
    BitmapText.unloadAllFonts();
    BitmapText.setFontDirectory(join(folder, 'assets'));
    const fonts = await BitmapText.loadManifest();
    await BitmapText.loadFonts(fonts);
    expect(hashesOf(fonts)).toEqual(hashes);
  });

  test('its modules draw the same pixels', async () => {
    BitmapText.unloadAllFonts();
    const names = readdirSync(join(folder, 'assets')).filter((name) => name.endsWith('.mjs'));
    const modules = await Promise.all(names.map((name) => import(join(folder, 'assets', name))));
    expect(hashesOf(modules.map((module) => BitmapText.registerFont(module.default)))).toEqual(hashes);
  });

  test('its spec builds the same fonts', async () => {
    const { fonts } = await buildFonts(join(folder, 'spec.json'));
    const listedIdOf = ({ id }) => id.replace(/size-0-0$/, 'size-16-0');
    expect(fonts.map(listedIdOf).sort()).toEqual(Object.keys(hashes).sort());
  });
});

test('assets of a newer version get a message that says to upgrade', () => {
  const { id, metrics, atlases } = tinyFontData(fontNamed('Future'));
  const atlas = Buffer.from(atlases[0], 'base64').fill(FORMAT_VERSION + 1, 4, 5);
  const newer = { ...metrics, version: FORMAT_VERSION + 1 };
  expect(() => BitmapText.registerMetrics(id, newer)).toThrow('upgrade bitmaptext');
  expect(() => BitmapText.registerAtlas(id, atlas.toString('base64'))).toThrow('upgrade bitmaptext');
  expect(() => BitmapText.registerManifest(newer)).toThrow('upgrade bitmaptext');
});
