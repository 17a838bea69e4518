/** Fonts as web projects have them: style sheets, packages, folders, globs, and files with descriptors. */
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildFonts } from '../../dist/builder-node.js';
import { BitmapText, FontProperties } from '../../dist/node.js';
import { parseAssetFile } from '../../src/font/asset-file.ts';
import { inkOfText } from '../support/drawing-baked.js';
import { createProject, dejaVu } from '../support/project.js';
import { ROOT } from '../support/server.js';

const fontsource = (id, file) => join(ROOT, `node_modules/@fontsource/${id}/files/${id}-${file}.woff2`);
const bytesOf = (id, file) => readFileSync(fontsource(id, file));

function createSite(files) {
  const project = createProject({
    'fonts/regular.woff2': bytesOf('lato', 'latin-400-normal'),
    'fonts/bold.woff2': bytesOf('lato', 'latin-700-normal'),
    'fonts/italic.woff2': bytesOf('lato', 'latin-400-italic'),
    ...files,
  });
  symlinkSync(join(ROOT, 'node_modules'), project.path('node_modules'));
  return project;
}

/** Builds one family from `entry`. `assets` leaves out the manifest, which names the source files. */
async function build(project, entry, set = {}, family = 'Body') {
  const spec = {
    fonts: { [family]: entry },
    fontSets: [{ families: [family], sizes: [20], characters: { text: 'AVo' }, ...set }],
  };
  const { files, fonts, notices } = await buildFonts(spec, { baseDirectory: project.path(), jobs: 1 });
  const { 'manifest.js': _, ...assets } = files;
  return { assets, notices, sources: fonts.map(({ source }) => source), missing: fonts[0].missing };
}

const rule = (body, family = 'Body') => `@font-face {\n  font-family: "${family}";\n  ${body}\n}\n`;
const THREE_FACES = { weights: [400, 700], styles: ['normal', 'italic'] };
const CLEAN = [
  rule('src: url(../fonts/regular.woff2) format("woff2");'),
  rule('font-weight: 700;\n  src: url(../fonts/bold.woff2) format("woff2");'),
  rule('font-style: italic;\n  src: url(../fonts/italic.woff2) format("woff2");'),
].join('');

describe('a style sheet', () => {
  test('gives the bytes of its files, however it was saved', async () => {
    const accented = `/* é */${CLEAN.replace('bold.woff2', 'fétt.woff2')}`;
    const sheets = {
      clean: CLEAN,
      minified: CLEAN.replace(/\s*([{};:])\s*/g, '$1').replaceAll(';}', '}'),
      crlf: CLEAN.replaceAll('\n', '\r\n'),
      cr: CLEAN.replaceAll('\n', '\r'),
      marked: `\ufeff${CLEAN.replaceAll('}\n', '}\n\ufeff')}`,
      pasted: CLEAN.replaceAll('  ', '\xa0\xa0'),
      upper: CLEAN.replace(/[^()]+(?=\(|$)|\)[^(]+/g, (text) => text.toUpperCase()),
      utf16: Buffer.from(`\ufeff@charset "utf-8";${accented}`, 'utf16le'),
      utf16be: Buffer.from(accented, 'utf16le').swap16(),
      latin1: Buffer.from(accented, 'latin1'),
      cyrillic: Buffer.from(`@charset "windows-1251";${CLEAN.replace('bold.', '\xe6.')}`, 'latin1'),
      nested: `@layer a, b; @layer a { @supports (color: red) { ${CLEAN} } } a { b: "@font-face {" }`,
      commented: `/* ${rule('src: url(gone.ttf);')} */${CLEAN.replaceAll('src:', '/* } */ src: /**/')}`,
      escaped: CLEAN.replace('bold.woff2', 'a\\ b%2B.woff2?v=4#x').replaceAll('"Body"', '\\42 ody'),
      bulletproof: CLEAN.replaceAll(
        'src: ',
        'src: url(a.eot); src: local("Lato"), url(a.eot?#iefix) format("embedded-opentype"), url(//cdn.example/a.woff2), ',
      ),
      backslashes: CLEAN.replace('../fonts/bold.woff2', '"..\\\\fonts\\\\bold.woff2"'),
      decomposed: accented.normalize('NFD'),
      rooted: CLEAN.replaceAll('../fonts/', '/fonts/'),
      importing:
        '@import url(https://fonts.example/css); @import "importing.css"; @import "clean.css" layer(x);',
      inline: CLEAN.replace(
        '../fonts/bold.woff2',
        `data:font/woff2;charset=utf-8;base64,${bytesOf('lato', 'latin-700-normal').toString('base64')}`,
      ),
      others: rule('src: url(https://cdn.example/x.woff2);', 'Other') + CLEAN,
      unused: CLEAN + rule('font-weight: 100; font-style: normal; src: url(gone.woff2);'),
    };
    const bold = bytesOf('lato', 'latin-700-normal');
    const site = createSite({ 'fonts/fétt.woff2': bold, 'fonts/ж.woff2': bold, 'fonts/a b+.woff2': bold });
    const byHand = await build(
      site,
      ['fonts/regular.woff2', 'fonts/bold.woff2', 'fonts/italic.woff2'],
      THREE_FACES,
    );
    for (const [name, sheet] of Object.entries(sheets)) {
      site.write(`css/${name}.css`, sheet);
      const { assets, notices } = await build(site, `css/${name}.css`, THREE_FACES);
      expect({ assets, notices }, name).toEqual({ assets: byHand.assets, notices: byHand.notices });
    }
  });

  test('says what its files are, and a later rule wins', async () => {
    const site = createSite({
      'a.css':
        rule('font-weight: 200; src: url(fonts/regular.woff2);', 'Only') +
        rule('font-weight: 200; src: url(fonts/bold.woff2); unicode-range: U+4?;', 'Only') +
        rule('font-weight: 600 900; src: url(fonts/italic.woff2); font-style: normal', 'Only') +
        rule('font-weight: 200; font-stretch: condensed; src: url(fonts/italic.woff2);', 'Only'),
    });
    expect(await build(site, 'a.css', { weights: [200, 800] })).toMatchObject({
      sources: ['bold.woff2, regular.woff2', 'italic.woff2'],
      notices: [],
    });
    async function inkOf(text, entry) {
      const { assets } = await build(site, entry, { weights: [200] });
      for (const bytes of Object.values(assets)) {
        const [call, ...args] = parseAssetFile(Buffer.from(bytes).toString());
        BitmapText[call](...args);
      }
      return inkOfText(new FontProperties(1, 'Body', 'normal', 200, 20), text);
    }
    expect(await inkOf('A', 'a.css')).toEqual(await inkOf('A', 'fonts/bold.woff2'));
    expect(await inkOf('o', 'a.css')).toEqual(await inkOf('o', 'fonts/regular.woff2'));
    expect(await inkOf('o', 'a.css')).not.toEqual(await inkOf('o', 'fonts/bold.woff2'));
  });

  test("limits a variable font to its rule's weights", async () => {
    const file = '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';
    const site = createSite({ 'a.css': rule(`font-weight: 100 300; src: url("${file}");`) });
    const { assets } = await build(site, { file, variations: { wght: 300 } }, { weights: [500] });
    expect((await build(site, 'a.css', { weights: [500] })).assets).toEqual(assets);
  });

  test('tells what it passes over', async () => {
    const site = createSite({
      'a.css': rule('font-weight: regular;\nsize-adjust: 90%;\nsrc: url(fonts/regular.woff2);'),
    });
    expect((await build(site, 'a.css')).notices).toEqual([
      `${site.path('a.css')}: font-weight on line 3 is not valid CSS, and is ignored.`,
      `${site.path('a.css')}: size-adjust on line 4 is not applied.`,
    ]);
  });

  test.each([
    [
      rule('src: url(https://cdn.example/a.woff2);'),
      /line 1: https:\/\/cdn.example\/a.woff2 is remote.*Download/,
    ],
    ['@import url(https://fonts.example/css2?family=Body);', /Its import https:\S+ is remote/],
    [
      `@import "//fonts.example/css";${rule('src: url(fonts/bold.woff2);', 'Icons')}`,
      /no family "Body".*is remote/,
    ],
    ['@import "gone.css";', /Its import gone.css is not there/],
    [`\n${rule('src: url(fonts/gone.woff2?v=1);')}`, /line 2: there is no file fonts\/gone.woff2\./],
    [Buffer.from(rule('src: url(\xe6.ttf);'), 'latin1'), /read as Windows-1252: save it as UTF-8/],
    [rule('src: url(a b.ttf);'), /src on line 3 is not valid CSS/],
    [rule('src: url(a.eot);'), /no @font-face rule with a family and a TTF/],
    [`// fonts\n${rule('src: url(fonts/bold.woff2);')}`, /line 1 is not CSS, and hides the @font-face rule/],
    [
      rule('src: url(a.ttf);', 'A') + rule('src: url(b.ttf);', 'B'),
      /2 families, and none is "Body": "A", "B"/,
    ],
    ['<!DOCTYPE html><h1>Not found</h1>', /it is a web page/],
  ])('is refused with the cause: %#', async (sheet, message) => {
    await expect(build(createSite({ 'a.css': sheet }), 'a.css')).rejects.toThrow(message);
  });
});

describe('a package', () => {
  const characters = { text: 'AVATAR Жук Łódź q\u0301' };

  test('of Fontsource gives the bytes of its files listed by hand, in every weight and style', async () => {
    const site = createSite();
    const set = { weights: [200, 700], styles: ['normal', 'italic'], characters };
    const byHand = ['200-normal', '700-normal', '200-italic', '700-italic'].flatMap((face) =>
      ['latin', 'latin-ext', 'vietnamese', 'cyrillic'].map((subset) =>
        fontsource('inter', `${subset}-${face}`),
      ),
    );
    const { assets, notices } = await build(site, '@fontsource/inter', set);
    expect(assets).toEqual((await build(site, byHand, set)).assets);
    expect(notices).toEqual([]);
  });

  test('of a variable font gives the smallest files that have the axes in use', async () => {
    const site = createSite();
    const firstSources = async (...args) =>
      (await build(site, ...args)).sources.map((list) => list.split(',')[0]);
    const inter = '@fontsource-variable/inter';
    const set = { weights: [650], styles: ['normal', 'italic'] };
    const byHand = ['normal', 'italic'].map((style) => `${inter}/files/inter-latin-wght-${style}.woff2`);
    expect((await build(site, inter, set)).assets).toEqual((await build(site, byHand, set)).assets);
    expect(await firstSources(inter, { opticalSize: 'auto' })).toEqual(['inter-latin-opsz-normal.woff2']);

    const file = '@fontsource-variable/roboto-flex';
    expect(await firstSources(file, { styles: ['italic'] })).toEqual(['roboto-flex-latin-slnt-normal.woff2']);
    expect(await firstSources({ file, variations: { wdth: 75, GRAD: 50 } })).toEqual([
      'roboto-flex-latin-full-normal.woff2',
    ]);
  });

  test('of a colour font gives the format that has COLR', async () => {
    expect((await build(createSite(), '@fontsource/nabla')).sources[0]).toMatch(
      /^nabla-latin-400-normal.woff,/,
    );
  });

  test('is found from a folder further down, with or without sheets of its own', async () => {
    const site = createSite({ 'a/b/c.txt': '' });
    const below = { path: () => site.path('a/b') };
    expect((await build(below, '@fontsource/lato/latin-700.css')).sources).toEqual([
      'lato-latin-700-normal.woff2',
    ]);
    expect((await build(below, '@expo-google-fonts/arimo')).sources).toEqual(['Arimo_400Regular.ttf']);
    expect((await build(below, 'source-code-pro', {}, 'Source Code Pro')).sources[0]).toMatch(
      /^SourceCodePro-Regular/,
    );
  });

  test.each([
    ['@fontsource/nowhere', 'Run "npm install @fontsource/nowhere"'],
    ['@fontsource/lato/450.css', 'The package @fontsource/lato has no 450.css'],
    ['https://cdn.example/a.woff2', 'is remote, and a build fetches nothing'],
    ['fonts/*.otf', 'No font file matches'],
    ['gone/', 'There is no folder'],
    [{ file: 'fonts/bold.woff2', unicodeRange: 'U+2-1' }, /unicodeRange.*starts after its end/],
    [{ file: 'fonts/bold.woff2', encoding: 'koi8-r' }, 'only BDF and PCF fonts do'],
  ])('%j is refused with advice', async (entry, message) => {
    await expect(build(createSite(), entry)).rejects.toThrow(message);
  });
});

test('a path finds its file whether the accents of either are composed or not', async () => {
  const bold = bytesOf('lato', 'latin-700-normal');
  const site = createSite({ 'caf\xe9/a.woff2': bold, 'the\u0301/a.woff2': bold });
  const { assets } = await build(site, 'fonts/bold.woff2');
  for (const path of ['cafe\u0301/a.woff2', 'th\xe9/a.woff2', 'th\xe9/'])
    expect((await build(site, path)).assets, path).toEqual(assets);
});

test('a folder and a glob give the family of that name, or their only one', async () => {
  const site = createSite({
    'fonts/more/light.woff2': bytesOf('lato', 'latin-300-normal'),
    'fonts/._regular.woff2': 'what macOS leaves',
    'fonts/OFL.txt': 'a licence',
  });
  const set = { weights: [300, 400, 700] };
  const all = ['light.woff2', 'regular.woff2', 'bold.woff2'];
  for (const entry of ['fonts/', 'fonts', 'fonts/**/*.woff2'])
    expect((await build(site, entry, set)).sources).toEqual(all);
  expect((await build(site, 'fonts/{bold,regular}.*', set)).sources).toEqual(all.with(0, 'regular.woff2'));

  site.write('fonts/Serif[wght].ttf', dejaVu('DejaVuSerif'));
  expect((await build(site, 'fonts/', set, 'lato')).sources).toEqual(all);
  expect((await build(site, 'fonts/Serif[wght].ttf')).sources).toEqual(['Serif[wght].ttf']);
  await expect(build(site, 'fonts/')).rejects.toThrow(
    '2 families, and none is "Body": "DejaVu Serif", "Lato"',
  );
});

test("a file's descriptors go over what it says of itself", async () => {
  const site = createSite();
  const entries = [
    { file: 'fonts/bold.woff2', weight: 200, unicodeRange: 'U+41, U+56' },
    { file: 'fonts/regular.woff2', weight: 'bold', style: 'italic' },
  ];
  expect(await build(site, entries, { weights: [200] })).toMatchObject({
    sources: ['bold.woff2'],
    missing: ['o'],
  });
  expect(await build(site, entries, { weights: [700], styles: ['italic'] })).toMatchObject({
    sources: ['regular.woff2'],
    notices: [],
  });
});

test.each(['poppins', 'montserrat'])(
  'the thin files of %s, which claim 250 or so, are 100 and 200',
  async (id) => {
    const files = [100, 200].map((weight) => fontsource(id, `latin-${weight}-normal`));
    expect(await build(createSite(), files, { weights: [100, 200] })).toMatchObject({
      sources: [`${id}-latin-100-normal.woff2`, `${id}-latin-200-normal.woff2`],
      notices: [],
    });
  },
);

describe('--font', () => {
  const ONE_LETTER = ['--size', '16', '--characters', 'text:A'];
  async function familiesBuiltFrom(site, font) {
    expect((await site.run('build', '--font', font, ...ONE_LETTER, '--prune')).code).toBe(0);
    return site.manifest().map(({ id }) => /^density-1-0-(.*)-style/.exec(id)[1]);
  }

  test('takes a sheet, a package, a folder and a glob', async () => {
    const site = createSite({ 'css/site.css': CLEAN, 'serif/notes.txt': '' });
    expect(await familiesBuiltFrom(site, 'css/site.css')).toEqual(['Body']);
    expect(await familiesBuiltFrom(site, '@fontsource/poppins')).toEqual(['Poppins']);
    for (const font of ['fonts', 'fonts/', 'fonts/*.woff2'])
      expect(await familiesBuiltFrom(site, font)).toEqual(['Lato']);
    expect(await familiesBuiltFrom(site, 'serif')).toEqual(['serif']);
  });

  test('names Montserrat so, and keeps the id that its file spells', async () => {
    const site = createSite();
    expect(await familiesBuiltFrom(site, fontsource('montserrat', 'latin-400-normal'))).toEqual([
      'Montserrat Thin',
      'Montserrat',
    ]);
    expect(await familiesBuiltFrom(site, fontsource('lato', 'latin-300-normal'))).toEqual(['Lato Light']);
  });
});

test('--watch follows imported sheets, the fonts that they name, and what a folder holds', async () => {
  const site = createSite({
    'site.css': '@import "faces.css";',
    'faces.css': rule('src: url(late.woff2);'),
    'fonts.json': {
      fonts: { Body: 'site.css', Lato: 'fonts/' },
      fontSets: [{ families: ['Body', 'Lato'], weights: [300], sizes: [16], characters: 'U+41' }],
    },
  });
  const { said } = site.start(['build', 'fonts.json', '--watch', '--out', 'fonts/built']);
  async function sourcesAfter(change, name) {
    change();
    expect(await said(/\S+(?= changed)/)).toContain(name);
    await said(/Watching/);
    return site.manifest('fonts/built').map(({ source }) => source);
  }
  await said(/there is no file late.woff2.*Watching/s);
  const light = bytesOf('lato', 'latin-300-normal');
  const steps = [
    [() => site.write('late.woff2', light), 'late.woff2', ['late.woff2', 'regular.woff2']],
    [
      () => site.write('faces.css', rule('src: url(fonts/bold.woff2);')),
      'faces.css',
      ['bold.woff2', 'regular.woff2'],
    ],
    [() => site.write('fonts/new/light.woff2', light), 'fonts', ['bold.woff2', 'light.woff2']],
    [() => rmSync(site.path('fonts/new/light.woff2')), 'fonts', ['bold.woff2', 'regular.woff2']],
  ];
  for (const [change, name, sources] of steps) expect(await sourcesAfter(change, name)).toEqual(sources);
});

describe('a spec that is not Unicode', () => {
  /** Builds a spec whose `text` is these bytes. */
  function buildWithText(hex, note = '') {
    const text = Buffer.from(hex, 'hex').toString('latin1');
    const spec = `// ${note}\n{ "fontSets": [{ "families": ["serif"], "sizes": [9], "characters": { "text": "${text}" } }] }`;
    return buildFonts(createProject({ 'fonts.json': Buffer.from(spec, 'latin1') }).path('fonts.json'));
  }

  test.each([
    ['Windows-1251 ("Привет")', 'cff0e8e2e5f2'],
    ['Windows-1254 ("üçe ığş")', 'fce76520fdf0fe'],
    ['GBK ("你好世界")', 'c4e3bac3cac0bde7'],
    ['Shift_JIS ("表示する")', '955c8ea682b782e9'],
    ['Windows-874 ("สวัสดี")', 'cac7d1cab4d5'],
    ['EUC-KR ("안녕하세요")', 'bec8b3e7c7cfbcbcbfe4'],
  ])('is refused as %s', async (reading, hex) => {
    await expect(buildWithText(hex)).rejects.toThrow(reading);
  });

  test.each([
    ['Windows-1251 ("дом")', 'e4eeec'],
    ['Windows-1255 ("שלום")', 'f9ece5ed'],
    ['Windows-1256 ("مرحبا")', 'e3d1cdc8c7'],
    ['GBK ("你")', 'c4e3'],
  ])('gets a notice that names %s, which could also be Western letters', async (reading, hex) => {
    expect((await buildWithText(hex)).notices).toEqual([expect.stringContaining(reading)]);
  });

  test('is read as Windows-1252 where it can be, with a notice', async () => {
    const { notices } = await buildWithText('e4f6fcdfc4d6dc80');
    expect(notices).toEqual([expect.stringMatching(/Windows-1252. If "äöüßÄÖÜ€" are not/)]);
    expect((await buildWithText('41', '\xcf\xf0\xe8\xe2\xe5\xf2')).notices).toEqual([]);
  });
});
