import { readFileSync } from 'node:fs';
import { brotliCompressSync, constants } from 'node:zlib';
import * as hb from 'harfbuzzjs';
import { expect, test } from 'vitest';
import { compress, decompress } from 'woff2-encoder';
import { unwrapWoff2 } from '../../src/builder/faces/woff.ts';
import { restoreHmtx } from '../../src/builder/faces/woff2/glyf.ts';
import { inflatePortably } from '../../src/builder/faces/woff2/portable-brotli.ts';
import { collectionOf, inter, roboto, sourceCode } from '../support/font-files.js';
import { fontsource, subset } from './faces.js';

/** What HarfBuzz reads of each glyph, and the tables that WOFF2 stores as they are. */
function contentsOf(sfnt, index = 0) {
  const face = new hb.Face(new hb.Blob(sfnt), index);
  const font = new hb.Font(face);
  const tableOf = (tag) => Buffer.from(face.referenceTable(tag) ?? []);
  const glyphs = Array.from({ length: tableOf('maxp').readUInt16BE(4) }, (_, id) =>
    JSON.stringify([font.glyphToPath(id), font.glyphExtents(id), font.glyphHAdvance(id)]),
  );
  return {
    glyphs,
    tables: ['cmap', 'hmtx', 'GPOS', 'gvar', 'fpgm', 'CFF '].map((tag) => tableOf(tag).toString('hex')),
  };
}

test.each([
  ['hinted TrueType', fontsource('open-sans')],
  ['variable', inter('wght-normal')],
  ['CFF', sourceCode('WOFF2/OTF/SourceCodePro-Regular.otf.woff2')],
  ['composites', roboto('vietnamese-400-normal.woff2')],
])("it unpacks what Google's decoder does: %s", async (_, file) => {
  const bytes = readFileSync(file);
  expect(contentsOf(await unwrapWoff2(bytes))).toEqual(contentsOf(await decompress(bytes)));
});

test('it unpacks a collection', async () => {
  const faces = [];
  for (const name of ['khmer', 'devanagari'])
    faces.push(Buffer.from(await decompress(readFileSync(subset(`${name}.woff2`)))));
  const unpacked = await unwrapWoff2(await compress(collectionOf(faces)));
  expect([0, 1].map((index) => contentsOf(unpacked, index))).toEqual(faces.map((face) => contentsOf(face)));
});

test.each([
  ['01 0100 0200 0009', '0100 0005 0200 fffa 0009'],
  ['02 0100 0200 0008 0009', '0100 0008 0200 0009 0007'],
  ['03 0100 0200', '0100 0005 0200 fffa 0007'],
])('bearings that hmtx leaves out come from the boxes: %s', (transformed, plain) => {
  const bytesOf = (hex) => Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
  expect(restoreHmtx(bytesOf(transformed), 2, Int16Array.of(5, -6, 7))).toEqual(bytesOf(plain));
});

test('Brotli in JavaScript unpacks up to its bound, and no further', () => {
  const data = readFileSync(sourceCode('OTF/SourceCodePro-Regular.otf'));
  const packed = brotliCompressSync(data, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } });
  expect(Buffer.compare(inflatePortably(packed, data.length), data)).toBe(0);
  expect(() => inflatePortably(packed, data.length - 1)).toThrow();
});
