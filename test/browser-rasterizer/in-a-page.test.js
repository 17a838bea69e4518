/** `buildFonts` in a page, held against what FreeType makes of the same fonts. */
import { existsSync, readFileSync } from 'node:fs';
import { buildFonts } from 'bitmaptext/builder';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { parseAssetFile } from '../../src/font/asset-file.ts';
import { decodeFont } from '../../src/font/font-decoder.ts';
import { dejavu, inkTotal, installed, liberation, noto } from '../support/baking.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { bdfOf, collectionOf, inter, withTables } from '../support/font-files.js';
import { gradientFont } from '../support/gradient-font.js';
import { serve } from '../support/server.js';
import { specWith } from '../support/specs.js';

/** The first font among asset files, with `glyph(text, form)` and `kern(left, right)` to question it. */
function fontIn(files) {
  const calls = Object.values(files).map((bytes) => parseAssetFile(Buffer.from(bytes).toString()));
  const dataOf = (name) => calls.filter((call) => call[0] === name).map((call) => call[2]);
  const font = decodeFont({ metrics: dataOf('registerMetrics')[0], atlases: dataOf('registerAtlas') });
  const glyph = (text, form = 0) =>
    font.glyphs.find((each) => each.text === text && (each.form ?? 0) === form);
  const kern = (left, right) =>
    font.kerning.values[(glyph(left).kernRow ?? 0) * font.kerning.columns + (glyph(right).kernColumn ?? 0)];
  return { ...font, glyph, kern };
}

const specOf = (text, set) => specWith({ sizes: [40], antialias: 'gray', characters: { text }, ...set });

const hasOnlyTwin =
  installed(liberation('Mono-Regular')) && !existsSync('/usr/share/fonts/truetype/msttcorefonts');

let server;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.close());

for (const name of ['Chromium', 'Firefox']) {
  describe.runIf(hasBrowser(name))(`buildFonts in ${name}`, () => {
    let browser;
    let page;
    beforeAll(async () => {
      browser = await launch(name);
      page = await openPage(browser, server.url);
    });
    afterAll(() => browser?.close());

    /** With `file`, the set's family is that font, handed over as bytes. */
    async function inPage(text, set, { file, face, on = page } = {}) {
      const spec = file
        ? { fonts: { Mine: { file: 'mine', face } }, ...specOf(text, { families: ['Mine'], ...set }) }
        : specOf(text, set);
      // As a string, which vitest leaves its `import` in.
      await on.evaluate('import("/dist/builder.js").then((module) => void (globalThis.builder = module))');
      const { files, ...rest } = await on.evaluate(
        async (given, base64) => {
          const mine = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
          const built = await builder.buildFonts(given, { files: { mine } });
          const texts = Object.values(built.files).map((bytes) => new TextDecoder().decode(bytes));
          return { files: texts, notices: built.notices, missing: built.fonts[0].missing };
        },
        spec,
        Buffer.from(file ?? '').toString('base64'),
      );
      return { ...fontIn(files), ...rest };
    }
    const byFreeType = async (text, set) => fontIn((await buildFonts(specOf(text, set))).files);

    test.for([
      ['upright', {}],
      ['bold italic at density 1.5', { weights: ['bold'], styles: ['italic'], density: [1.5] }],
      ['slanted, wide and flat', { slant: 20, scaleX: 1.4, scaleY: 0.8 }],
      ['emboldened', { embolden: 2 }],
      ['sized by its X', { sizeOf: 'X' }],
    ])('glyphs and lines are those of FreeType, to a pixel or two: %s', async ([, set]) => {
      const text = 'HfjÅg. \u0301';
      const [drawn, reference] = [await inPage(text, set), await byFreeType(text, set)];
      expect(drawn.glyphs.map((glyph) => glyph.text)).toEqual(reference.glyphs.map((glyph) => glyph.text));
      for (const glyph of reference.glyphs) {
        const own = drawn.glyph(glyph.text);
        for (const key of ['left', 'top', 'width', 'height', 'advance']) {
          expect(Math.abs(own[key] - glyph[key]), `${key} of ${glyph.text}`).toBeLessThanOrEqual(2);
        }
      }
      expect(inkTotal(drawn.glyph('H')) / inkTotal(reference.glyph('H'))).toBeCloseTo(1, 0.5);
      for (const key of ['ascent', 'descent', 'top', 'middle', 'bottom']) {
        expect(Math.abs(drawn.line[key] - reference.line[key]), key).toBeLessThanOrEqual(1);
      }
    });

    test("linear advances and kerning are the design's, in a small set and in a large one", async () => {
      const letters = [...'AVTYLorvy.,-'];
      const reference = await byFreeType(letters.join(''), { advances: 'linear' });
      expect(reference.kern('T', 'o')).toBeLessThan(-5);
      for (const characters of [{ text: letters.join('') }, ['ascii', 'U+00C0-024F']]) {
        const drawn = await inPage('', { advances: 'linear', characters });
        for (const left of letters) {
          expect(drawn.glyph(left).advance).toBeCloseTo(reference.glyph(left).advance, 1);
          for (const right of letters)
            expect(drawn.kern(left, right), left + right).toBeCloseTo(reference.kern(left, right), 1);
        }
      }
    });

    test('one bit has no gray, and Arabic has its forms', async () => {
      const [drawn, reference] = [await inPage('سلا', { antialias: 'none' }), await byFreeType('سلا')];
      expect(new Set(drawn.glyphs.flatMap(({ pixels }) => [...pixels]))).toEqual(new Set([0, 255]));
      for (const { text, form, advance } of reference.glyphs) {
        expect(Math.abs(drawn.glyph(text, form).advance - advance), `${text} ${form}`).toBeLessThanOrEqual(1);
      }
    });

    test('no font of the system fills in for what the face lacks', async () => {
      const { missing, glyph } = await inPage('A漢🚀👍🏽❤️');
      expect(missing.sort()).toEqual(['漢', '🚀', '👍🏽'].sort());
      expect(glyph('❤️').isColor).toBeFalsy();
      const greek = { characters: 'greek', kerning: false };
      const textsOf = ({ glyphs }) => glyphs.map(({ text }) => text);
      expect(textsOf(await inPage('', greek))).toEqual(textsOf(await byFreeType('', greek)));
    });

    test('a COLRv1 gradient keeps its colours, beside a letter that takes the text colour', async () => {
      const { glyph } = await inPage('HI', { antialias: 'none' }, { file: gradientFont() });
      const { width, height, pixels } = glyph('H');
      const colorAt = (x) => pixels.subarray(4 * (width * (height >> 1) + x));
      expect(colorAt(2)[0] - colorAt(2)[2]).toBeGreaterThan(128);
      expect(colorAt(width - 3)[2] - colorAt(width - 3)[0]).toBeGreaterThan(128);
      expect(glyph('I').isColor).toBeFalsy();
    });

    test.runIf(installed(noto('ColorEmoji')))('an installed colour font draws its sequences', async () => {
      const { glyph, missing } = await inPage('A🚀👨‍👩‍👧', { fallbacks: ['Noto Color Emoji'] });
      expect([missing, ...['A', '🚀', '👨‍👩‍👧'].map((text) => !!glyph(text).isColor)]).toEqual([
        [],
        false,
        true,
        true,
      ]);
      expect(glyph('👨‍👩‍👧').advance).toBe(glyph('🚀').advance);
    });

    test("takes a variable font's weight, features, and a face of a collection", async () => {
      const file = readFileSync(inter('wght-normal'));
      const [thin, black, tabular] = [
        await inPage('10', { weights: [100] }, { file }),
        await inPage('10', { weights: [900] }, { file }),
        await inPage('10', { features: ['tnum'] }, { file }),
      ];
      expect(inkTotal(black.glyph('0'))).toBeGreaterThan(3 * inkTotal(thin.glyph('0')));
      expect([thin, tabular].map(({ glyph }) => glyph('1').advance === glyph('0').advance)).toEqual([
        false,
        true,
      ]);
      expect(
        (await inPage('fil', { families: ['DejaVu Serif'], features: ['liga'] })).glyph('fi'),
      ).toBeDefined();

      const mono = await inPage('iW', {}, { file: collectionOf([dejavu(), dejavu('SansMono')]), face: 1 });
      expect(mono.glyph('i').advance).toBe(mono.glyph('W').advance);
    });

    test('a family or a file that the browser would replace is an error', async () => {
      await expect(inPage('A', { families: ['No "Such" Family'] })).rejects.toThrow(
        /Unknown font family "No \\"Such\\" Family": this browser does not have it/,
      );
      const file = withTables(readFileSync(dejavu()), { post: Buffer.from('bad!') });
      await expect(inPage('A', {}, { file })).rejects.toThrow(
        /"Mine" \(mine\): the browser refuses its file/,
      );
      await expect(inPage('A', { sizes: [8] }, { file: bdfOf() })).rejects.toThrow(
        'no browser draws BDF fonts',
      );
    });

    test.runIf(hasOnlyTwin)("the system's stand-in for a family is named", async () => {
      expect((await inPage('A', { families: ['Courier New'] })).notices).toEqual([
        '"Courier New" is not installed, so the browser draws "Liberation Mono" in its place.',
      ]);
      expect((await inPage('A', { families: ['Liberation Mono'] })).notices).toEqual([]);
    });

    test('slight noise in what is read back is reported, and stays out of the boxes', async () => {
      const on = await openPage(browser, server.url);
      await on.evaluate(() => {
        const { prototype } = OffscreenCanvasRenderingContext2D;
        const read = prototype.getImageData;
        prototype.getImageData = function (...area) {
          const image = read.apply(this, area);
          for (let at = 0; at < image.data.length; at += 7) image.data[at] ^= 1;
          return image;
        };
      });
      const [noisy, clean] = [await inPage('H', {}, { on }), await inPage('H')];
      expect([noisy.notices, clean.notices]).toEqual([[expect.stringContaining('adds noise')], []]);
      expect(noisy.glyph('H').isColor).toBeFalsy();
      expect(Math.abs(noisy.glyph('H').width - clean.glyph('H').width)).toBeLessThanOrEqual(1);
      await on.close();
    });

    test("fetches a spec and its files, tells its progress, can be stopped, and leaves the page's fonts alone", async () => {
      await inPage('A');
      const outcome = await page.evaluate(async () => {
        const before = document.fonts.size;
        const steps = [];
        const { fonts } = await builder.buildFonts('/specs/font-sets/game.json', {
          onProgress: (done, total) => steps.push(`${done}/${total}`),
        });
        const stop = new AbortController();
        const stopped = await builder
          .buildFonts('/specs/font-sets/game.json', {
            signal: stop.signal,
            onProgress: () => stop.abort('enough'),
          })
          .catch((reason) => reason);
        const absent = await builder.buildFonts('/absent.json').catch(({ message }) => message);
        return { steps, source: fonts[0].source, stopped, absent, added: document.fonts.size - before };
      });
      expect(outcome).toEqual({
        steps: ['1/4', '2/4', '3/4', '4/4'],
        source: 'DejaVuSansCondensed-Bold.ttf',
        stopped: 'enough',
        absent: `Cannot load ${server.url}/absent.json: the server answers 404`,
        added: 0,
      });
    });
  });
}

describe.runIf(hasBrowser('Firefox'))('in a Firefox that resists fingerprinting', () => {
  test('buildFonts refuses, and says why', async () => {
    const browser = await launch('Firefox', [], { 'privacy.resistFingerprinting': true });
    try {
      const page = await openPage(browser, server.url);
      const build = `import("/dist/builder.js").then(({ buildFonts }) => buildFonts(${JSON.stringify(specOf('A'))}))`;
      await expect(page.evaluate(build)).rejects.toThrow('replaces what is read from a canvas with noise');
    } finally {
      await browser.close();
    }
  });
});

describe.runIf(hasBrowser('WebKit'))('in WebKit, whose canvas cannot turn kerning off', () => {
  test("buildFonts still finds the design's kerning", async () => {
    const browser = await launch('WebKit');
    onTestFinished(() => browser.close());
    const page = await openPage(browser, server.url);
    const spec = specOf('AVTofi', { advances: 'linear' });
    const texts = await page.evaluate(async (given) => {
      const { files } = await (await new Function('return import("/dist/builder.js")')()).buildFonts(given);
      return Object.values(files).map((bytes) => new TextDecoder().decode(bytes));
    }, spec);
    const [drawn, reference] = [fontIn(texts), fontIn((await buildFonts(spec)).files)];
    for (const pair of ['AV', 'To', 'oT', 'fi'])
      expect(drawn.kern(...pair), pair).toBeCloseTo(reference.kern(...pair), 1);
  });
});
