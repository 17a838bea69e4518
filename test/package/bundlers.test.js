// The package as users' tools see it.
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { publint } from 'publint';
import * as vite from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { bin, createApp, run, runWebpack } from '../support/app.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { inter } from '../support/font-files.js';
import { createProject, dejaVu } from '../support/project.js';
import { ROOT, serve } from '../support/server.js';

const APP = `
  import { BitmapText, FontProperties } from 'bitmaptext';
  import { layoutText } from 'bitmaptext/layout';
  import { loadBMFont } from 'bitmaptext/formats';
  import data from './font-assets/font-density-1-0-serif-style-normal-weight-normal-size-16-0.mjs';
  const font = BitmapText.registerFont(data);
  console.log(font instanceof FontProperties, layoutText('one two', font, { maxWidth: 40 }).lines.length, typeof loadBMFont);`;

const BUNDLERS = {
  esbuild: (project) =>
    esbuild.build({
      entryPoints: [project.path('app.js')],
      bundle: true,
      outfile: project.path('out/app.js'),
      logLevel: 'silent',
    }),
  Vite: (project) =>
    vite.build({
      root: project.path(),
      configFile: false,
      logLevel: 'silent',
      build: {
        outDir: 'out',
        minify: false,
        rollupOptions: { input: project.path('app.js'), output: { entryFileNames: 'app.js' } },
      },
    }),
};

test.each(Object.keys(BUNDLERS))(
  '%s bundles an app with one font store, and no Node or builder code',
  async (name) => {
    const project = createApp({ 'app.js': APP });
    await project.run('build', '--font', 'serif', '--size', '16', '--module');
    await BUNDLERS[name](project);
    expect(project.list('out')).toEqual(['app.js']);
    expect(project.read('out/app.js').toString()).not.toMatch(
      /["']node:|vite-browser-external|freetype|harfbuzz|valibot|bakeFont|\.wasm/i,
    );
    expect((await run(process.execPath, [project.path('out/app.js')])).stdout).toBe('true 2 function\n');
  },
);

test.runIf(hasBrowser('Chromium'))(
  'a bundled builder asks for bundledDirectory, and works with it',
  async () => {
    const project = createApp({
      'index.html': '<script type="module" src="app.js"></script>',
      'inter.woff2': readFileSync(inter('wght-normal')),
      'source.js': `
      import { buildFonts } from 'bitmaptext/builder';
      window.build = (family, bundledDirectory) => buildFonts(
        { fonts: { Inter: 'inter.woff2' }, fontSets: [{ families: [family], sizes: 'any', characters: 'U+41' }] },
        { rasterizer: 'portable', bundledDirectory },
      ).then(({ fonts }) => fonts.length, String);`,
    });
    await esbuild.build({
      entryPoints: [project.path('source.js')],
      bundle: true,
      format: 'esm',
      outfile: project.path('app.js'),
    });
    const server = await serve({
      folders: { '/app/': project.path(), '/served/': join(ROOT, 'dist/fonts') },
    });
    onTestFinished(server.close);
    const browser = await launch('Chromium');
    onTestFinished(() => browser.close());
    const page = await openPage(browser, `${server.url}/app/index.html`);
    for (const family of ['serif', 'Inter']) {
      expect(await page.evaluate(`build('${family}')`)).toMatch(/app\/fonts\/.*404.*"bundledDirectory"/);
      expect(await page.evaluate(`build('${family}', '/served/')`)).toBe(1);
    }
  },
);

const SERVER = `
  import { buildFonts } from 'bitmaptext/builder';
  import { addFontFace } from 'bitmaptext/font-face';
  import { BitmapText, FontProperties, useFontFile } from 'bitmaptext/node';
  const widthIn = (family) => BitmapText.measureText('mm', new FontProperties(1, family, 'normal', 400, 10)).metrics.width;
  (async () => {
    await useFontFile('mono.ttf', { family: 'Hinted' });
    await addFontFace('Shaped', 'mono.ttf');
    const { fonts } = await buildFonts({ fontSets: [{ families: ['serif'], sizes: [10], characters: 'U+41' }] });
    console.log(widthIn('Hinted'), Math.round(widthIn('Shaped')), fonts.length);
  })();`;

/** Each writes out/server.cjs. */
const SERVER_BUNDLERS = {
  esbuild: ({ path }) =>
    esbuild.build({
      entryPoints: [path('server.js')],
      bundle: true,
      platform: 'node',
      outfile: path('out/server.cjs'),
      logLevel: 'silent',
    }),
  webpack: (project) =>
    runWebpack(project, {
      target: 'node',
      entry: './server.js',
      output: { filename: 'server.cjs', chunkFilename: '[id].cjs' },
    }),
};

test.each(Object.keys(SERVER_BUNDLERS))(
  'a server that %s bundles finds FreeType, HarfBuzz and the bundled fonts',
  async (name) => {
    const project = createApp({ 'server.js': SERVER, 'mono.ttf': dejaVu('DejaVuSansMono') }, [
      '@julusian/freetype2',
      'harfbuzzjs',
      'dejavu-fonts-ttf',
    ]);
    await SERVER_BUNDLERS[name](project);
    // The font's advance is 0.602 em.
    expect((await run(process.execPath, ['out/server.cjs'], { cwd: project.path() })).stdout).toBe(
      '12 12 1\n',
    );
  },
);

test('webpack bundles every entry for a page, with no warning', async () => {
  const entries = ['', '/layout', '/canvas', '/font-face', '/builder', '/formats'];
  const app = entries.map(
    (entry, i) => `import * as entry${i} from 'bitmaptext${entry}'; console.log(entry${i});`,
  );
  const project = createApp({ 'app.js': app.join('\n') });
  await runWebpack(project, { entry: './app.js' });
  expect(project.list('out')).toContain('main.js');
});

test('publint and arethetypeswrong find nothing in the packed package, which is at most 5.5 MB', async () => {
  const project = createProject();
  // Packed from a copy, since `prepare` would rebuild dist/ under the other tests.
  const { scripts: _, ...manifest } = (await import('../../package.json')).default;
  project.write('package/package.json', manifest);
  for (const name of ['README.md', 'LICENSE', ...manifest.files.filter((each) => !each.startsWith('!'))])
    cpSync(join(ROOT, name), project.path('package', name), { recursive: true });
  await run('npm', ['pack', './package'], { cwd: project.path() });
  const tarball = readdirSync(project.path()).find((file) => file.endsWith('.tgz'));
  const { messages } = await publint({
    pack: { tarball: Uint8Array.from(project.read(tarball)).buffer },
    strict: true,
  });
  expect(messages).toEqual([]);
  await run(bin('attw'), [project.path(tarball)]);
  expect(statSync(project.path(tarball)).size).toBeLessThanOrEqual(5_500_000);
});

test("the types take a page's contexts and signals, and refuse a wrong option", async () => {
  const project = createApp({
    'app.ts': `
      import { BitmapText, FontProperties } from 'bitmaptext';
      import { drawLayout, layoutText } from 'bitmaptext/layout';
      import 'virtual:bitmaptext';
      import type { FontFamily } from './font-assets/index.mjs';
      const family: FontFamily = 'serif';
      // @ts-expect-error
      const unbuilt: FontFamily = 'Arial';
      const font = new FontProperties(1, 'Arial', 'normal', 700, 19);
      await BitmapText.loadFont(font, { signal: new AbortController().signal });
      BitmapText.configure({ canvasFactory: () => document.createElement('canvas') });
      for (const ctx of [document.createElement('canvas').getContext('2d')!, new OffscreenCanvas(1, 1).getContext('2d')!]) {
        drawLayout(ctx, layoutText('a', font), 0, 0);
        // @ts-expect-error
        BitmapText.drawTextFromAtlas(ctx, 'a', 0, 0, font, { textAlign: 'middle' });
      }`,
    'tsconfig.json': {
      compilerOptions: { strict: true, noEmit: true, target: 'es2022', module: 'preserve', types: [] },
    },
  });
  await project.run('build', '--font', 'serif', '--size', '9', '--characters', 'U+41', '--module');
  expect((await run(bin('tsc'), ['-p', project.path()])).stdout).toBe('');
});

test('the types take a spec imported from JSON, and give bytes that the web takes', async () => {
  const project = createApp({
    'fonts.json': readFileSync(join(ROOT, 'specs/font-sets/example.json')),
    'game.json': readFileSync(join(ROOT, 'specs/font-sets/game.json')),
    'app.ts': `
      import { buildFonts } from 'bitmaptext/builder';
      import { BitmapText, Canvas, type FontFileSource, FontSetGenerator, useFontFile } from 'bitmaptext/node';
      import spec from './fonts.json' with { type: 'json' };
      import game from './game.json' with { type: 'json' };
      new FontSetGenerator(spec);
      await buildFonts(game);
      const sources: FontFileSource[] = ['a.ttf', new Uint8Array()];
      await useFontFile(sources);
      // @ts-expect-error
      new FontSetGenerator({ fontSets: [{ families: ['serif'] }] });
      BitmapText.configure({ fontDirectory: new URL('font-assets/', import.meta.url) });
      new Response(new Canvas().toBuffer('image/png'));
      const { data, width } = BitmapText.getAtlasPage('id')!;
      new ImageData(data, width);`,
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: 'nodenext',
        types: ['node'],
        typeRoots: [join(ROOT, 'node_modules/@types')],
      },
    },
  });
  expect((await run(bin('tsc'), ['-p', project.path()])).stdout).toBe('');
});
