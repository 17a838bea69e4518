// Node's canvas libraries, with no canvasFactory, beside a page.
import { createRequire } from 'node:module';
import { Chart } from 'chart.js/auto';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { addScripts, hasBrowser, launch, openPage } from '../support/browsers.js';
import { needs } from '../support/needs.js';
import { serve } from '../support/server.js';
import { pixelAt } from '../support/tiny-font.js';
import { AUTO_SCRIPT, loadAutoScript } from './auto-script.js';

// It comes with Jest's environment.
const { JSDOM } = createRequire(import.meta.resolve('jest-environment-jsdom'))('jsdom');
const { fillText, install } = loadAutoScript().BitmapTextCanvas;

function findLibrary(name) {
  try {
    return createRequire(import.meta.url)(name);
  } catch {
    return undefined;
  }
}

/** The bytes of a chart that has only its text, on white. */
function drawChart(canvas, ChartClass = globalThis.Chart) {
  const ctx = canvas.getContext('2d');
  const unseen = { grid: { display: false }, border: { display: false } };
  const paper = () => {
    ctx.save();
    Object.assign(ctx, { fillStyle: '#fff' }).fillRect(0, 0, 240, 160);
    ctx.restore();
  };
  new ChartClass(canvas, {
    type: 'bar',
    plugins: [{ id: 'paper', beforeDraw: paper }],
    data: {
      labels: ['Northern region', 'Southern region', 'Восток', 'Western region'],
      datasets: [{ label: 'Revenue, €', data: [1200, 1900, 800, 50], backgroundColor: 'transparent' }],
    },
    options: { animation: false, responsive: false, locale: 'en-US', scales: { x: unseen, y: unseen } },
  });
  return [...ctx.getImageData(0, 0, 240, 160).data];
}

let inPage;
const hasChromium = hasBrowser('Chromium');
beforeAll(async () => {
  if (!hasChromium) return;
  const [server, browser] = [await serve(), await launch('Chromium')];
  try {
    const page = await openPage(browser, `${server.url}/`);
    await addScripts(page, '/dist/bitmaptext-auto.js', '/node_modules/chart.js/dist/chart.umd.js');
    inPage = await page.evaluate(
      `(${drawChart})(Object.assign(document.createElement('canvas'), { width: 240, height: 160 }))`,
    );
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});

for (const name of ['@napi-rs/canvas', 'canvas']) {
  const library = findLibrary(name);
  describe.runIf(needs(`the package ${name}`, library))(name, () => {
    function installedContext(state) {
      const ctx = library.createCanvas(240, 160).getContext('2d');
      onTestFinished(install(ctx.constructor));
      return Object.assign(ctx, state);
    }

    test.runIf(hasChromium)("draws a chart's text as a page does", () => {
      const bytes = drawChart(installedContext().canvas, Chart);
      expect(bytes.filter((byte) => byte < 200).length).toBeGreaterThan(2000);
      expect(bytes.filter((byte, at) => byte !== inPage[at]).length).toBe(0);
    });

    test('fills with a gradient or a pattern, which follows the transform', () => {
      const ctx = installedContext({ font: '100px monospace' });
      const tile = Object.assign(library.createCanvas(100, 100).getContext('2d'), { fillStyle: 'red' });
      tile.fillRect(0, 0, 30, 100);
      Object.assign(tile, { fillStyle: 'blue' }).fillRect(30, 0, 70, 100);
      const gradient = ctx.createLinearGradient(28, 0, 32, 0);
      gradient.addColorStop(0, 'red');
      gradient.addColorStop(1, 'blue');
      ctx.setTransform(2, 0, 0, 1, 50, 0);
      for (const fillStyle of [gradient, ctx.createPattern(tile.canvas, 'repeat')]) {
        ctx.clearRect(-50, 0, 300, 160);
        Object.assign(ctx, { fillStyle }).fillText('█', 0, 90);
        expect([40, 95, 125, 180].map((x) => pixelAt(ctx, x, 60).join())).toEqual([
          '0,0,0,0',
          '255,0,0,255',
          '0,0,255,255',
          '0,0,0,0',
        ]);
      }
    });

    test("draws the same where there is a document, as jsdom's", () => {
      const bytesOf = (ctx) => {
        Object.assign(ctx, { font: 'bold 24px Arial' }).fillText('Hi', 5, 20);
        return [...ctx.getImageData(0, 0, 40, 30).data];
      };
      const { document } = new JSDOM().window;
      const canvases = [library.createCanvas(40, 30)];
      // jsdom's own canvases are made by this library.
      if (name === 'canvas') canvases.push(document.createElement('canvas'));
      const { BitmapTextCanvas } = loadAutoScript(AUTO_SCRIPT, { document });
      const expected = bytesOf(new BitmapTextCanvas.Canvas(40, 30).getContext('2d'));
      expect(expected).toContain(255);
      for (const ctx of canvases.map((canvas) => canvas.getContext('2d'))) {
        BitmapTextCanvas.install(ctx);
        expect(bytesOf(ctx)).toEqual(expected);
      }
    });

    test('has its own methods back afterwards', () => {
      const ctx = library.createCanvas(1, 1).getContext('2d');
      const before = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(ctx));
      install(ctx.constructor)();
      expect(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(ctx))).toEqual(before);
    });
  });
}

test('a PDF page of @napi-rs/canvas is refused by name, and its SVG canvas asks for a factory', () => {
  const { PDFDocument, SvgExportFlag, createCanvas } = findLibrary('@napi-rs/canvas');
  const pdf = new PDFDocument();
  const svg = createCanvas(40, 20, SvgExportFlag.NoPrettyXML);
  expect(() => fillText(pdf.beginPage(40, 20), 'Hi', 2, 15)).toThrow('as on a PDF page');
  expect(() => fillText(svg.getContext('2d'), 'Hi', 2, 15)).toThrow('canvasFactory');
});
