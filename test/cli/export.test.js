import { existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { decodeImage } from '../../dist/formats-node.js';
import { bdfOf } from '../support/font-files.js';
import { readRange } from '../support/glyph-ranges.js';
import { createProject, dejaVu } from '../support/project.js';
import { specWith } from '../support/specs.js';

const SANS = ['--font', 'DejaVu Sans', '--size', '16', '--characters', 'ascii'];

async function exported(project, ...args) {
  const { code, stdout, stderr } = await project.run('export', ...args);
  expect(code, stderr).toBe(0);
  return { paths: `${stdout}`.trim().split('\n'), stderr };
}

test('each font of a spec gets files of its own, the same as from its assets', async () => {
  const project = createProject({ 'spec.json': specWith({ weights: ['normal', 'bold'], density: [1, 2] }) });
  const { paths } = await exported(project, 'spec.json', '--format', 'bmfont-text', '--out', 'a');
  expect(paths.sort()).toEqual(
    ['12-2x', '12', 'bold-12-2x', 'bold-12'].map((name) => `a/DejaVu_Sans-${name}.fnt`),
  );
  await project.run('build', 'spec.json');
  await exported(project, 'font-assets', '--format', 'bmfont-text', '--out', 'b');
  expect(project.snapshot('b')).toEqual(project.snapshot('a'));
});

test('export and then import give the assets that a build gives', async () => {
  const project = createProject();
  const { paths } = await exported(project, ...SANS, '-f', 'bmfont-binary');
  await project.run('import', paths[0], '--out', 'back');
  await project.run('build', ...SANS);
  const fontFiles = (folder) => ({ ...project.snapshot(folder), 'manifest.js': '' });
  expect(fontFiles('back')).toEqual(fontFiles('font-assets'));
});

test('flags shape and colour the pages', async () => {
  const project = createProject();
  const pages = [
    '--page-size',
    '100',
    '--power-of-two',
    '--square',
    '--image',
    'tga',
    '--padding',
    '1',
    '--spacing',
    '2',
  ];
  const colors = ['--color', 'red', '--outline-color', '00f', '--shadow', '-2,2', '--shadow-color', 'lime'];
  await exported(project, ...SANS, '-f', 'bmfont-json', '--name', 'ui', ...pages, ...colors);
  const descriptor = JSON.parse(project.read('font-export/ui.json'));
  expect(descriptor.info).toMatchObject({ padding: [1, 1, 1, 1], spacing: [2, 2] });
  expect(descriptor.pages.length).toBeGreaterThan(1);
  expect(descriptor.pages[0]).toMatch(/\.tga$/);
  const { width, height, data } = decodeImage(project.read(`font-export/${descriptor.pages[0]}`), 'page');
  const used = new Set(
    Buffer.from(data)
      .toString('hex')
      .match(/.{8}/g)
      .filter((rgba) => !rgba.endsWith('00')),
  );
  expect([width, height, ...[...used].sort()]).toEqual([64, 64, '0000ffff', '00ff00ff', 'ff0000ff']);
});

test('--bits bakes as many levels as it holds, and a flag without effect is noted', async () => {
  const project = createProject();
  const { paths, stderr } = await exported(project, ...SANS, '-f', 'c', '--bits', '4', '--padding', '1');
  expect(stderr).toContain('--padding has no effect on --format c');
  expect(new Set(`${project.read(paths[0])}`.match(/(?<=0x)[\da-f](?=[\da-f],)/g)).size).toBe(16);
});

describe('pbf', () => {
  const FONTS = {
    'fonts/a.ttf': dejaVu('DejaVuSerif'),
    'fonts/b/c.ttf': dejaVu('DejaVuSerif-Bold'),
    'fonts/notes.txt': '',
  };
  const rangeOf = (project, stack, range = '0-255') =>
    readRange(project.read(`font-export/${stack}/${range}.pbf`));

  test('a folder gives a stack for each face, with every range of 256', async () => {
    const project = createProject(FONTS);
    const { paths } = await exported(project, 'fonts', '-f', 'pbf');
    expect(paths).toEqual(['font-export/DejaVu Serif', 'font-export/DejaVu Serif Bold']);
    expect(rangeOf(project, 'DejaVu Serif', '40960-41215')).toEqual({
      name: 'DejaVu Serif',
      range: '40960-41215',
      glyphs: [],
    });
    const [plain, bold] = ['DejaVu Serif', 'DejaVu Serif Bold'].map((stack) =>
      rangeOf(project, stack, '1024-1279').glyphs.find(({ id }) => id === 0x416),
    );
    expect(bold.advance).toBeGreaterThan(plain.advance);
    expect(plain.bitmap).toHaveLength((plain.width + 6) * (plain.height + 6));
  });

  test("a web font's subsets make one stack", async () => {
    const { resolve } = createRequire(import.meta.url);
    const files = ['latin', 'cyrillic'].map((subset) =>
      resolve(`@fontsource/roboto/files/roboto-${subset}-400-normal.woff2`),
    );
    const project = createProject();
    expect((await exported(project, '--font', ...files, '-f', 'pbf')).paths).toHaveLength(1);
    for (const range of ['0-255', '1024-1279'])
      expect(rangeOf(project, 'Roboto Regular', range).glyphs.length).toBeGreaterThan(90);
  });

  test('a combined stack takes each character from the first font that has it', async () => {
    const project = createProject();
    const flags = ['--font', 'DejaVu Serif', 'DejaVu Sans', '--characters', 'text:Aא', '-f', 'pbf'];
    await exported(project, ...flags);
    await exported(project, ...flags, '--combine');
    const glyphsOf = (stack, range) => rangeOf(project, stack, range).glyphs;
    expect(glyphsOf('DejaVu Serif', '1280-1535')).toEqual([]);
    expect(glyphsOf('DejaVu Sans', '1280-1535')).toHaveLength(1);
    expect(glyphsOf('DejaVu Serif,DejaVu Sans')).toEqual(glyphsOf('DejaVu Serif'));
    expect(glyphsOf('DejaVu Serif,DejaVu Sans', '1280-1535')).toEqual(glyphsOf('DejaVu Sans', '1280-1535'));
  });

  test("a spec's sizes all become the one that maps take, and ranges that exist stay until --overwrite", async () => {
    const project = createProject({
      'spec.json': specWith({ sizes: [10, 12], weights: ['bold'], characters: 'ascii' }),
    });
    const [first, second] = ['0-255', '256-511'].map((range) => `font-export/DejaVu Sans Bold/${range}.pbf`);
    await exported(project, 'spec.json', '-f', 'pbf');
    const original = project.read(first);
    expect(readRange(original).glyphs.find(({ id }) => id === 72).height).toBe(18);
    project.write(first, 'mine');
    rmSync(project.path(second));
    expect((await exported(project, 'spec.json', '-f', 'pbf')).stderr).toContain(
      'Skipped 255 existing ranges',
    );
    expect([`${project.read(first)}`, existsSync(project.path(second))]).toEqual(['mine', true]);
    await exported(project, 'spec.json', '-f', 'pbf', '--overwrite');
    expect(project.read(first)).toEqual(original);
  });

  test('a hostile name stays text, and inside the folder', async () => {
    const project = createProject();
    const name = '../"<&*/';
    const { paths } = await exported(
      project,
      '--font',
      'DejaVu Sans',
      '--characters',
      'ascii',
      '-f',
      'pbf',
      '--name',
      name,
    );
    expect(project.list('.')).toEqual(['font-export']);
    expect(readRange(project.read(`${paths[0]}/0-255.pbf`)).name).toBe(name);
  });
});

test.each([
  [SANS, 2, /required option '-f, --format/],
  [[...SANS, '-f', 'bmfont'], 2, /Allowed choices are bmfont-text/],
  [['-f', 'c'], 2, /Give a spec, or --font and --size/],
  [[...SANS, '-f', 'c', '--sdf'], 2, /cannot hold distance fields/],
  [[...SANS, '-f', 'sheet', '--page-size', '0'], 2, /--page-size/],
  [[...SANS, '--size', '17', '-f', 'c', '--name', 'one'], 2, /--name is for one font, and there are 2/],
  [[...SANS, '-f', 'bmfont-xml', '--page-size', '8'], 1, /raise the page size/],
  [['--font', 'DejaVu Snas', '--size', '9', '-f', 'c'], 1, /DejaVu Snas/],
  [['hero.fnt', '-f', 'c'], 2, /is a BMFont; "bitmaptext import" it/],
  [['--font', 'serif', '--size', '9', '--characters', 'жук', '-f', 'tigr'], 1, /none of the font's letters/],
  [['.', '-f', 'pbf'], 1, /has no font files/],
])('export %j exits with %i and writes nothing', async (args, code, message) => {
  const project = createProject();
  expect(await project.run('export', ...args)).toMatchObject({
    code,
    stderr: expect.stringMatching(message),
  });
  expect(project.list('.')).toEqual([]);
});

test('a bitmap font needs no --size, and --name may have the extension', async () => {
  const project = createProject({ 'tiny.bdf': bdfOf() });
  await exported(project, 'tiny.bdf', '-f', 'c', '--name', 'tiny.h');
  expect(project.list('font-export')).toEqual(['tiny.h']);
});
