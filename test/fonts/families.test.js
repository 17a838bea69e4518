/** From a family's name, style and weight to a file. */
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { buildFonts } from 'bitmaptext/builder';
import { afterEach, expect, test, vi } from 'vitest';
import { systemFontFolders } from '../../src/node/fonts/installed-fonts.ts';
import { dejavu } from '../support/baking.js';
import { bdfOf, roboto, sourceCode } from '../support/font-files.js';
import { needs } from '../support/needs.js';
import { createProject } from '../support/project.js';
import { specWith } from '../support/specs.js';

afterEach(() => vi.unstubAllEnvs());

async function sourcesOf(fields, fonts) {
  const built = await buildFonts({ fonts, ...specWith({ characters: 'U+41', ...fields }) });
  return { sources: built.fonts.map(({ source }) => source), notices: built.notices };
}

/** Makes these files the machine's only fonts. */
function install(files = {}) {
  const project = createProject(files);
  vi.stubEnv('BITMAPTEXT_FONT_PATH', project.path());
  return project;
}

test('with no system fonts, the bundled families and their aliases give the right faces', async () => {
  install();
  const faces = await sourcesOf({
    styles: ['normal', 'italic', 'oblique'],
    weights: ['lighter', 'normal', 'bolder'],
  });
  const slanted = ['-Oblique', '-Oblique', '-BoldOblique'];
  expect(faces.sources).toEqual(
    ['-ExtraLight', '', '-Bold', ...slanted, ...slanted].map((name) => `DejaVuSans${name}.ttf`),
  );
  const families = [
    'sans-serif',
    'serif',
    'monospace',
    'dejavu serif',
    'DejaVu Sans Condensed',
    'BitmapTextInvariant',
  ];
  expect(await sourcesOf({ families })).toEqual({
    sources: ['Sans', 'Serif', 'SansMono', 'Serif', 'SansCondensed', 'SansMono'].map(
      (name) => `DejaVu${name}.ttf`,
    ),
    notices: [],
  });
  await expect(sourcesOf({ families: 'Arial' })).rejects.toThrow('Install it or the free "Liberation Sans"');
});

test('weights are matched as in CSS, whatever the files are called', async () => {
  const files = { a: 'Black', b: 'Light', c: 'Medium', d: 'Bold' };
  install(
    Object.fromEntries(
      Object.entries(files).map(([name, face]) => [
        `deep/er/${name}.OTF`,
        readFileSync(sourceCode(`OTF/SourceCodePro-${face}.otf`)),
      ]),
    ),
  );
  const { sources, notices } = await sourcesOf({
    families: 'Source Code Pro',
    weights: [100, 350, 400, 501, 700, 701],
  });
  expect(sources.map((name) => files[name[0]])).toEqual([
    'Light',
    'Light',
    'Medium',
    'Bold',
    'Bold',
    'Black',
  ]);
  expect(notices).toContain('"Source Code Pro" has no face of weight 400, so its weight 500 is used.');
});

test("the spec's fonts come before the bundled, and the bundled before the system's", async () => {
  install({ 'installed.ttf': readFileSync(dejavu('Serif')) });
  const families = ['DejaVu Sans', 'DejaVu Serif'];
  const { sources } = await sourcesOf({ families }, { 'DejaVu Sans': dejavu('SansMono') });
  expect(sources).toEqual(['DejaVuSansMono.ttf', 'DejaVuSerif.ttf']);
});

test('a declared family is found in any case, with its accents composed or not', async () => {
  const { sources } = await sourcesOf({ families: 'CAFE\u0301' }, { Café: dejavu('Serif') });
  expect(sources).toEqual(['DejaVuSerif.ttf']);
});

test('packed system fonts are found, past broken files and looping links, and near names are suggested', async () => {
  const project = install({
    'a-broken.ttf': 'not a font',
    'stripes.bdf': bdfOf({ size: 12 }),
    'web.woff2': readFileSync(roboto('latin-400-normal.woff2')),
  });
  symlinkSync(project.path(), project.path('loop'), 'junction');
  expect((await sourcesOf({ families: ['Stripes', 'Roboto'] })).sources).toEqual([
    'stripes.bdf',
    'web.woff2',
  ]);
  await expect(sourcesOf({ families: 'Robotto' })).rejects.toThrow(
    /Unknown font family "Robotto".* Did you mean "Roboto"\?/,
  );
  await expect(sourcesOf({ fallbacks: 'Nonesuch' })).rejects.toThrow('Unknown font family "Nonesuch"');
});

const LIBERATION = ['liberation', 'liberation2']
  .map((name) => `/usr/share/fonts/truetype/${name}`)
  .find(existsSync);

test.runIf(needs('the Liberation fonts', LIBERATION))(
  'four families fall back to Liberation fonts',
  async () => {
    vi.stubEnv('BITMAPTEXT_FONT_PATH', LIBERATION);
    const families = ['Arial', 'Helvetica', 'Times New Roman', 'Courier New'];
    const { sources, notices } = await sourcesOf({ families, styles: 'italic', weights: 'bold' });
    expect(sources).toEqual(
      ['Sans', 'Sans', 'Serif', 'Mono'].map((name) => `Liberation${name}-BoldItalic.ttf`),
    );
    expect(notices).toHaveLength(4);
    expect(notices[0]).toBe(
      '"Arial" is not installed, so "Liberation Sans", which has the same widths, is used.',
    );
  },
);

test.each([
  ['linux', { XDG_DATA_DIRS: '/opt/share' }, /^.home.\.fonts,.*,.opt.share.fonts,.*.usr.share.fonts$/],
  ['darwin', {}, /^.home.Library.Fonts,.*\/System\/Library\/Fonts$/],
  ['win32', { WINDIR: 'D:' }, /^.home.AppData.*Fonts,D:.Fonts$/],
])("on %s the user's folders come before the system's", (platform, env, folders) => {
  expect(systemFontFolders(platform, env, '/home').join()).toMatch(folders);
});
