/** Building into a folder that has been built into before. */
import { cpSync, existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseAssetFile } from '../../src/font/asset-file.ts';
import { decodeFont } from '../../src/font/font-decoder.ts';
import { writeManifest } from '../../src/font/manifest.ts';
import { createProject, dejaVu, idOf } from '../support/project.js';
import { specWith } from '../support/specs.js';

const MINE = idOf('Mine', 12);
const spec = (fields) => ({
  fonts: { Mine: 'mine.ttf' },
  fontSets: [
    ...specWith({ families: 'Mine', characters: { file: 'ui.txt' }, ...fields }).fontSets,
    ...specWith({ characters: { text: 'a' } }).fontSets,
  ],
});
const newProject = (fields) =>
  createProject({ 'fonts.json': spec(fields), 'mine.ttf': dejaVu('DejaVuSerif'), 'ui.txt': 'Play' });

async function builtProject(...flags) {
  const project = newProject();
  project.build = (...more) => project.run('build', 'fonts.json', ...more);
  expect((await project.build(...flags)).code).toBe(0);
  return project;
}

const flipByte = (name) => (project) => {
  const bytes = project.read(`font-assets/${name}`);
  bytes[bytes.length - 20] ^= 1;
  project.write(`font-assets/${name}`, bytes);
};

test('a second build touches no file, also in a copy of the project', async () => {
  const project = await builtProject();
  const stamps = () => project.list().map((name) => statSync(project.path('font-assets', name)).ctimeMs);
  const before = stamps();
  project.write('ui.txt', 'yalP\r\n');
  expect((await project.build()).stderr).toMatch(/Built 0 fonts .*, 2 unchanged/);
  expect(stamps()).toEqual(before);

  const copy = createProject();
  cpSync(project.path(), copy.path('moved'), { recursive: true });
  expect((await copy.start(['build', 'fonts.json', '--check', '--force'], { cwd: 'moved' }).ended).code).toBe(
    0,
  );
});

test.each([
  ['an option', (project) => project.write('fonts.json', spec({ kerning: false })), 'inputs have changed'],
  ['a text file', (project) => project.write('ui.txt', 'Quit'), 'inputs have changed'],
  ['a font file', (project) => project.write('mine.ttf', dejaVu('DejaVuSansMono')), 'inputs have changed'],
  ['a lost atlas', (project) => rmSync(project.path(`font-assets/atlas-${MINE}.js`)), 'is missing'],
  ['damaged metrics', flipByte(`metrics-${MINE}.js`), 'damaged'],
  ['a damaged image', flipByte(`atlas-${MINE}.png`), 'damaged'],
])(
  '%s fails --check, which writes nothing; a build then bakes that font alone',
  async (_, change, reason) => {
    const project = await builtProject('--images');
    change(project);
    const before = project.snapshot();
    const checked = await project.build('--check');
    expect(checked.stderr).toMatch(new RegExp(`^stale: ${MINE}: .*${reason}.*\nerror: .* 1 stale font`));
    expect(checked.code).toBe(1);
    expect(project.snapshot()).toEqual(before);

    expect((await project.build()).stderr).toMatch(/Built 1 font .*, 1 unchanged/);
    await project.build('--images', '--out', 'fresh');
    expect(project.snapshot()).toEqual(project.snapshot('fresh'));
  },
);

test('--check makes no folder', async () => {
  const project = newProject();
  expect((await project.run('build', 'fonts.json', '--check')).code).toBe(1);
  expect(existsSync(project.path('font-assets'))).toBe(false);
});

test('atlas pages that a font no longer has are removed', async () => {
  const project = newProject({ characters: 'all' });
  await project.run('build', 'fonts.json');
  expect(project.list().length).toBeGreaterThan(10);
  project.write('fonts.json', spec());
  await project.run('build', 'fonts.json');
  expect(project.list()).toHaveLength(5);
});

describe('--prune', () => {
  test('removes only built fonts that the manifest lists, and only files of the folder', async () => {
    const project = await builtProject('--module');
    const imported = { id: idOf('Imported', 8), files: ['metrics-imported.js'], source: 'hero.fnt' };
    const lying = {
      id: idOf('Lying', 8),
      files: ['../ui.txt', 'notes.txt', 'atlas-/../../ui.js'],
      source: '',
      inputs: '0',
    };
    project.write(
      'font-assets/manifest.js',
      writeManifest({ fonts: [...project.manifest(), imported, lying] }),
    );
    const strangers = ['metrics-imported.js', 'metrics-unlisted.js', 'notes.txt'];
    for (const name of strangers) project.write(`font-assets/${name}`, 'kept');
    project.write('fonts.json', spec({ sizes: 13 }));

    await project.build();
    expect(project.manifest()).toHaveLength(5);
    expect((await project.build('--check')).code).toBe(0);
    expect((await project.build('--check', '--prune')).stderr).toContain(
      `${MINE}: the spec no longer names it`,
    );

    expect((await project.build('--prune')).stderr).toContain('2 pruned');
    const ids = [idOf('DejaVu Sans', 12), idOf('Mine', 13)];
    const own = ids.flatMap((id) => [`atlas-${id}.js`, `metrics-${id}.js`]);
    expect(project.list()).toEqual([...own, ...strangers, 'manifest.js'].sort());
    expect(project.manifest().map(({ id }) => id)).toEqual([...ids, imported.id].sort());
    expect(existsSync(project.path('ui.txt'))).toBe(true);
  });

  test('removes nothing when a font fails', async () => {
    const project = await builtProject();
    const before = project.snapshot();
    project.write('fonts.json', spec({ families: 'Mien' }));
    expect((await project.build('--prune')).code).toBe(1);
    expect(project.snapshot()).toEqual(before);
  });
});

describe('the manifest', () => {
  test('is made again when damaged, with the fonts of other builds', async () => {
    const project = await builtProject();
    await project.run('build', '--font', 'serif', '--size', '9', '--characters', 'U+41');
    const ids = project.manifest().map(({ id }) => id);
    flipByte('manifest.js')(project);
    expect(await project.build()).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('listed afresh'),
    });
    expect(project.manifest().map(({ id }) => id)).toEqual(ids);
  });

  test("is not written over when it is somebody else's file", async () => {
    const project = newProject();
    project.write('font-assets/manifest.js', 'export const name = "My app";');
    expect((await project.run('build', 'fonts.json')).stderr).toContain('choose another folder');
    expect(project.snapshot()).toEqual({ 'manifest.js': 'export const name = "My app";' });
  });

  test('lists the fonts of builds that run at the same time', async () => {
    const project = createProject();
    const sizes = [9, 10, 11, 12];
    await Promise.all(
      sizes.map((size) =>
        project.run('build', '--font', 'serif', '--size', `${size}`, '--characters', 'U+41'),
      ),
    );
    expect(project.manifest()).toHaveLength(sizes.length);
  });
});

test.each(['SIGINT', 'SIGKILL'])(
  'after %s every font still loads, and the next build finishes',
  async (signal) => {
    const many = (fields) => specWith({ sizes: [[10, 49.5, 0.5]], characters: 'ascii', ...fields });
    const project = createProject({ 'old.json': many(), 'new.json': many({ antialias: 'gray' }) });
    await project.run('build', 'old.json');
    const build = project.start(['build', 'new.json']);
    await build.said(/\[\d+\/80\]/);
    build.child.kill(signal);
    expect((await build.ended).signal).toBe(signal);

    const fonts = project.manifest();
    expect(fonts).toHaveLength(80);
    for (const { files } of fonts) {
      const [metrics, ...atlases] = files.map(
        (name) => parseAssetFile(project.read(`font-assets/${name}`).toString())[2],
      );
      expect(decodeFont({ metrics, atlases }).glyphs.length).toBeGreaterThan(94);
    }
    project.write(`font-assets/.bitmaptext-${build.child.pid}-0-9.tmp`, 'half');
    await project.run('build', 'new.json');
    await project.run('build', 'new.json', '--out', 'fresh');
    expect(project.snapshot()).toEqual(project.snapshot('fresh'));
  },
);

test('--watch follows the spec and the files that it names, and outlives a mistake', async () => {
  const project = newProject();
  const watch = project.start(['build', 'fonts.json', '--watch']);
  const next = () => watch.said(/[\s\S]*?Watching for changes/);
  expect(await next()).toContain('Built 2 fonts');

  project.write('ui.txt', 'Quit');
  expect(await next()).toMatch(/ui\.txt changed[\s\S]*Built 1 font /);
  project.write('draft', dejaVu('DejaVuSansMono'));
  renameSync(project.path('draft'), project.path('mine.ttf'));
  expect(await next()).toMatch(/mine\.ttf changed[\s\S]*Built 1 font /);
  project.write('fonts.json', '{ "fontSets": ');
  expect(await next()).toContain('Syntax error');
  project.write('fonts.json', spec({ characters: { file: 'later.txt' } }));
  expect(await next()).toContain('later.txt: there is no such file');
  project.write('later.txt', 'Now');
  expect(await next()).toContain('Built 1 font ');

  watch.child.kill('SIGTERM');
  await watch.ended;
  expect((await project.run('build', 'fonts.json', '--check')).code).toBe(0);
});

test('assets that Git checked out with CR LF are up to date', async () => {
  const project = await builtProject('--module');
  for (const [name, text] of Object.entries(project.snapshot()))
    project.write(`font-assets/${name}`, text.replaceAll('\n', '\r\n'));
  expect((await project.build('--check')).code).toBe(0);
});

test("a newer release's manifest is left as it is", async () => {
  const project = await builtProject();
  const manifest = project.read('font-assets/manifest.js').toString();
  project.write('font-assets/manifest.js', manifest.replace('"version":1', '"version":99'));
  const before = project.snapshot();
  const { code, stderr } = await project.build();
  expect([code, stderr]).toEqual([1, expect.stringContaining('upgrade bitmaptext')]);
  expect(project.snapshot()).toEqual(before);
});

test("a family that differs only in case from the folder's fails, unless --prune replaces that one", async () => {
  const project = createProject();
  const build = (family, ...flags) => project.run('build', '--font', family, '--size', '12', ...flags);
  const ids = () => project.manifest().map(({ id }) => id);
  await build('dejavu sans');
  const { code, stderr } = await build('DejaVu Sans');
  expect([code, stderr, ids()]).toEqual([1, expect.stringContaining('--prune'), [idOf('dejavu sans', 12)]]);
  await build('DejaVu Sans', '--prune');
  expect([ids(), project.list().length]).toEqual([[idOf('DejaVu Sans', 12)], 3]);
});
