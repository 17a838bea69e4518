import { readFileSync } from 'node:fs';
import { buildFonts } from 'bitmaptext/builder';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createNodeRasterizer } from '../../src/node/freetype/rasterizer.ts';
import { arimo, bake, dejavu, differencesOf, inkOf, inkTotal, meanOf } from '../support/baking.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { inter, sourceCode } from '../support/font-files.js';
import { gradientFont } from '../support/gradient-font.js';
import { createProject } from '../support/project.js';
import { addBitmap, freeTypeFace } from '../support/references.js';
import { serve } from '../support/server.js';

const portable = createNodeRasterizer('portable');

test("gray glyphs are near FreeType's unhinted ones, at whole advances", async () => {
  const face = freeTypeFace(arimo(), 17);
  const { glyphs } = await bake(arimo(), 17, { levels: 256 }, portable);
  const differences = glyphs.flatMap((glyph) => {
    const loaded = face.loadChar(glyph.text.codePointAt(0), { noHinting: true, render: true });
    expect(glyph.advance).toBe(Math.round(loaded.metrics.horiAdvance / 64));
    return differencesOf(inkOf(glyph), addBitmap(new Map(), loaded));
  });
  expect(meanOf(differences)).toBeLessThan(2.5);
});

test('one-bit stems of about a pixel are one pixel wide, and hairlines stay', async () => {
  const stemWidths = async (hinting) => {
    const widths = new Set();
    for (const size of [11, 12, 13, 14]) {
      for (const { width } of (await bake(dejavu(), size, { text: 'Il|', hinting }, portable)).glyphs)
        widths.add(width);
    }
    return [...widths].sort();
  };
  expect([await stemWidths(), await stemWidths('none')]).toEqual([[1], [1, 2]]);
  const { glyph } = await bake(dejavu('Sans-ExtraLight'), 9, { text: 'I' }, portable);
  // Its capitals are 1493 of 2048 units high, which is 6.56 px.
  expect(glyph('I')).toMatchObject({ top: -7, width: 1, height: 7 });
  expect(inkTotal(glyph('I'))).toBe(7);
});

test('it says that it does not hint', async () => {
  const { notices } = await bake(dejavu(), 12, { text: 'A', hinting: 'auto' }, portable);
  expect(notices).toEqual([expect.stringContaining('the hinting "auto" has no effect')]);
});

const FILES = {
  'inter.woff2': readFileSync(inter('wght-normal')),
  'code.otf': readFileSync(sourceCode('OTF/SourceCodePro-Regular.otf')),
  'gradient.ttf': gradientFont(),
};
const SPEC = {
  fonts: { Inter: 'inter.woff2', Code: 'code.otf', Gradient: 'gradient.ttf' },
  fontSets: [
    { families: 'Inter', weights: 650, sizes: [13, 'any'] },
    {
      families: 'Code',
      styles: 'italic',
      weights: 'bold',
      sizes: [17.5, 'any'],
      antialias: 'gray',
      slant: 7,
      outline: 1,
    },
    { families: 'Gradient', sizes: [20, 'any'], density: 1.1, characters: { text: 'Hi' } },
    { families: 'DejaVu Sans', sizes: [15, 'any'], characters: { text: 'AV fi q̣̇ سلام' }, features: 'liga' },
  ],
};

for (const name of ['Chromium', 'Firefox']) {
  describe.runIf(hasBrowser(name))(`in ${name}`, () => {
    let server;
    let browser;
    let page;
    beforeAll(async () => {
      server = await serve();
      browser = await launch(name);
      page = await openPage(browser, server.url);
      // As a string, which vitest leaves its `import` in.
      await page.evaluate('import("/dist/builder.js").then((module) => void (globalThis.builder = module))');
    });
    afterAll(() => Promise.all([browser?.close(), server?.close()]));

    /** The fonts' files as text. */
    const inPage = (spec, rasterizer) =>
      page.evaluate(
        async (given, options, encoded) => {
          const bytesOf = (base64) => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
          const files = Object.fromEntries(encoded.map(([path, base64]) => [path, bytesOf(base64)]));
          const built = await builder.buildFonts(given, { ...options, files });
          return built.fonts.flatMap((font) =>
            font.files.map((file) => new TextDecoder().decode(built.files[file])),
          );
        },
        spec,
        { rasterizer },
        Object.entries(FILES).map(([path, bytes]) => [path, bytes.toString('base64')]),
      );

    async function inNode(spec) {
      const { files, fonts } = await buildFonts(spec, {
        rasterizer: 'portable',
        baseDirectory: createProject(FILES).path(),
      });
      return fonts.flatMap((font) => font.files.map((file) => Buffer.from(files[file]).toString()));
    }

    test("portable and scalable fonts have Node's bytes", async () => {
      const files = await inPage(SPEC, 'portable');
      expect(files).toHaveLength(16);
      expect(files).toEqual(await inNode(SPEC));
    });

    test('a scalable font is the same under the default rasterizer, and needs a file', async () => {
      const specFor = (families) => ({ fontSets: [{ families, sizes: 'any', characters: 'ascii' }] });
      expect(await inPage(specFor('serif'))).toEqual(await inNode(specFor('serif')));
      await expect(inPage(specFor('Arial'))).rejects.toThrow('installed font "Arial". Name its file');
    });
  });
}
