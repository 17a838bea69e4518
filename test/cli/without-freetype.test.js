/** The package as `npm install --omit=optional` leaves it. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { ROOT } from '../support/server.js';

function installWithoutOptional() {
  const project = createProject();
  const home = project.path('node_modules/bitmaptext');
  // Copied, since Node would look for FreeType beside a link's target.
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(home, name), { recursive: true });
  for (const name of Object.keys(JSON.parse(readFileSync(join(ROOT, 'package.json'))).dependencies)) {
    mkdirSync(dirname(project.path('node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), project.path('node_modules', name), 'junction');
  }
  const run = (line) =>
    spawnSync(process.execPath, [join(home, 'dist/cli.js'), ...line.split(' ')], {
      cwd: project.path(),
      env: { ...process.env, NODE_PATH: '' },
      encoding: 'utf8',
    });
  return { project, run };
}

test.each(['--size any', '--size 12 20 --rasterizer portable'])(
  'build %s gives the usual bytes',
  async (flags) => {
    const { project, run } = installWithoutOptional();
    const line = `build --font serif ${flags}`;
    expect(run(line).status).toBe(0);
    await project.run(...line.split(' '), '-o', 'usual');
    expect(project.snapshot()).toEqual(project.snapshot('usual'));
  },
);

test('a hinted build fails with advice, and writes only the scalable font', () => {
  const { project, run } = installWithoutOptional();
  const { status, stderr } = run('build --font serif --size 12 any');
  expect(stderr).toMatch(/FreeType, which is not installed.*@julusian\/freetype2.*--rasterizer portable/);
  expect([status, project.manifest().map(({ id }) => id.slice(-8))]).toEqual([1, ['size-0-0']]);
});

test('render says that it draws unhinted, and fails where hints are asked for', async () => {
  const { project, run } = installWithoutOptional();
  expect(run('render Hi -o a.png')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('drawn unhinted'),
  });
  await project.run('render', 'Hi', '-o', 'b.png', '--rasterizer', 'portable');
  expect(project.read('a.png')).toEqual(project.read('b.png'));
  for (const flags of ['--hinting auto', '--rasterizer freetype']) {
    expect(run(`render Hi -o c.png ${flags}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('FreeType'),
    });
  }
  expect(run('inspect node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf').status).toBe(0);
});
