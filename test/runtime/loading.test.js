import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { BitmapText } from '../../dist/node.js';
import { fontFiles } from '../../src/font/font-encoder.ts';
import { writeManifest } from '../../src/font/manifest.ts';
import { serve } from '../support/server.js';
import { fontNamed, GLYPHS, glyph, sketch, tinyFontData } from '../support/tiny-font.js';

const tiny = fontNamed('Tiny');
const odd = fontNamed('../Odd #?% 字');
const large = fontNamed('Large');
const HAN = Array.from({ length: 1100 }, (_, i) => glyph(String.fromCodePoint(0x4e00 + i), '#', 2));
const built = [tiny, odd, fontNamed('Tiny', 9), fontNamed('Tiny', 6)];
const FILES = Object.assign(
  { 'manifest.js': writeManifest({ fonts: built.map((font) => ({ id: font.idString })) }) },
  ...built.map((font) => fontFiles(tinyFontData(font))),
  fontFiles(tinyFontData(large, [...GLYPHS, ...HAN])),
);
const [METRICS, ATLAS] = Object.keys(fontFiles(tinyFontData(tiny)));

/** Answers in place of the files, by name. */
let overrides;
const server = await serve({
  intercept(path, response) {
    const name = path.slice(1);
    if (overrides[name]) overrides[name](response);
    else if (FILES[name]) response.end(FILES[name]);
    else response.writeHead(404).end('<h1>Not found</h1>');
    return true;
  },
});

/** Holds a file back. Resolves to its response once it is asked for. */
const hold = (name) =>
  new Promise((resolve) => {
    overrides[name] = resolve;
  });
const state = (font = tiny) => ({ metrics: BitmapText.hasMetrics(font), atlas: BitmapText.hasAtlas(font) });

async function expectRetryToWork() {
  overrides = {};
  await BitmapText.loadFont(tiny);
  expect(sketch('L', tiny).status.code).toBe(0);
}

beforeEach(() => {
  BitmapText.unloadAllFonts();
  BitmapText.setFontDirectory('');
  BitmapText.setFontDirectory(server.url);
  overrides = {};
  server.requested.length = 0;
});
afterAll(() => server.close());

test('calls for one font share its requests, and a loaded font makes none', async () => {
  await Promise.all([BitmapText.loadFont(tiny), BitmapText.loadFonts([tiny.idString, tiny])]);
  await BitmapText.loadFont(tiny);
  expect(server.requested.sort()).toEqual([`/${ATLAS}`, `/${METRICS}`]);
});

test('progress counts files, and ends at its total', async () => {
  const calls = [];
  await BitmapText.loadFonts([tiny, large], { onProgress: (...call) => calls.push(call) });
  expect(calls.map(([loaded]) => loaded)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(calls.at(-1)).toEqual([8, 8]);
  expect(calls.filter(([loaded, total]) => loaded >= total)).toHaveLength(1);
});

test('atlas: false loads the metrics alone', async () => {
  await BitmapText.loadFont(tiny, { atlas: false });
  expect(server.requested).toEqual([`/${METRICS}`]);
});

test('a text loads only the pages that it needs, and loadGlyphs the next ones', async () => {
  const pages = () =>
    server.requested.flatMap((path) =>
      path.startsWith('/atlas') ? (/page-(\d+)/.exec(path)?.[1] ?? '0') : [],
    );
  await BitmapText.loadFont(large, { text: HAN[600].text });
  expect([pages(), sketch(HAN[600].text, large).status.code, sketch('L', large).status.code]).toEqual([
    ['2'],
    0,
    4,
  ]);
  await BitmapText.loadGlyphs(large, `L${HAN[600].text}`);
  expect([pages(), sketch('L', large).status.code]).toEqual([['2', '0'], 0]);
});

test('a family with odd characters loads from inside the folder', async () => {
  await BitmapText.loadFont(odd);
  expect(sketch('L', odd).status.code).toBe(0);
  for (const path of server.requested) expect(path).toMatch(/^\/[^/]+$/);
});

test('under 9 px the manifest says whether to load the size itself or the 9 px metrics', async () => {
  await BitmapText.loadFonts([fontNamed('Tiny', 6), fontNamed('Tiny', 7)]);
  expect([6, 7].map((size) => sketch('L', fontNamed('Tiny', size)).status.code)).toEqual([0, 3]);
  expect(state(fontNamed('Tiny', 9))).toEqual({ metrics: true, atlas: false });
});

test('without a manifest, a size under 9 px loads the 9 px metrics', async () => {
  overrides['manifest.js'] = (response) => response.writeHead(404).end();
  await BitmapText.loadFont(fontNamed('Tiny', 7));
  expect(sketch('L', fontNamed('Tiny', 7)).status.code).toBe(3);
});

test('a manifest that fails to load is not taken for an absent one', async () => {
  overrides['manifest.js'] = (response) => response.writeHead(503).end();
  await expect(BitmapText.loadFont(fontNamed('Tiny', 6))).rejects.toThrow('manifest.js: failed (HTTP 503)');
});

describe('a failure names the file and the cause, keeps what loaded, and can be retried', () => {
  const atlasText = Buffer.from(FILES[ATLAS]).toString();
  const send = (body) => (response) => response.end(body);

  test.each([
    ['a 404 page', (response) => response.writeHead(404).end('<h1>Gone</h1>'), 'HTTP 404'],
    ['an HTML page sent with 200', send('<!doctype html><p>Sign in'), 'HTML page'],
    ['a dropped connection', (response) => response.destroy(), 'fetch failed'],
    [
      'a body cut short',
      (response) =>
        response.writeHead(200, { 'content-length': 999 }).write('Bitmap', () => response.destroy()),
      'terminated',
    ],
    ['a cut file', send(atlasText.slice(0, -9)), 'damaged'],
    [
      'a changed byte',
      send(atlasText.replace(/.(?=.{12}"\);)/, (digit) => (digit === 'A' ? 'B' : 'A'))),
      'wrong checksum',
    ],
    ['another font', send(Object.values(fontFiles(tinyFontData(odd)))[1]), 'not the font asked for'],
    ['code', send('BitmapText.registerAtlas(globalThis.wasRun = true);'), 'not a font asset'],
  ])('%s', async (_, answer, cause) => {
    overrides[ATLAS] = answer;
    const error = await BitmapText.loadFonts([tiny, odd]).catch((failure) => failure);
    expect(error.message).toContain(ATLAS);
    expect(error.message).toContain(cause);
    expect([state(), state(odd), globalThis.wasRun]).toEqual([
      { metrics: true, atlas: false },
      { metrics: true, atlas: true },
      undefined,
    ]);
    await expectRetryToWork();
  });

  test('an atlas from another build', async () => {
    overrides[ATLAS] = send(fontFiles(tinyFontData(tiny, GLYPHS.slice(1)))[ATLAS]);
    await expect(BitmapText.loadFont(tiny)).rejects.toThrow(
      `${ATLAS}: the atlas and the metrics come from different builds`,
    );
    await expectRetryToWork();
  });

  test('a file that is not on disk', async () => {
    BitmapText.setFontDirectory('font-assets');
    await expect(BitmapText.loadFont(tiny)).rejects.toThrow(`Cannot load font-assets/${METRICS}: not found`);
  });
});

describe('cancelling', () => {
  test('an abort rejects with its reason and drops the request', async () => {
    const controller = new AbortController();
    const held = hold(ATLAS);
    const loading = BitmapText.loadFont(tiny, { signal: controller.signal });
    const response = await held;
    controller.abort(new Error('mine'));
    await expect(loading).rejects.toThrow('mine');
    await vi.waitFor(() => expect(response.closed).toBe(true), 30_000);
    await expectRetryToWork();
  });

  test('a signal that has fired already makes no request', async () => {
    await expect(BitmapText.loadFont(tiny, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(server.requested).toEqual([]);
  });

  test("one caller's abort leaves another's load alone", async () => {
    const controller = new AbortController();
    const held = hold(ATLAS);
    const [first, second] = [
      BitmapText.loadFont(tiny, { signal: controller.signal }),
      BitmapText.loadFont(tiny),
    ];
    const response = await held;
    controller.abort();
    await expect(first).rejects.toMatchObject({ name: 'AbortError' });
    response.end(FILES[ATLAS]);
    await second;
    expect(state()).toEqual({ metrics: true, atlas: true });
  });

  test.each(['unloadFont', 'unloadAllFonts'])(
    '%s during a load ends it, and nothing arrives later',
    async (unload) => {
      const held = [hold(METRICS), hold(ATLAS)];
      const loading = BitmapText.loadFont(tiny);
      const responses = await Promise.all(held);
      responses[0].end(FILES[METRICS]);
      responses[1].end(FILES[ATLAS]);
      BitmapText[unload](tiny);
      await expect(loading).rejects.toThrow('was unloaded');
      await BitmapText.loadFont(odd);
      expect(state()).toEqual({ metrics: false, atlas: false });
      await expectRetryToWork();
    },
  );

  test('unloadAtlas ends a load that would bring an atlas', async () => {
    const loading = BitmapText.loadFont(tiny);
    BitmapText.unloadAtlas(tiny);
    await expect(loading).rejects.toThrow('was unloaded');
  });

  test('unloadAtlas leaves a load of the metrics alone', async () => {
    const loading = BitmapText.loadFont(tiny, { atlas: false });
    BitmapText.unloadAtlas(tiny);
    await loading;
    expect(state()).toEqual({ metrics: true, atlas: false });
  });

  test('a load that starts right after an unload succeeds', async () => {
    const first = BitmapText.loadFont(tiny).catch((error) => error.name);
    BitmapText.unloadFont(tiny);
    await expectRetryToWork();
    expect(await first).toBe('AbortError');
  });
});

test('the font directory may be a URL object', async () => {
  BitmapText.setFontDirectory('elsewhere');
  BitmapText.configure({ fontDirectory: new URL(server.url) });
  expect(BitmapText.getFontDirectory()).toBe(`${server.url}/`);
  await expectRetryToWork();
});
