import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { addFontFace } from '../../dist/font-face-node.js';
import { BitmapText } from '../../dist/node.js';
import { fontFiles } from '../../src/font/font-encoder.ts';
import { writeManifest } from '../../src/font/manifest.ts';
import { inter } from '../support/font-files.js';
import { BLOCK_GLYPHS, blockFontData, drawnGlyph, faceId, rectangle } from '../support/paths.js';
import { serve } from '../support/server.js';
import { fontNamed, GLYPHS, glyph, sketch, tinyFontData } from '../support/tiny-font.js';

const square = (text) => drawnGlyph(text, 30, { path: rectangle(0, -30, 20, 0) });
const HAN = Array.from({ length: 1100 }, (_, i) => String.fromCodePoint(0x4e00 + i));
const blocks = (size = 10, density = 1) => fontNamed('Blocks', size, density);
const FONTS = [
  blockFontData(),
  tinyFontData(blocks(12)),
  tinyFontData(fontNamed('Tiny')),
  tinyFontData(fontNamed('Tiny', 10, 2)),
  tinyFontData(fontNamed('Tiny', 9)),
  blockFontData(faceId('Paged'), [...BLOCK_GLYPHS, ...[...HAN, '…', '\ufffd'].map(square)]),
];
const MANIFEST = { 'manifest.js': writeManifest({ fonts: FONTS.map(({ id }) => ({ id })) }) };
const BUILT = Object.assign({}, ...FONTS.map(fontFiles));

const LATIN_FILE = inter('wght-normal');

const ABSENT = {
  404: (response) => response.writeHead(404).end(),
  403: (response) => response.writeHead(403).end('<Error/>'),
  "the app's page": (response) => response.end('<!doctype html><title>App</title>'),
};

let files;
let absent;
/** Files that an HTTP cache gives to any request that does not pass it. */
let cached;
let urls;
const server = await serve({
  intercept(path, response) {
    const { headers, url } = response.req;
    const file =
      (headers['cache-control'] === 'no-cache' ? undefined : cached[path.slice(1)]) ?? files[path.slice(1)];
    urls.push(url);
    if (file) response.end(file);
    else absent(response);
    return true;
  },
});
const pagesRequested = () =>
  server.requested.flatMap((path) =>
    /^.atlas.*size-0-0/.test(path) ? (/page-(\d+)/.exec(path)?.[1] ?? '0') : [],
  );
const codeOf = (text, font, options) => sketch(text, font, options).status.code;

beforeEach(() => {
  BitmapText.unloadAllFonts();
  BitmapText.setFontDirectory('');
  BitmapText.setFontDirectory(server.url);
  files = { ...BUILT, ...MANIFEST };
  absent = ABSENT[404];
  cached = {};
  urls = [];
  server.requested.length = 0;
});
afterAll(() => server.close());

describe.each(Object.keys(ABSENT))('where a missing file is answered with %s', (answer) => {
  beforeEach(() => {
    absent = ABSENT[answer];
  });

  test.each([
    ['a manifest', MANIFEST, 10],
    ['a manifest', MANIFEST, 5],
    ['no manifest', {}, 10],
    ['no manifest', {}, 5],
  ])('with %s, the scalable face is loaded for a size that was not built (%#)', async (_, manifest, size) => {
    files = { ...BUILT, ...manifest };
    await BitmapText.loadFont(blocks(size, 1.100000023841858));
    expect([codeOf('H', blocks(size)), codeOf('H', blocks(80, 3))]).toEqual([0, 0]);
  });

  test('with no manifest, a size under 9 px loads the 9 px metrics', async () => {
    files = BUILT;
    await BitmapText.loadFont(fontNamed('Tiny', 7));
    expect(codeOf('L', fontNamed('Tiny', 7))).toBe(3);
  });
});

test('a font built at that size is loaded in place of the face, also once the face is there', async () => {
  await BitmapText.loadFont(blocks(12));
  expect([codeOf('L', blocks(12)), BitmapText.hasFont(blocks(11))]).toEqual([0, false]);
  BitmapText.unloadAllFonts();
  await BitmapText.loadFont(blocks(11));
  await BitmapText.loadFont(blocks(12));
  expect(codeOf('L', blocks(12))).toBe(0);
});

test('a listed font is loaded although its family has a font file', async () => {
  await addFontFace('Blocks', LATIN_FILE);
  await BitmapText.loadFont(blocks(12));
  expect(server.requested).toEqual([]);
  await BitmapText.loadManifest();
  await BitmapText.loadFont(blocks(12));
  expect(BitmapText.hasGlyph(blocks(12), 'z')).toBe(false);
});

test('a fixed font that is unloaded in two steps leaves the face whole', async () => {
  await BitmapText.loadFonts([blocks(11), blocks(12)]);
  BitmapText.unloadMetrics(blocks(12));
  BitmapText.unloadAtlas(blocks(12));
  expect(codeOf('H', blocks(11))).toBe(0);
  expect(() => BitmapText.unloadFonts(blocks(11))).toThrow(/Invalid fonts.*a list/);
});

test('once the manifest is known, no file is asked for in vain', async () => {
  const listed = await BitmapText.loadManifest();
  expect(listed[0].key).toBe('1:Blocks:normal:400:16');
  await BitmapText.loadFonts([blocks(11), blocks(13, 2), listed[0]]);
  await BitmapText.loadFont(blocks(14));
  expect(server.requested.map((path) => path.slice(1)).sort()).toEqual(
    [...Object.keys(fontFiles(FONTS[0])), 'manifest.js'].sort(),
  );
});

test('progress ends at its total', async () => {
  const calls = [];
  await BitmapText.loadFont(fontNamed('Paged'), { onProgress: (...call) => calls.push(call) });
  expect([calls.map(([loaded]) => loaded), calls.at(-1)]).toEqual([
    [1, 2, 3, 4, 5, 6],
    [6, 6],
  ]);
});

test('a density that was not built is named beside those that were', async () => {
  await expect(BitmapText.loadFont(fontNamed('Tiny', 10, 1.100000023841858))).rejects.toThrow(
    /metrics-density-1-100000023841858-Tiny.*HTTP 404.*built at density 1, 2/,
  );
});

test('a size that was not built is not blamed on its density', async () => {
  await expect(BitmapText.loadFont(fontNamed('Tiny', 11, 2))).rejects.toThrow(/\(HTTP 404\)$/);
});

test('a damaged face is reported, and not taken for a missing one', async () => {
  files[Object.keys(fontFiles(FONTS[0]))[0]] = 'BitmapText.registerMetrics(';
  await expect(BitmapText.loadFont(blocks())).rejects.toThrow(/size-0-0.js: it is damaged/);
});

describe('a text', () => {
  const paged = fontNamed('Paged', 11);

  test('loads its own pages and that of the ellipsis, at any size', async () => {
    await BitmapText.loadFont(paged, { text: HAN[600] });
    expect(pagesRequested().sort()).toEqual(['0', '2']);
    expect([codeOf(`${HAN[600]}…`, fontNamed('Paged', 30)), codeOf(HAN[900], paged)]).toEqual([0, 4]);
  });

  test('with a character that the font lacks loads the usual replacements too', async () => {
    await BitmapText.loadFont(paged, { text: 'Hж' });
    expect(codeOf('Hж', paged, { missingGlyph: { replaceWith: '\ufffd' } })).toBe(0);
  });

  test.each([
    ["the font's own box for a missing character", `${HAN[600]}ж`, { missingGlyph: 'box' }],
    ['the letters of a ligature, for letter spacing', 'aʒ', { letterSpacing: 1 }],
  ])('loads the page of %s', async (_, text, options) => {
    // These put the ligature's second letter on a later page than its first.
    const latin = Array.from({ length: 0x1a0 }, (_, i) => String.fromCodePoint(0x100 + i));
    const glyphs = ['', 'a', 'aʒ', ...latin, ...HAN].map((each) => glyph(each, '#', 2));
    const font = fontNamed('Spread');
    Object.assign(files, fontFiles(tinyFontData(font, glyphs)));
    await BitmapText.loadFont(font, { text });
    expect(codeOf(text, font, options)).toBe(0);
  });

  test.each([
    ['font file', (family) => addFontFace(family, LATIN_FILE)],
    [
      'module',
      (family) =>
        BitmapText.registerFontImports({
          [faceId(family)]: async () => ({ default: blockFontData(faceId(family)) }),
        }),
    ],
  ])('in a %s loads the pages of its fallback', async (family, add) => {
    await add(family);
    await BitmapText.loadFont(paged, { atlas: false });
    BitmapText.setFallbacks(family, ['Paged']);
    await BitmapText.loadGlyphs(fontNamed(family), `H${HAN[600]}`);
    expect(codeOf(`H${HAN[600]}`, fontNamed(family))).toBe(0);
  });

  test('that is blank needs no page', async () => {
    await BitmapText.loadFont(paged, { atlas: false });
    expect([codeOf(' ', paged), codeOf('H', paged)]).toEqual([0, 3]);
  });
});

describe('after a new build is deployed', () => {
  const tiny = fontNamed('Tiny');
  const oldFiles = (glyphs) => Object.entries(fontFiles(tinyFontData(tiny, glyphs)));

  test.each([
    ['metrics', oldFiles(GLYPHS.slice(1))[0]],
    ['atlas', oldFiles(GLYPHS.slice(1))[1]],
    ['metrics of more pages', oldFiles(HAN.map((text) => glyph(text, '#', 2)))[0]],
  ])('old %s in the HTTP cache is fetched again past it', async (_, [name, bytes]) => {
    cached = { [name]: bytes };
    await BitmapText.loadFont(tiny);
    expect(sketch('L', tiny).rows[2]).toBe('##........');
  });

  test('files that really differ are fetched again only once', async () => {
    const [name, bytes] = oldFiles(GLYPHS.slice(1))[0];
    files[name] = bytes;
    await expect(BitmapText.loadFont(tiny)).rejects.toThrow('different builds');
    expect(server.requested).toHaveLength(4);
  });
});

test.each(['/?token=1', '?token=1', '/?token=1#top'])(
  'the query of a directory ending in %s goes with each file',
  async (ending) => {
    BitmapText.setFontDirectory(server.url + ending);
    await BitmapText.loadFont(fontNamed('Tiny'));
    expect(urls.sort()).toEqual(
      Object.keys(fontFiles(FONTS[2]))
        .map((name) => `/${name}?token=1`)
        .sort(),
    );
    const error = await BitmapText.loadFont(fontNamed('Absent')).catch((failure) => failure);
    expect(error.message).toMatch(/^Cannot load [^?]*Absent[^?]*$/);
  },
);

test('registered imports go before the directory, and only those that are needed are made', async () => {
  const imported = [];
  const importOf = (data) => async () => {
    imported.push(data.id);
    return { default: data };
  };
  const modules = [blockFontData(faceId('Module')), tinyFontData(fontNamed('Module', 12))];
  BitmapText.registerFontImports(Object.fromEntries(modules.map((data) => [data.id, importOf(data)])));
  await BitmapText.loadFont(fontNamed('Module', 7, 1.1));
  await BitmapText.loadFont(fontNamed('Module', 20));
  expect([imported, codeOf('H', fontNamed('Module', 12))]).toEqual([[faceId('Module')], 0]);
  await BitmapText.loadFont(fontNamed('Module', 12));
  expect([codeOf('L', fontNamed('Module', 12)), server.requested]).toEqual([0, []]);
});
