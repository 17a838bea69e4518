// `require`, Jest and server-side rendering.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bin, createApp, run } from '../support/app.js';
import { ROOT } from '../support/server.js';

const { exports, dependencies, optionalDependencies } = JSON.parse(
  readFileSync(join(ROOT, 'package.json'), 'utf8'),
);
const ENTRIES = Object.keys(exports).flatMap((path) =>
  exports[path].require ? `bitmaptext${path.slice(1)}` : [],
);
const SPEC = { fontSets: [{ families: ['serif'], sizes: ['any', 12], characters: 'ascii' }] };
/** Before 20.19, Node could not require an ES module. */
const NODES = { 'this Node': [], 'an older Node': ['--no-experimental-require-module'] };

test.each(Object.keys(NODES))(
  'in %s, each entry is one module, imported or required, and touches no DOM',
  async (node) => {
    const project = createApp({
      'fonts.json': SPEC,
      'app.cjs': `
      const assert = require('node:assert');
      const touched = [];
      for (const name of ['window', 'document', 'OffscreenCanvas', 'CanvasRenderingContext2D', 'location'])
        Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
      (async () => {
        for (const name of ${JSON.stringify(ENTRIES)}) {
          const [imported, required] = [await import(name), require(name)];
          assert.ok(Object.keys(imported).length, name);
          for (const key of Object.keys(imported)) assert.equal(required[key], imported[key], name + ' ' + key);
        }
        assert.deepEqual(touched, []);
        await require('bitmaptext/builder').buildFonts('fonts.json', { outDirectory: 'font-assets' });
        const { BitmapText, FontProperties } = require('bitmaptext');
        const font = new FontProperties(1, 'serif', 'normal', 'normal', 12);
        await BitmapText.loadFont(font);
        console.log((await import('bitmaptext/layout')).layoutText('one two', font, { maxWidth: 30 }).lines.length);
      })();`,
    });
    const { stdout } = await run(process.execPath, [...NODES[node], 'app.cjs'], { cwd: project.path() });
    expect(stdout).toBe('2\n');
  },
);

const jestTest = (environment, png) => `
  /** @jest-environment ${environment} */
  const { BitmapText, FontProperties } = require('bitmaptext');
  const { layoutText } = require('bitmaptext/layout');
  const { Canvas, useFontFile } = require('bitmaptext/node');
  const serif = (size, family = 'serif') => new FontProperties(1, family, 'normal', 'normal', size);
  function pictureOf(font) {
    const canvas = new Canvas(60, 30);
    expect(BitmapText.drawTextFromAtlas(canvas.getContext('2d'), 'Jest', 2, 25, font).status.code).toBe(0);
    return Buffer.from(canvas.toBuffer('image/png')).toString('base64');
  }

  test('built fonts', async () => {
    await BitmapText.loadFonts([serif(12), serif(20)]);
    expect(layoutText('one two', serif(12), { maxWidth: 30 }).lines).toHaveLength(2);
    expect(pictureOf(serif(20))).toBe('${png}');
  });
  test('font files', async () => {
    const file = require.resolve('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf');
    await useFontFile(file, { family: 'Hinted' });
    await BitmapText.loadFont(serif(12));
    expect(pictureOf(serif(12, 'Hinted'))).toBe(pictureOf(serif(12)));
    await require('bitmaptext/font-face').addFontFace('Shaped', require.resolve('@fontsource/inter/files/inter-latin-400-normal.woff2'));
    pictureOf(serif(20, 'Shaped'));
  });
  test('the drop-in', async () => {
    await BitmapText.loadFont(serif(20));
    const ctx = new Canvas(60, 30).getContext('2d');
    ctx.font = '20px serif';
    expect(require('bitmaptext/canvas').measureText(ctx, 'Jest').width).toBe(BitmapText.measureText('Jest', serif(20)).metrics.width);
  });
  test('building and exporting', async () => {
    const { buildFonts } = require('bitmaptext/builder');
    const { exportFont, readAssets } = require('bitmaptext/formats');
    const fontSets = [{ families: ['Inter'], sizes: [12], characters: 'cyrillic' }];
    const { fonts, files } = await buildFonts({ fonts: { Inter: '@fontsource/inter' }, fontSets });
    expect(fonts[0].source).toContain('inter-cyrillic-400');
    expect([typeof exportFont, typeof readAssets, Object.keys(files).length]).toEqual(['function', 'function', 3]);
  });`;

test('Jest needs no configuration, in its node and jsdom environments', async () => {
  const others = [
    'jest-environment-jsdom',
    '@fontsource/inter',
    ...Object.keys({ ...dependencies, ...optionalDependencies }),
  ];
  const project = createApp(
    {
      'package.json': {},
      'fonts.json': SPEC,
      'draw.mjs': `
        import { BitmapText, Canvas, FontProperties } from 'bitmaptext/node';
        const font = new FontProperties(1, 'serif', 'normal', 'normal', 20);
        await BitmapText.loadFont(font);
        const canvas = new Canvas(60, 30);
        BitmapText.drawTextFromAtlas(canvas.getContext('2d'), 'Jest', 2, 25, font);
        process.stdout.write(Buffer.from(canvas.toBuffer('image/png')).toString('base64'));`,
    },
    others,
  );
  // Jest would run Babel over a linked package, which it spares an installed one.
  rmSync(project.path('node_modules/bitmaptext'));
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), project.path('node_modules/bitmaptext', name), { recursive: true });
  await project.run('build', 'fonts.json');
  const { stdout: png } = await run(process.execPath, ['draw.mjs'], { cwd: project.path() });
  for (const environment of ['node', 'jsdom'])
    project.write(`${environment}.test.js`, jestTest(environment, png));
  const { stderr } = await run(bin('jest'), ['--runInBand', '--testTimeout=120000'], { cwd: project.path() });
  expect(stderr).toMatch(/Tests: +8 passed, 8 total/);
});
