import { readdirSync } from 'node:fs';
import { BitmapText, Canvas, FontProperties } from 'bitmaptext/node';
import { afterEach, expect, test } from 'vitest';
import { decodePng } from '../../src/formats/images/png-reader.ts';
import { createProject, dejaVu } from '../support/project.js';

afterEach(() => BitmapText.unloadAllFonts());

const specOf = (set) => ({
  fonts: { Mine: 'a.ttf' },
  fontSets: [{ families: 'Mine', sizes: 'any', ...set }],
});
const projectOf = (set) => createProject({ 'fonts.json': specOf(set), 'a.ttf': dejaVu('DejaVuSerif') });

test('--size any gives the bytes of a spec, with every rasterizer, and with no browser started', async () => {
  const project = createProject({ 'fonts.json': { fontSets: [{ families: 'serif', sizes: 'any' }] } });
  await project.run('build', 'fonts.json', '--images');
  expect(project.list()).toHaveLength(3);
  for (const rasterizer of ['portable', 'browser']) {
    const args = ['build', '--font', 'serif', '--size', 'any', '--rasterizer', rasterizer, '-o', rasterizer];
    await project.start(args, { env: { PATH: '' } }).ended;
    expect(project.snapshot(rasterizer)).toEqual(project.snapshot());
  }
});

test('--check, --prune and --module know scalable fonts', async () => {
  const project = projectOf({ weights: [400, 700] });
  const check = async (...flags) => (await project.run('build', 'fonts.json', '--check', ...flags)).code;
  await project.run('build', 'fonts.json', '--module');
  expect(await check('--force')).toBe(0);
  const modules = readdirSync(project.path('font-assets')).filter((name) => name.startsWith('font-'));
  expect(modules).toHaveLength(2);

  project.write('fonts.json', specOf({ weights: 'normal' }));
  expect([await check(), await check('--prune', '--module')]).toEqual([0, 1]);
  await project.run('build', 'fonts.json', '--prune', '--module');
  expect(project.list().filter((name) => name.includes('700'))).toEqual([]);

  project.write('a.ttf', dejaVu('DejaVuSans'));
  expect(await check()).toBe(1);
});

test('--watch builds a scalable font again when its file changes', async () => {
  const project = projectOf();
  const watch = project.start(['build', 'fonts.json', '--watch']);
  await watch.said(/Watching/);
  const before = project.manifest()[0].outputs;
  project.write('a.ttf', dejaVu('DejaVuSans'));
  await watch.said(/Built 1 font.*\n(.*\n)*Watching/);
  expect(project.manifest()[0].outputs).not.toBe(before);
});

test('inspect shows a scalable font as of any size and density', async () => {
  const project = projectOf({ sizes: [12, 'any'], outline: 1 });
  await project.run('build', 'fonts.json');
  const { fonts } = JSON.parse((await project.run('inspect', 'font-assets', '--json')).stdout);
  expect(fonts).toMatchObject([
    { size: 'any', density: 'any', unitsPerEm: 2048, pixels: 'gray', hasOutline: true, hasKerning: true },
    { size: 12, density: 1, pixels: 'one-bit' },
  ]);
  expect(`${(await project.run('inspect', 'font-assets')).stdout}`).toMatch(/Mine +normal +400 +any +any/);
});

test.each([
  ['--scalable --size 23.5 --density 1.1', 23.5, 1.1],
  ['--size any', 16, 1],
])('render %s gives the pixels of the built font, with none cut off', async (flags, size, density) => {
  const project = createProject();
  const face = ['--font', 'DejaVu Serif', '--style', 'italic'];
  await project.run('build', ...face, '--size', 'any');
  const picture = decodePng(
    (await project.run('render', 'jolf', '-o', '-', ...face, ...flags.split(' '))).stdout,
  );

  BitmapText.configure({ fontDirectory: project.path('font-assets') });
  const font = new FontProperties(density, 'DejaVu Serif', 'italic', 'normal', size);
  await BitmapText.loadFont(font);
  const ctx = new Canvas(200, 100).getContext('2d');
  BitmapText.drawTextFromAtlas(ctx, 'jolf', 20, 60, font);
  const inkIn = ({ data }) => [...data.filter((value, at) => at % 4 === 3 && value)];
  expect(inkIn(picture)).toEqual(inkIn(ctx.getImageData(0, 0, 200, 100)));
  expect(inkIn(picture).length).toBeGreaterThan(50);
});

test('a key of one size is wrong usage with --size any', async () => {
  const { code, stderr } = await createProject().run(
    'build',
    '--font',
    'serif',
    '--size',
    'any',
    '--hinting',
    'auto',
  );
  expect([code, stderr]).toEqual([2, expect.stringMatching(/--hinting: .*scalable font/)]);
});
