import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { drawLayout, layoutText } from 'bitmaptext/layout';
import { BitmapText, Canvas, FontProperties, useFontFile } from 'bitmaptext/node';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { dejavu, installed, noto } from '../support/baking.js';
import { buildAndRegister, drawn } from '../support/drawing.js';
import { bdfOf, inter, roboto } from '../support/font-files.js';
import { createProject, dejaVu } from '../support/project.js';
import { specWith } from '../support/specs.js';

afterEach(() => BitmapText.unloadAllFonts());

async function use(path, options) {
  const used = await useFontFile(path, { family: 'Live', ...options });
  onTestFinished(used.release);
  return used;
}
const live = (size, { density = 1, style, weight, family = 'Live' } = {}) =>
  new FontProperties(density, family, style, weight, size);
const twinOf = (font) => FontProperties.fromKey(font.key.replace('Built', 'Live'));
const buildTwin = async (files, fields) =>
  (await buildAndRegister({ fonts: { Built: files }, ...specWith({ families: 'Built', ...fields }) })).fonts;

const TEXTS = ['AV', 'To VAT, office', 'Déjà e\u0301 x\u0323\u0301', 'سلام لا', 'Wo\xadrld\xa0\t1'];

test.each([
  [{}, dejavu()],
  [{ antialias: 'gray', advances: 'linear', features: ['liga'] }, dejavu()],
  [{ outline: 1, slant: 8, corrections: { left: 'A', right: 'any', kern: 2 } }, dejavu()],
  [{ fallbacks: ['DejaVu Sans'], antialias: 4 }, inter('wght-normal')],
])('it draws the pixels of a build, whatever came before: %j', async (options, file) => {
  const fonts = await buildTwin(file, {
    sizes: [7, 13, 18.5],
    density: [1, 1.25],
    weights: [400, 650],
    characters: { text: TEXTS.join('\n') },
    ...options,
  });
  await use(file, options);
  for (const [index, font] of fonts.entries()) {
    for (const text of index % 2 ? TEXTS : TEXTS.toReversed()) {
      const expected = drawn(text, font, { outlineColor: 'red' });
      expect(expected.code).toBe(0);
      expect(drawn(text, twinOf(font), { outlineColor: 'red' })).toEqual(expected);
    }
  }
});

test.each(['ascii', 'default', ['latin', 'greek']])(
  'characters limit it as they do a build: %j',
  async (characters) => {
    const [font] = await buildTwin(dejavu(), { characters });
    await use(dejavu(), { characters });
    for (const text of ['Ab c', 'e\u0301', 'Ωμ', 'Ж']) {
      expect(drawn(text, twinOf(font), { missingGlyph: 'box' })).toEqual(
        drawn(text, font, { missingGlyph: 'box' }),
      );
    }
    expect(BitmapText.hasGlyph(twinOf(font), 'Ж')).toBe(false);
  },
);

test('a layout has the pixels of a build, even with no cache to hold its fonts', async () => {
  const fonts = await buildTwin(dejavu(), { sizes: [12, 20], characters: ['default', 'hebrew'] });
  await use(dejavu(), { cacheBytes: 0 });
  const pixelsOf = ([small, large]) => {
    const text = ['Un\xadbreak\xadable ', { text: 'AV', font: large }, ' שלום (עולם and much more than fits'];
    const layout = layoutText(text, small, { maxWidth: 60, maxLines: 4, ellipsis: true });
    const ctx = new Canvas(60, 90).getContext('2d');
    BitmapText.measureText('x', FontProperties.fromKey(small.key.replace(/12$/, '30')));
    expect(drawLayout(ctx, layout, 0, 0).status.code).toBe(0);
    return Buffer.from(ctx.getImageData(0, 0, 60, 90).data);
  };
  expect(pixelsOf(fonts.map(twinOf)).equals(pixelsOf(fonts))).toBe(true);
});

test('what the file lacks is missing, and stand-ins are there the first time', async () => {
  await use(dejavu('Serif'));
  expect(BitmapText.measureText('a\u{25555}', live(12)).status).toEqual({
    code: 2,
    missingChars: new Set(['\u{25555}']),
  });
  expect(drawn('\u{25555}', live(13), { missingGlyph: { replaceWith: '[?]' } })).toEqual(
    drawn('[?]', live(13)),
  );
  expect(drawn('😊', live(14))).toEqual(drawn('☺', live(14)));
});

test('several calls make one family, each with its own look, and a later face replaces its like', async () => {
  const notices = [];
  const files = [dejavu('Serif'), dejavu('Serif-Bold')];
  const [regular, bold] = await buildTwin(files, { weights: ['normal', 'bold'] });
  await use(dejavu('SansMono'));
  expect(drawn('Hi', live(12))).not.toEqual(drawn('Hi', regular));
  await use(pathToFileURL(files[0]), { onNotice: (notice) => notices.push(notice) });
  expect(drawn('Hi', live(12))).toEqual(drawn('Hi', regular));
  expect(drawn('Hi', twinOf(bold))).not.toEqual(drawn('Hi', bold));
  drawn('Hi', live(20, { weight: 'bold' }));
  expect(notices).toEqual(['"Live" has no bold face, so one is synthesized.']);

  await use(files[1], { outline: 1 });
  expect(drawn('Hi', twinOf(bold))).toEqual(drawn('Hi', bold));
  expect(drawn('Hi', twinOf(bold), { outlineColor: 'red' })).not.toEqual(drawn('Hi', bold));
  expect(drawn('Hi', live(12), { outlineColor: 'red' })).toEqual(drawn('Hi', regular));
});

test("the family is the file's own by default, and release takes it away", async () => {
  const { family, release } = await useFontFile([
    roboto('latin-400-normal.woff2'),
    roboto('greek-400-normal.woff'),
  ]);
  expect(family).toBe('Roboto');
  const font = live(15, { family });
  await BitmapText.loadFont(font);
  expect(BitmapText.hasFont(font)).toBe(true);
  expect(BitmapText.getFontInfo(font).spaceWidth).toBeGreaterThan(0);
  expect(drawn('aΩ', font).code).toBe(0);
  release();
  expect([BitmapText.hasFont(font), drawn('a', font).code]).toEqual([false, 1]);
});

test('it serves as a fallback and as the invariant family', async () => {
  const [font] = await buildTwin(roboto('latin-400-normal.woff'), { characters: 'ascii' });
  await use(dejavu());
  await use(dejavu('SansMono'), { family: 'BitmapTextInvariant' });
  BitmapText.setFallbacks('Built', ['Live']);
  onTestFinished(() => BitmapText.setFallbacks('Built', []));
  expect(drawn('Ж', font)).toEqual(drawn('Ж', live(12)));
  expect(drawn('✔', live(12))).toEqual(drawn('✔', live(12, { family: 'BitmapTextInvariant' })));

  await use(roboto('latin-400-normal.woff'), { family: 'Other', fallbacks: 'Live' });
  expect(drawn('Ж', live(12, { family: 'Other' })).ink).toBe(drawn('Ж', live(12)).ink);
});

test('the cache drops the least recently used sizes, and they come back the same', async () => {
  await use(dejavu(), { cacheBytes: 500_000 });
  const sizes = Array.from({ length: 60 }, (_, i) => 10 + i / 4);
  const first = drawn('Hello', live(sizes[0]));
  for (const size of sizes) {
    BitmapText.measureText('Hello', live(size));
    BitmapText.measureText('Hello', live(9));
  }
  const kept = sizes.filter((size) => BitmapText.hasFont(live(size)));
  expect(kept.length).toBeGreaterThan(2);
  expect(kept).toEqual(sizes.slice(-kept.length));
  expect(kept.length).toBeLessThan(20);
  expect(BitmapText.hasFont(live(9))).toBe(true);
  expect(drawn('Hello', live(sizes[0]))).toEqual(first);
});

test('ever new characters do not pile up in one size', async () => {
  await use(dejavu());
  const before = drawn('AVo', live(12));
  for (let start = 0x100; start < 0x2800; start += 128) {
    BitmapText.measureText(
      String.fromCodePoint(...Array.from({ length: 128 }, (_, i) => start + i)),
      live(12),
    );
  }
  expect(BitmapText.getFontInfo(live(12)).characters.length).toBeLessThan(1400);
  expect(drawn('AVo', live(12))).toEqual(before);
});

test('a batch keeps its glyphs when their sizes are dropped', async () => {
  await use(dejavu(), { cacheBytes: 0 });
  const pixelsOf = (wrap) => {
    const ctx = new Canvas(90, 90).getContext('2d');
    wrap(ctx, () => {
      for (const size of [12, 20, 28]) BitmapText.drawTextFromAtlas(ctx, `A${size}`, 0, size * 3, live(size));
    });
    return Buffer.from(ctx.getImageData(0, 0, 90, 90).data);
  };
  const separately = pixelsOf((_, draw) => draw());
  expect(separately.includes(255)).toBe(true);
  expect(pixelsOf(BitmapText.batch).equals(separately)).toBe(true);
});

test.each(['unloadAtlas', 'unloadMetrics', 'unloadFont'])('after %s it draws again', async (unload) => {
  await use(dejavu());
  const before = drawn('Hello', live(12));
  BitmapText[unload](live(12));
  expect(BitmapText.hasFont(live(12))).toBe(false);
  expect(drawn('Hello', live(12))).toEqual(before);
});

test('sizes that cannot be drawn are named', async () => {
  await use(createProject({ 'a.bdf': bdfOf() }).path('a.bdf'), { family: 'Pixels' });
  expect(drawn('A', live(16, { family: 'Pixels' })).ink).toBe(64);
  expect(() => drawn('A', live(12, { family: 'Pixels' }))).toThrow('"Pixels" is a bitmap font of 8 px');
  await use(dejavu());
  expect(() => drawn('A', live(1e5))).toThrow('100000 device px; the limit is 2048');
  expect(BitmapText.measureText('A', live(0)).metrics.width).toBe(0);
});

test.each([
  ['absent.ttf', {}, 'absent.ttf: there is no such file'],
  ['cut.ttf', {}, 'cut.ttf: it is cut short'],
  ['a.ttf', { antialais: 'gray' }, "did you mean 'antialias'?"],
  ['a.ttf', { variations: { wght: 700 } }, 'It is not variable'],
  ['a.ttf', { fallbacks: ['DejaVu Snas'] }, 'Did you mean "DejaVu Sans"'],
  ['a.ttf', { cacheBytes: -1 }, 'Invalid cacheBytes'],
  ['a.ttf', { family: '' }, 'Invalid family'],
])('%s with %j is refused at once', async (file, options, message) => {
  const bytes = dejaVu('DejaVuSerif');
  const project = createProject({ 'a.ttf': bytes, 'cut.ttf': bytes.subarray(0, 9000) });
  await expect(use(project.path(file), options)).rejects.toThrow(message);
  expect(drawn('a', live(12)).code).toBe(1);
});

test('bytes draw as their file does, in any container, and may then be overwritten', async () => {
  await use(dejavu('Serif'), { family: 'File' });
  const bytes = dejaVu('DejaVuSerif');
  const padded = Buffer.concat([Buffer.alloc(3), bytes]);
  for (const source of [new Uint8Array(bytes).buffer, padded.subarray(3), [new Uint8Array(bytes)]]) {
    const { release } = await use(source);
    if (ArrayBuffer.isView(source)) source.fill(0);
    expect(drawn('Wave', live(15))).toEqual({ ...drawn('Wave', live(15, { family: 'File' })), code: 0 });
    release();
  }
});

test('bytes serve as a fallback of a later call', async () => {
  await use(dejaVu('DejaVuSerif'), { family: 'Bytes' });
  await use(roboto('latin-400-normal.woff2'), { fallbacks: ['Bytes'] });
  expect(drawn('Ж', live(15)).code).toBe(0);
});

test('bytes that are no font are refused without being printed', async () => {
  await expect(use(Buffer.from('<html>secret'))).rejects.toThrow(
    /^Cannot read the font in memory \(\w+\): it is a web page, not a font$/,
  );
  await expect(use(5)).rejects.toThrow("expected a path, a file URL or a font's bytes");
});

test('a file that misnames its family goes by the right name, and still by its own', async () => {
  const file = createRequire(import.meta.url).resolve(
    '@fontsource/montserrat/files/montserrat-latin-400-normal.woff2',
  );
  const { family, release } = await use(file, { family: undefined });
  const codes = () =>
    ['Montserrat', 'Montserrat Thin'].map((name) => drawn('a', live(15, { family: name })).code);
  expect(family).toBe('Montserrat');
  expect(codes()).toEqual([0, 0]);
  release();
  expect(codes()).toEqual([1, 1]);
});

test.runIf(installed(noto('NaskhArabic-Regular')))(
  'it tells once of words that the font shapes as a whole',
  async () => {
    const notices = [];
    await use(noto('NaskhArabic-Regular'), { onNotice: (notice) => notices.push(notice) });
    drawn('سَلام له', live(15));
    expect(notices).toEqual([]);
    for (const size of [15, 16]) drawn('الله لله', live(size));
    expect(notices).toEqual([expect.stringContaining('such as الله')]);

    const byClusters = drawn('الله', live(15));
    await use(noto('NaskhArabic-Regular'), {
      features: ['calt'],
      onNotice: (notice) => notices.push(notice),
    });
    expect(drawn('الله', live(15))).not.toEqual(byClusters);
    expect(notices).toHaveLength(1);
  },
);
