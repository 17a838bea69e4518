// Font files in real browsers: the page's own rules, a worker, bundlers, and the browser's own picture.
import { readFileSync } from 'node:fs';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bin, createApp, startServer } from '../support/app.js';
import { addScripts, BROWSERS, hasBrowser, launch, openPage } from '../support/browsers.js';
import { createProject } from '../support/project.js';
import { serve } from '../support/server.js';
import { add, fontsource, widthOf } from './faces.js';

const LATO = '/node_modules/@fontsource/lato/files/lato-latin-400-normal.woff2';
const SUBSETS = '/public/conformance/suites/font-files/fonts';
const SCRIPT = '/dist/bitmaptext-font-face.min.js';
const TEXT = 'To A office';
const latoWidth = async () => widthOf(TEXT, await add('Lato', fontsource('lato')));

async function serveForTest(options) {
  const server = await serve(options);
  onTestFinished(server.close);
  return server;
}

const rule = (family, src = `url(${LATO})`, more = '') =>
  `@font-face { font-family: ${family}; src: ${src}; ${more} }`;

describe.each(BROWSERS.filter(hasBrowser))('%s', (name) => {
  let browser;
  beforeAll(async () => {
    browser = await launch(name);
  });
  afterAll(() => browser.close());

  async function open(url) {
    const page = await openPage(browser, url);
    onTestFinished(() => page.close());
    return page;
  }

  test("addDocumentFonts adds the page's faces, and says which it skipped", async () => {
    const other = await serveForTest({ folders: { '/': createProject({ 'far.css': rule('Far') }).path() } });
    const site = createProject({
      'index.html': `<!doctype html><link rel="stylesheet" href="css/main.css">
        <link rel="stylesheet" href="${other.url}/far.css"><style>${rule('Inline')}</style>`,
      'css/deep/imported.css': rule('Imported', 'url("../../a b.woff2") format("woff2")'),
      'a b.woff2': readFileSync(fontsource('lato')),
      'css/main.css': `@import "deep/imported.css" layer(base);
        ${rule('Layered')}
        @layer late { ${rule('Layered', `url(${SUBSETS}/inter.woff2)`)} }
        @media (min-width: 1px) { @supports (color: red) { ${rule('"Two \\"Words\\""')} } }
        @media print { ${rule('Printed')} }
        ${rule('Second', `local(Arial), url(gone.woff2), url(${LATO})`)}
        ${rule('SECOND', undefined, 'font-weight: 700')}
        ${rule('Installed', 'local("DejaVu Sans")')}
        ${rule('Gone', 'url(gone.woff2)')}
        ${rule('Ranged', undefined, 'font-weight: 700; font-style: italic; unicode-range: U+20-7E')}`,
    });
    const server = await serveForTest({ folders: { '/site/': site.path() } });
    const page = await open(`${server.url}/site/index.html`);
    await addScripts(page, SCRIPT);
    const found = await page.evaluate(async (text) => {
      const { addDocumentFonts } = BitmapTextFontFace;
      const familiesOf = ({ added }) => added.map(({ family }) => family);
      const measure = (family, sample = text, style = 'normal', weight = 400) =>
        BitmapText.measureText(sample, new FontProperties(1, family, style, weight, 40));
      const chosen = familiesOf(await addDocumentFonts({ families: ['inline', 'Ranged'], text: 'é' }));
      const all = await addDocumentFonts();
      const families = familiesOf(all);
      const widths = [...families.map((family) => measure(family)), measure('Ranged', text, 'italic', 700)];
      const outOfRange = measure('Ranged', 'é').status.code;
      BitmapText.unloadAllFonts();
      await addDocumentFonts();
      widths.push(measure('Inline'));
      for (const face of (await addDocumentFonts()).added) face.release();
      const left = families.filter((family) => measure(family).metrics);
      return {
        chosen,
        families,
        skipped: all.skipped,
        widths: widths.map(({ metrics }) => metrics.width),
        outOfRange,
        left,
      };
    }, TEXT);

    expect(found).toEqual({
      chosen: ['Ranged', 'Inline'],
      families: ['Imported', 'Layered', 'Layered', 'Two "Words"', 'Second', 'SECOND', 'Ranged', 'Inline'],
      skipped: [
        { sheet: `${other.url}/far.css`, reason: expect.stringContaining('another origin') },
        ...[
          ['Printed', '@media print'],
          ['Installed', 'local(DejaVu Sans)'],
          ['Gone', '/site/css/gone.woff2: the server answers 404'],
        ].map(([family, reason]) => ({
          family,
          sheet: `${server.url}/site/css/main.css`,
          reason: expect.stringContaining(reason),
        })),
      ],
      widths: Array(10).fill(await latoWidth()),
      outOfRange: 2,
      left: [],
    });
  });

  test('a worker adds a face, as a module and as a classic script', async () => {
    const work = `addFontFace('F', '${LATO}').then(
      () => postMessage(BitmapText.measureText('${TEXT}', new FontProperties(1, 'F', null, null, 40)).metrics.width),
      (error) => postMessage(error.message))`;
    const site = createProject({
      'module.js': `import { BitmapText, FontProperties } from '/dist/index.js';
        import { addFontFace } from '/dist/font-face.js'; ${work}`,
      'classic.js': `importScripts('${SCRIPT}'); BitmapTextFontFace.${work}`,
    });
    const page = await open(`${(await serveForTest({ folders: { '/site/': site.path() } })).url}/`);
    const widths = await page.evaluate(() =>
      Promise.all(
        ['module', 'classic'].map(
          (type) =>
            new Promise((resolve) => {
              const worker = new Worker(`/site/${type}.js`, { type });
              worker.onmessage = ({ data }) => resolve(data);
              worker.onerror = ({ message }) => resolve(`${type}: ${message}`);
            }),
        ),
      ),
    );
    expect(widths).toEqual(Array(2).fill(await latoWidth()));
  });

  if (name !== 'Chromium') return;

  test('a page has more faces than it may have WebAssembly heaps, and room for one of its own', async () => {
    const page = await open(`${(await serveForTest()).url}/`);
    await addScripts(page, SCRIPT);
    const widths = await page.evaluate(
      async (url, text) => {
        const bytes = await (await fetch(url)).arrayBuffer();
        const families = Array.from({ length: 150 }, (_, i) => `F${i}`);
        await Promise.all(families.map((family) => BitmapTextFontFace.addFontFace(family, bytes)));
        const fonts = families.map((family) => new FontProperties(1, family, null, null, 40));
        const measured = fonts.map((font) => BitmapText.measureText(text, font).metrics.width);
        globalThis.own = new WebAssembly.Memory({ initial: 1 });
        return measured;
      },
      LATO.replace('woff2', 'woff'),
      TEXT,
    );
    expect(widths).toEqual(Array(150).fill(await latoWidth()));
  });

  test('with a module handed in, the package fetches no HarfBuzz', async () => {
    const server = await serveForTest();
    const page = await open(`${server.url}/`);
    await addScripts(page, SCRIPT);
    const width = await page.evaluate(
      async (url, text) => {
        const response = await fetch('/node_modules/harfbuzzjs/dist/harfbuzz.wasm');
        BitmapTextFontFace.useHarfBuzz(await WebAssembly.compile(await response.arrayBuffer()));
        await BitmapTextFontFace.addFontFace('F', url);
        const ctx = document.createElement('canvas').getContext('2d');
        ctx.font = '40px F';
        return BitmapTextCanvas.measureText(ctx, text).width;
      },
      LATO,
      TEXT,
    );
    expect(width).toBeCloseTo(await latoWidth(), 6);
    expect(server.requested).not.toContain('/dist/harfbuzz-bytes.js');
  });

  const BUNDLERS = {
    async esbuild(app) {
      await esbuild.build({
        entryPoints: [app.path('app.js')],
        bundle: true,
        outfile: app.path('public/app.js'),
      });
      app.write('public/index.html', '<script src="app.js"></script>');
      return `${(await serveForTest({ folders: { '/': app.path('public') } })).url}/index.html`;
    },
    async 'vite build'(app) {
      await vite.build({ root: app.path(), configFile: false, logLevel: 'silent' });
      return `${(await serveForTest({ folders: { '/': app.path('dist') } })).url}/index.html`;
    },
    'vite dev': (app) => startServer(app, bin('vite')),
  };

  test.each(Object.keys(BUNDLERS))('it works under %s with no configuration', async (bundler) => {
    const app = createApp({
      'index.html': '<script type="module" src="/app.js"></script>',
      'public/lato.woff2': readFileSync(fontsource('lato')),
      'app.js': `import { BitmapText, FontProperties } from 'bitmaptext';
        import { addFontFace } from 'bitmaptext/font-face';
        const measure = () => BitmapText.measureText('${TEXT}', new FontProperties(1, 'F', null, null, 40));
        globalThis.outcome = addFontFace('F', '/lato.woff2').then(() => measure().metrics.width, String);`,
    });
    const page = await open(await BUNDLERS[bundler](app));
    const outcome = await page.waitForFunction(() => globalThis.outcome, { polling: 100, timeout: 120_000 });
    expect(await outcome.jsonValue()).toBe(await latoWidth());
  });

  /** For each text: how far our picture is from Chromium's, as a part of all the ink in that. */
  async function distancesFromNative(file, texts) {
    const page = await open(`${(await serveForTest()).url}/`);
    await addScripts(page, SCRIPT);
    return page.evaluate(
      async (url, samples) => {
        document.fonts.add(await new FontFace('F', `url(${url})`).load());
        await BitmapTextFontFace.addFontFace('F', url);
        const pictureBy = (fill) => {
          const ctx = new OffscreenCanvas(1400, 400).getContext('2d', { willReadFrequently: true });
          ctx.font = '128px F';
          fill(ctx);
          ctx.globalCompositeOperation = 'destination-over';
          ctx.fillStyle = '#fff';
          ctx.fillRect(0, 0, 1400, 400);
          return ctx.getImageData(0, 0, 1400, 400).data;
        };
        return samples.map((text) => {
          const ours = pictureBy((ctx) => BitmapTextCanvas.fillText(ctx, text, 20, 260));
          const native = pictureBy((ctx) => ctx.fillText(text, 20, 260));
          let [difference, ink] = [0, 0];
          for (let i = 0; i < ours.length; i++) {
            difference += Math.abs(ours[i] - native[i]);
            ink += 255 - native[i];
          }
          return [text, difference && difference / ink];
        });
      },
      `${SUBSETS}/${file}`,
      texts,
    );
  }

  test.each([
    ['nastaliq.woff2', 0.07, ['پاکستان کی قومی زبان']],
    ['khmer.woff2', 0.07, ['ភាសាខ្មែរ ស្ត្រី កម្ពុជា']],
    ['myanmar.woff', 0.07, ['မြန်မာ ကျွန်ုပ် မင်္ဂလာပါ']],
    ['devanagari.woff2', 0.07, ['हिन्दी क्षत्रिय श्री र्क']],
    ['emoji.woff2', 0.035, ['👩‍🚀', '❤️']],
    ['nabla.woff2', 0.07, ['Color']],
    ['paints.woff2', 0.035, [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefgh']],
  ])("%s looks as Chromium's own text does", async (file, tolerance, texts) => {
    const distances = await distancesFromNative(file, texts);
    expect(distances.filter(([, distance]) => !(distance <= tolerance))).toEqual([]);
  });
});
