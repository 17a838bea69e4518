// The ways that a page gets the runtime and its fonts.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as inNode from '../../dist/node.js';
import { addScripts, BROWSERS, hasBrowser, launch, openPage } from '../support/browsers.js';
import { ROOT, serve } from '../support/server.js';

const ID = 'density-1-0-DejaVu Sans-style-normal-weight-normal-size-18-5';
const FILE_ROOT = pathToFileURL(ROOT).href;

/** Runs in Node, in pages and in workers. It draws thrice, to pass through the run cache. */
function drawHello(runtime, canvas, id) {
  const ctx = canvas.getContext('2d');
  const read = ctx.getImageData.bind(ctx);
  globalThis.forbidHostCalls?.();
  const codes = [0, 1, 2].map(
    (i) => runtime.drawTextFromAtlas(ctx, 'Hello', 2 + i, 22, id, { textColor: '#c04' }).status.code,
  );
  runtime.batch(ctx, () => [0, 9].map((x) => runtime.drawTextFromAtlas(ctx, 'AV', x, 20, id)));
  return `${codes} ${read(0, 0, 60, 24).data}`;
}
const DRAW = `(${drawHello})(BitmapText, Object.assign(document.createElement('canvas'), { width: 60, height: 24 }), '${ID}')`;

inNode.BitmapText.configure({ fontDirectory: join(ROOT, 'font-assets') });
await inNode.BitmapText.loadFont(ID);
const expected = drawHello(inNode.BitmapText, new inNode.Canvas(60, 24), ID);

function forbidHostCalls() {
  const refuse = () => {
    throw new Error('forbidden');
  };
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    Object.assign(prototype, {
      getImageData: refuse,
      fillText: refuse,
      strokeText: refuse,
      measureText: refuse,
    });
  }
  Object.assign(HTMLCanvasElement.prototype, { toDataURL: refuse, toBlob: refuse });
}

const SERVED = {
  '/draw.js': `globalThis.draw = () => ${DRAW}; globalThis.canEval = (() => { try { return Function('return true')(); } catch { return false; } })();`,
  '/forbid.js': `globalThis.forbidHostCalls = ${forbidHostCalls};`,
  '/classic-worker.js': `importScripts('/dist/bitmaptext.min.js');
    BitmapText.configure({ fontDirectory: '/font-assets' });
    BitmapText.loadFont('${ID}').then(() => postMessage((${drawHello})(BitmapText, new OffscreenCanvas(60, 24), '${ID}')));`,
  '/module-worker.js': `import { BitmapText } from '/dist/index.js';
    await BitmapText.loadFont('${ID}');
    postMessage((${drawHello})(BitmapText, new OffscreenCanvas(60, 24), '${ID}'));`,
};

function intercept(path, response) {
  if (path === '/strict') {
    const policy = "default-src 'none'; script-src 'self'; connect-src 'self'";
    return response
      .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy })
      .end('<!doctype html><body>');
  }
  if (path.startsWith('/damaged/')) {
    const call = path.includes('metrics')
      ? `registerMetrics("${ID}",{"version":1,"checksum":1,"data":""})`
      : 'unloadAllAtlases';
    return response.writeHead(200, { 'content-type': 'text/javascript' }).end(`BitmapText.${call};`);
  }
  return SERVED[path] && response.writeHead(200, { 'content-type': 'text/javascript' }).end(SERVED[path]);
}

for (const name of BROWSERS) {
  describe.runIf(hasBrowser(name))(name, () => {
    let server;
    let browser;
    beforeAll(async () => {
      server = await serve({ intercept });
      browser = await launch(name);
    });
    afterAll(() => Promise.all([browser?.close(), server.close()]));

    async function pageWith(path, ...scripts) {
      const page = await openPage(browser, server.url + path);
      await addScripts(page, '/dist/bitmaptext.min.js', ...scripts, '/draw.js');
      return page;
    }
    const loadAndDraw = (page) => page.evaluate((id) => BitmapText.loadFont(id).then(draw), ID);

    test('fetches fonts under a policy without unsafe-eval', async () => {
      const page = await pageWith('/strict');
      expect([await loadAndDraw(page), await page.evaluate(() => canEval)]).toEqual([expected, false]);
    });

    test('draws the same when readback and native text throw', async () => {
      expect(await loadAndDraw(await pageWith('/', '/forbid.js'))).toBe(expected);
    });

    test.each([
      ['metrics', 'atlas'],
      ['atlas', 'metrics'],
    ])('draws at once after script tags for the %s and the %s', async (...kinds) => {
      const page = await pageWith('/', ...kinds.map((kind) => `/font-assets/${kind}-${ID}.js`));
      expect(await page.evaluate(() => draw())).toBe(expected);
    });

    test.each(['classic', 'module'])('draws in a %s worker', async (type) => {
      const page = await openPage(browser, `${server.url}/`);
      const runWorker = (type) =>
        new Promise((resolve, reject) => {
          const worker = new Worker(`/${type}-worker.js`, { type });
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
        });
      expect(await page.evaluate(runWorker, type)).toBe(expected);
    });

    test('loads from file://, and names a file that is not there', async () => {
      const page = await openPage(browser, `${FILE_ROOT}public/hello-world-demo.html`);
      await page.evaluate((id) => BitmapText.loadFonts([id, id.replace('18-5', '7-0')]), ID);
      await addScripts(page, `data:text/javascript,${encodeURIComponent(SERVED['/draw.js'])}`);
      expect(await page.evaluate(() => draw())).toBe(expected);
      const failure = await page.evaluate(
        (id) => BitmapText.loadFont(id).catch((error) => error.message),
        ID.replace('18', '77'),
      );
      expect(failure).toMatch(/metrics-.*size-77-5.js: not found/);
    });

    test('rejects a damaged file that a script tag loaded', async () => {
      const page = await pageWith('/');
      const loadDamaged = (id) => {
        BitmapText.setFontDirectory('/damaged');
        return BitmapText.loadFont(id, { isFileProtocol: true }).catch((error) => error.message);
      };
      expect(await page.evaluate(loadDamaged, ID)).toBe(
        `Cannot load /damaged/metrics-${ID}.js: it is damaged (wrong checksum)`,
      );
    });
  });
}
