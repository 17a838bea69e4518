import { rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { dejavu } from '../support/baking.js';
import { bdfOf, collectionOf, inter } from '../support/font-files.js';
import { createProject, dejaVu, idOf } from '../support/project.js';
import { specWith } from '../support/specs.js';

const inspect = async (project, ...args) =>
  JSON.parse((await project.run('inspect', ...args, '--json')).stdout);

test('a font file: its wrappers, faces, axes, characters and features', async () => {
  const project = createProject({
    'two.ttc': collectionOf([dejavu('Serif'), dejavu('SansMono-BoldOblique')]),
    'a.bdf.gz': gzipSync(bdfOf({ codes: [0x41, 0x42, 0x416] })),
  });
  expect(await inspect(project, inter('wght-normal'))).toMatchObject({
    format: 'ttf',
    wrappers: ['woff2'],
    faces: [
      {
        family: 'Inter',
        axes: [{ tag: 'wght', min: 100, max: 900 }],
        features: expect.arrayContaining(['tnum']),
      },
    ],
  });
  expect((await inspect(project, 'two.ttc')).faces).toMatchObject([
    { index: 0, family: 'DejaVu Serif', style: 'normal', weight: 400, hasKerning: true },
    { index: 1, family: 'DejaVu Sans Mono', style: 'oblique', weight: 700, hasKerning: false },
  ]);
  expect((await inspect(project, 'a.bdf.gz')).faces).toMatchObject([
    {
      pixelSizes: [8],
      characterCount: 3,
      ranges: ['U+0041-0042', 'U+0416'],
      scripts: { latin: 2, cyrillic: 1 },
    },
  ]);
  const text = (await project.run('inspect', 'a.bdf.gz')).stdout.toString();
  expect(text).toMatch(
    /^a\.bdf\.gz: bdf in gzip, .* 1 face\n\nFace 0: Stripes.*characters +3 \(latin 2, cyrillic 1\)/s,
  );
});

test('an asset folder: its fonts, and each file that would not load', async () => {
  const project = createProject({
    'fonts.json': specWith({ sizes: [9, 12, 16], characters: { text: 'AV' }, antialias: 'gray' }),
  });
  await project.run('build', 'fonts.json');
  const [small, middle, large] = [9, 12, 16].map((size) => idOf('DejaVu Sans', size));
  const sound = await project.run('inspect', 'font-assets');
  expect(sound.stdout.toString()).toMatch(
    /^font-assets: 3 fonts.*\nDejaVu Sans +normal +normal +9 +1 +2 +gray .*DejaVuSans\.ttf\n.* 12 .* 16 /s,
  );
  expect(sound.code).toBe(0);
  expect(await inspect(project, `font-assets/atlas-${large}.js`)).toMatchObject({
    fonts: [{ id: large, size: 16, ranges: ['U+0041', 'U+0056'], hasKerning: true, line: { ascent: 15 } }],
    problems: [],
  });

  rmSync(project.path(`font-assets/atlas-${small}.js`));
  project.write(`font-assets/metrics-${middle}.js`, '<html>');
  const { code, stdout, stderr } = await project.run('inspect', 'font-assets', '--json');
  expect(JSON.parse(stdout).fonts.map(({ id }) => id)).toEqual([large]);
  expect(stderr).toContain(`atlas-${small}.js: there is no such file`);
  expect(stderr).toContain(`metrics-${middle}.js: it is an HTML page`);
  expect(code).toBe(1);

  project.write('font-assets/manifest.js', '');
  expect(await inspect(project, 'font-assets')).toMatchObject({
    fonts: [{ id: large }],
    problems: expect.arrayContaining([expect.stringContaining('manifest.js: it is damaged')]),
  });
});

test('--families lists the bundled families, then the installed ones', async () => {
  const project = createProject({ 'fonts/a.bdf': bdfOf() });
  const env = { BITMAPTEXT_FONT_PATH: project.path('fonts') };
  const { stdout } = await project.start(['inspect', '--families'], { env }).ended;
  expect(stdout.toString()).toMatch(/^(DejaVu .*\n)+Stripes\n$/);
});

test.each([
  [['absent.ttf'], 1, 'Cannot read absent.ttf: there is no such file'],
  [['cut.ttf'], 1, 'Cannot read the font cut.ttf: it is cut short'],
  [['.'], 1, '. holds no font assets'],
  [[], 2, 'Give a path'],
])('inspect %j exits with %i', async (args, code, message) => {
  const project = createProject({ 'cut.ttf': dejaVu('DejaVuSerif').subarray(0, 9000) });
  const result = await project.run('inspect', ...args);
  expect(result.stderr).toContain(message);
  expect([result.code, result.stdout.length]).toEqual([code, 0]);
});
