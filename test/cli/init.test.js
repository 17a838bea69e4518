import { describe, expect, test } from 'vitest';
import { createApp, run } from '../support/app.js';
import { bdfOf } from '../support/font-files.js';
import { dejaVu } from '../support/project.js';

async function init(project) {
  const { code, stdout, stderr } = await project.run('init');
  expect(code, stderr).toBe(0);
  return { said: stdout.toString(), stderr, spec: JSON.parse(project.read('fonts.json')) };
}

test("init takes the project's font packages and folders, and its lines run", async () => {
  const project = createApp(
    {
      'package.json': { dependencies: { '@fontsource-variable/inter': '*', '@fontsource/gone': '*' } },
      'public/fonts/serif.ttf': dejaVu('DejaVuSerif'),
      'assets/fonts/stripes.bdf': bdfOf(),
    },
    ['@fontsource-variable/inter'],
  );
  const { said, stderr, spec } = await init(project);
  expect(spec.fonts).toEqual({
    'Inter Variable': '@fontsource-variable/inter',
    'DejaVu Serif': 'public/fonts/',
    Stripes: 'assets/fonts/',
  });
  expect(spec.fontSets).toEqual([
    { families: ['Inter Variable'], weights: [400, 700], sizes: 'any' },
    { families: ['DejaVu Serif'], weights: [400], sizes: 'any' },
    { families: ['Stripes'], weights: [400], sizes: [8] },
  ]);
  expect(stderr).toContain('@fontsource/gone is left out');

  const [command, script] = said.match(/(?:^ {2}.*\n+)+/gm);
  expect((await project.run(...command.trim().split(' ').slice(2))).code).toBe(0);
  project.write('hello.mjs', script);
  await run(process.execPath, ['hello.mjs'], { cwd: project.path() });
  expect(project.read('hello.png').length).toBeGreaterThan(500);
});

test('init overwrites nothing, and prints lines for the spec that is there', async () => {
  const text = '{ "fontSets": [{ "families": ["It\'s </script>"], "sizes": [11] }] }';
  const project = createApp({ 'fonts.json': text });
  const { said } = await init(project);
  expect(project.read('fonts.json').toString()).toBe(text);
  expect(said).toContain('left as it is');
  expect(said).toContain(String.raw`'It\'s \x3c/script>', 'normal', 'normal', 11)`);
});

describe.each([
  [{ 'vite.config.ts': '' }, /In vite.config.ts.*virtual:bitmaptext/s],
  [{ 'package.json': { type: 'module', devDependencies: { vite: '8' } } }, /Create vite.config.js:/],
  [{ 'package.json': '\ufeff{ "dependencies": { "vite": "8" } }' }, /Create vite.config.mjs:/],
  [{ 'package.json': { devDependencies: { webpack: '5' } } }, /--module.*font-assets\/index.mjs/s],
  [{ 'index.html': '' }, /<script src=/],
])('in a project with %j', (files, lines) => {
  test('init prints the lines that suit it', async () => {
    const project = createApp(files);
    const before = project.list('.');
    const { said, spec } = await init(project);
    expect(said).toMatch(lines);
    expect(spec.fontSets[0].families).toEqual(['DejaVu Sans']);
    expect(project.list('.')).toEqual([...before, 'fonts.json'].sort());
  });
});
