import { expect, test } from 'vitest';
import { metricsFileName, parseAssetFile, writeAssetFile } from '../../src/font/asset-file.ts';
import { decodeDrawings } from '../../src/font/drawing-decoder.ts';
import { decodeFont } from '../../src/font/font-decoder.ts';
import { FontProperties } from '../../src/font/font-properties.ts';
import { growOutline } from '../../src/font/outline.ts';
import { blockFontData } from '../support/paths.js';
import { fontNamed, GLYPHS, glyph, sprite, tinyFontData } from '../support/tiny-font.js';

const tiny = fontNamed('Tiny');

test('an asset file can stand inside a script element, whatever its family is called', () => {
  const family = '</script><!-- é字';
  const source = Buffer.from(writeAssetFile('registerAtlas', family)).toString();
  expect(source).toMatch(/^[ -;=-~]*\n$/);
  expect(parseAssetFile(source)).toEqual(['registerAtlas', family]);
});

test('an id that looks escaped already gets a file of its own', () => {
  expect(['a/b', 'a%2Fb'].map(metricsFileName)).toEqual(['metrics-a%2Fb.js', 'metrics-a%252Fb.js']);
});

test('a size too small to write without an exponent still has an id that can be read', () => {
  const { idString } = new FontProperties(1, 'Tiny', 'normal', 'normal', 1.5e-7);
  expect(FontProperties.fromIDString(idString).fontSize).toBe(0);
});

test("a glyph's text of more than 32 characters, which format 1 cannot hold, is written in format 2", () => {
  const versionWith = (length) => tinyFontData(tiny, [glyph('x'.repeat(length), '#', 1)]).metrics.version;
  expect([32, 33].map(versionWith)).toEqual([1, 2]);
});

test('an atlas is refused with the metrics of another build, though its glyphs would fit', () => {
  const wider = GLYPHS.map((each) => ({ ...each, advance: each.advance + 1 }));
  expect(() => decodeFont({ ...tinyFontData(tiny), atlases: tinyFontData(tiny, wider).atlases })).toThrow(
    'built for other metrics',
  );
});

test('a plain path is refused for a glyph that the metrics call a colour glyph', () => {
  const payload = Buffer.from(blockFontData().atlases[0], 'base64').subarray(14);
  expect(() => decodeDrawings(payload, [{ left: 0, top: -30, width: 20, isColor: true }])).toThrow(
    'of another kind',
  );
});

test('a one-bit outline is at least one pixel wide', () => {
  expect(growOutline(sprite('#'), 0.25, 2)).toEqual(sprite('### ### ###', -1, 1));
});
