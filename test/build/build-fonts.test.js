import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { BuildError, buildFonts, SpecError } from 'bitmaptext/builder';
import { BitmapText, Canvas, FontProperties } from 'bitmaptext/node';
import { afterEach, expect, test } from 'vitest';
import { buildWithHost } from '../../src/builder/build-with-host.ts';
import { createNodeHost } from '../../src/node/build/node-host.ts';
import { inter } from '../support/font-files.js';
import { createProject, dejaVu, idOf } from '../support/project.js';
import { specWith } from '../support/specs.js';

afterEach(() => BitmapText.unloadAllFonts());

const small = (fields) => specWith({ characters: { text: 'AVo ' }, ...fields });
const asText = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString('latin1')]),
  );

test('what it builds loads and draws', async () => {
  const project = createProject();
  const { fonts } = await buildFonts(specWith(), { outDirectory: project.path('assets') });
  BitmapText.setFontDirectory(project.path('assets'));
  await BitmapText.loadFonts(fonts.map(({ id }) => id));
  const ctx = new Canvas(80, 20).getContext('2d');
  const { status } = BitmapText.drawTextFromAtlas(
    ctx,
    'Déjà € −█',
    0,
    18,
    FontProperties.fromIDString(fonts[0].id),
  );
  expect(status.code).toBe(0);
  expect(ctx.getImageData(0, 0, 80, 20).data.includes(255)).toBe(true);
});

test('files are the same in memory, on disk, and when nothing had to be baked', async () => {
  const project = createProject({ 'a/fonts.json': small({ sizes: [12, 13] }) });
  const inMemory = await buildFonts(project.path('a/fonts.json'));
  expect(project.list('a')).toEqual(['fonts.json']);
  expect(Object.keys(inMemory.files)).toHaveLength(5);

  const options = { outDirectory: pathToFileURL(project.path('out')) };
  const first = await buildFonts(small({ sizes: [12, 13] }), options);
  const second = await buildFonts(small({ sizes: [12, 13] }), options);
  for (const { files } of [inMemory, first, second]) expect(asText(files)).toEqual(project.snapshot('out'));
  expect([...first.fonts, ...second.fonts].map((font) => font.isUnchanged)).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test('the platform-free build gives the same fonts', async () => {
  const { 'manifest.js': _, ...inNode } = (await buildFonts(small())).files;
  const { files } = await buildWithHost(small(), createNodeHost('.'));
  expect(Object.keys(files)).toHaveLength(3);
  expect(asText(files)).toMatchObject(asText(inNode));
});

test('paths start from baseDirectory, and the manifest holds none', async () => {
  const project = createProject({ 'шрифты и/my font.ttf': dejaVu('DejaVuSerif') });
  const spec = { fonts: { Mine: 'шрифты и\\my font.ttf' }, ...small({ families: 'Mine' }) };
  await buildFonts(spec, { baseDirectory: project.path(), outDirectory: project.path('font-assets') });
  expect(project.manifest()).toMatchObject([{ id: idOf('Mine', 12), source: 'my font.ttf' }]);
});

test('progress counts every font once', async () => {
  const calls = [];
  await buildFonts(small({ sizes: [10, 11, 12] }), {
    jobs: 2,
    onProgress: (done, total) => calls.push([done, total]),
  });
  expect(calls).toEqual([
    [1, 3],
    [2, 3],
    [3, 3],
  ]);
});

test('missing characters are reported by their full code points, once for a family', async () => {
  const characters = [{ text: 'a\u{25555}' }, 'U+4E00-4E09'];
  const { fonts, notices } = await buildFonts(specWith({ sizes: [12, 13], characters }));
  expect(fonts[0].missing).toContain('\u{25555}');
  expect(notices).toEqual(['DejaVu Sans lacks 11 characters, left out: U+4E00-4E09, U+25555 (\u{25555})']);
});

test('BitmapTextInvariant builds its 18 symbols', async () => {
  const { files } = await buildFonts(specWith({ families: 'BitmapTextInvariant' }), { module: true });
  const source = files[`font-${idOf('BitmapTextInvariant', 12)}.mjs`];
  BitmapText.registerFont(JSON.parse(Buffer.from(source).toString().slice('export default '.length, -2)));
  const font = FontProperties.fromIDString(idOf('BitmapTextInvariant', 12));
  expect([...'☺☹♠♡♦♣│─├└▶▼▲◀✔✘≠↗'].filter((symbol) => !BitmapText.hasGlyph(font, symbol))).toEqual([]);
  expect(BitmapText.hasGlyph(font, 'a')).toBe(false);
});

test('sets may share a font, but not disagree on it', async () => {
  const [set] = small().fontSets;
  const agreeing = {
    fontSets: [set, { ...set, sizes: [12, 13], antialias: 2, characters: { text: ' oVA' } }],
  };
  expect((await buildFonts(agreeing)).fonts).toHaveLength(2);

  const outDirectory = createProject().path('out');
  const building = buildFonts(
    { fontSets: [set, { ...set, name: 'Soft', antialias: 'gray' }] },
    { outDirectory },
  );
  await expect(building).rejects.toThrow(SpecError);
  await expect(building).rejects.toThrow(
    `Set 1 and Set 2 (Soft) both give the font ${idOf('DejaVu Sans', 12)}, with different options: antialias`,
  );
  expect(existsSync(outDirectory)).toBe(false);
});

test.each([
  [{ characters: 'cyrilic' }, /^Set 1: characters: .*Did you mean "cyrillic"/i],
  [{ characters: { file: 'absent.txt' } }, /^Set 1: characters: .*absent\.txt: there is no such file/],
  [{ glyphs: { 'U+E000': 'absent.png' } }, /^Set 1: glyphs: .*absent\.png: there is no such file/],
  [{ families: ['serif', 'Serif'] }, /differ only in case/],
  [{ families: '字'.repeat(80) }, /too long for a file's name/],
])('a fault of a whole set stops the build: %j', async (fields, message) => {
  await expect(buildFonts(specWith(fields))).rejects.toThrow(message);
});

test('a font that fails rejects with the cause and with the others', async () => {
  const error = await buildFonts(small({ families: ['DejaVu Snas', 'serif'], sizes: [12, 13] })).catch(
    (e) => e,
  );
  expect(error).toBeInstanceOf(BuildError);
  expect(error.message).toMatch(/^Unknown font family "DejaVu Snas".*"DejaVu Sans".*and 1 other font\)$/);
  expect(error.failures.map(({ id }) => id)).toEqual([idOf('DejaVu Snas', 12), idOf('DejaVu Snas', 13)]);
  expect(error.result.fonts.map(({ id }) => id)).toEqual([idOf('serif', 12), idOf('serif', 13)]);
});

test('an abort keeps and lists what was finished, and the next build does the rest', async () => {
  const project = createProject();
  const spec = small({ sizes: [[10, 29, 1]] });
  const options = { outDirectory: project.path('font-assets'), jobs: 2 };
  const stop = new AbortController();
  const onProgress = (done) => done === 3 && stop.abort(new Error('Enough'));
  await expect(buildFonts(spec, { ...options, signal: stop.signal, onProgress })).rejects.toThrow('Enough');
  const kept = project.manifest();
  expect(kept.length).toBeLessThan(6);
  expect(project.list()).toEqual([...kept.flatMap((font) => font.files), 'manifest.js'].sort());

  const { fonts } = await buildFonts(spec, options);
  expect(fonts.filter((font) => font.isUnchanged)).toHaveLength(kept.length);
  expect(project.snapshot()).toEqual(asText((await buildFonts(spec)).files));
  await expect(buildFonts(spec, { signal: stop.signal })).rejects.toThrow('Enough');
});

test.each([{ jobs: 0 }, { rasterizer: 'skia' }, { outDirectory: 5 }])(
  'a wrong option is named: %j',
  async (options) => {
    await expect(buildFonts(small(), options)).rejects.toThrow(`Invalid ${Object.keys(options)[0]}`);
  },
);

test('a misspelt option is refused, rather than nothing being written', async () => {
  await expect(buildFonts(small(), { outDir: 'fonts' })).rejects.toThrow(/"outDir".*outDirectory/);
});

test('opticalSize: auto sets opsz to the size in CSS px, within its range', async () => {
  const outputsOf = async (set, variations) => {
    const fonts = { Inter: { file: inter('opsz-normal'), variations } };
    const fontSets = [{ families: 'Inter', characters: { text: 'Rag' }, density: 2, ...set }];
    return (await buildFonts({ fonts, fontSets })).fonts.map(({ outputs }) => outputs);
  };
  const pinned = async (sizes, opsz) => (await outputsOf({ sizes }, { opsz }))[0];
  // Inter's axis runs from 14 to 32.
  const auto = await outputsOf({ sizes: [10, 20, 48], opticalSize: 'auto' });
  expect(auto).toEqual([await pinned(10, 14), await pinned(20, 20), await pinned(48, 32)]);
  expect(await outputsOf({ sizes: 48 })).not.toEqual([auto[2]]);
  expect(await outputsOf({ sizes: 48, opticalSize: 'auto' }, { opsz: 14 })).toEqual([await pinned(48, 14)]);
});
