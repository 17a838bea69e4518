// The index of `build --module`, under three bundlers and in Node.
import { readFileSync, rmSync } from 'node:fs';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { alphaDrawnBy, alphaOnPage, createApp, run, runWebpack } from '../support/app.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { serve } from '../support/server.js';

/** To a URL, `#` and `%` mean something else than to a path. */
const ODD_FAMILY = 'C# 100% "Ж"!';
const SPEC = {
  fonts: { [ODD_FAMILY]: 'dejavu-fonts-ttf/ttf/DejaVuSerif.ttf' },
  fontSets: [
    { families: ['DejaVu Sans', 'monospace'], sizes: 'any', characters: 'ascii' },
    { families: [ODD_FAMILY], sizes: [12, 14], characters: 'ascii' },
    { families: ['DejaVu Sans'], sizes: [10], characters: 'U+20-7FF' },
  ],
};
const USED = [
  ['DejaVu Sans', 21.5],
  [ODD_FAMILY, 12],
  ['DejaVu Sans', 10],
];

function draw(ctx, { BitmapText, FontProperties }, used) {
  used.forEach(([family, size], i) => {
    BitmapText.drawTextFromAtlas(
      ctx,
      'Hello',
      80 * i,
      30,
      new FontProperties(1, family, 'normal', 'normal', size),
    );
  });
}

const APP = `
  import * as bitmaptext from 'bitmaptext';
  import './font-assets/index.mjs';
  const used = ${JSON.stringify(USED)};
  const fonts = used.map(([family, size]) => new bitmaptext.FontProperties(1, family, 'normal', 'normal', size));
  bitmaptext.BitmapText.loadFonts(fonts).then(() => {
    if (!globalThis.document) return console.log(fonts.map((font) => bitmaptext.BitmapText.hasFont(font)).join());
    (${draw})(document.body.appendChild(document.createElement('canvas')).getContext('2d'), bitmaptext, used);
  });`;

async function createBuiltApp() {
  const project = createApp({ 'fonts.json': SPEC, 'app.js': APP }, ['dejavu-fonts-ttf']);
  expect((await project.run('build', 'fonts.json', '--module')).code).toBe(0);
  return project;
}

const BASE = '/under/a base/';
/** Each writes out/app.js. */
const BUNDLERS = {
  esbuild: ({ path }) =>
    esbuild.build({
      entryPoints: [path('app.js')],
      bundle: true,
      splitting: true,
      format: 'esm',
      outdir: path('out'),
    }),
  Vite: ({ path }) =>
    vite.build({
      root: path(),
      base: encodeURI(BASE),
      configFile: false,
      logLevel: 'warn',
      build: {
        outDir: 'out',
        rollupOptions: { input: path('app.js'), output: { entryFileNames: 'app.js' } },
      },
    }),
  webpack: (project) =>
    runWebpack(project, {
      entry: './app.js',
      output: { publicPath: BASE, filename: 'app.js', chunkFilename: '[contenthash].js' },
    }),
};

describe.runIf(hasBrowser('Chromium'))('a page under a base path', () => {
  let browser;
  beforeAll(async () => {
    browser = await launch('Chromium');
  });
  afterAll(() => browser.close());

  test.each(Object.keys(BUNDLERS))(
    'fetches only the fonts that it uses, when bundled by %s',
    async (name) => {
      const project = await createBuiltApp();
      await BUNDLERS[name](project);
      project.write(
        'out/index.html',
        '<link rel="icon" href="data:,"><body><script type="module" src="app.js"></script>',
      );
      const server = await serve({ folders: { [BASE]: project.path('out') } });
      onTestFinished(server.close);

      const page = await openPage(browser, `${server.url}${BASE}index.html`);
      const expected = await alphaDrawnBy(project, 300, 150, (ctx, names) => draw(ctx, names, USED));
      expect(await alphaOnPage(page)).toEqual(expected);
      const fetched = server.requested.map((path) =>
        readFileSync(project.path('out', path.slice(BASE.length)), 'utf8'),
      );
      const sizes = fetched.flatMap((code) => /\bid"?: ?["`']density.*?-size-(\d+)/.exec(code)?.[1] ?? []);
      expect(sizes.sort()).toEqual(['0', '10', '12']);
    },
  );
});

test('the index works in Node, and follows its folder', async () => {
  const project = await createBuiltApp();
  expect(project.manifest().some(({ files }) => files.some((name) => name.includes('-page-')))).toBe(true);
  const outside = { cwd: project.path('node_modules') };
  expect((await run(process.execPath, [project.path('app.js')], outside)).stdout).toBe('true,true,true\n');

  const indexFiles = () => project.list().filter((name) => name.startsWith('index'));
  const build = (...flags) =>
    project.run('build', '--font', 'serif', '--size', '9', '--characters', 'U+41', ...flags);
  await build('--module');
  expect(
    project
      .read('font-assets/index.mjs')
      .toString()
      .match(/import\(/g),
  ).toHaveLength(6);
  await build('--module', '--prune');
  expect(indexFiles()).toEqual(['index.d.mts', 'index.mjs']);

  rmSync(project.path('font-assets/index.mjs'));
  expect((await build('--module', '--check')).code).toBe(1);
  await build();
  expect(indexFiles()).toEqual(['index.d.mts', 'index.mjs']);
  await build('--prune');
  expect(indexFiles()).toEqual([]);

  project.write('font-assets/index.mjs', '// mine');
  expect((await build('--module')).stderr).toContain('index.mjs is a file of your own');
  await build('--prune');
  expect(project.read('font-assets/index.mjs').toString()).toBe('// mine');
});
