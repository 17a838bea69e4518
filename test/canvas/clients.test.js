// Pages of Chart.js, Konva and uPlot, with nothing added but the auto script.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openPage } from '../support/browsers.js';
import { serve } from '../support/server.js';
import { AUTO_SCRIPT } from './auto-script.js';
import { hasChromiumWithLiberation, useChromium, WITH_DEJAVU, WITH_LIBERATION } from './installed-fonts.js';

function countNativeCalls() {
  globalThis.nativeCalls = 0;
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    for (const name of ['fillText', 'strokeText', 'measureText']) {
      const own = prototype[name];
      prototype[name] = function (...args) {
        nativeCalls++;
        return own.apply(this, args);
      };
    }
  }
}

/**
 * Above density 1, Chromium on Linux moves a pixel from a font's ascent to a descent that it rounded down, and Konva's
 * lines move with it. This gives the page the host's own metrics as it rounds them at density 1.
 */
function roundAsAtDensity1() {
  const { prototype } = CanvasRenderingContext2D;
  const own = prototype.measureText;
  const large = new OffscreenCanvas(1, 1).getContext('2d');
  prototype.measureText = function (text) {
    large.font = this.font.replace(/[\d.]+(?=px)/, (size) => size * 100);
    large.textBaseline = this.textBaseline;
    const [metrics, precise] = [own.call(this, text), large.measureText('')];
    for (const name of ['fontBoundingBoxAscent', 'fontBoundingBoxDescent']) {
      Object.defineProperty(metrics, name, { value: Math.round(precise[name] / 100) });
    }
    return metrics;
  };
}

/** Redraws the page, and draws each label again by itself to find the centre of its ink, in CSS px. */
function findLabels() {
  const labels = [];
  const { prototype } = CanvasRenderingContext2D;
  const alone = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  prototype.fillText = function (text, x, y) {
    const transform = this.getTransform();
    const anchor = transform.transformPoint({ x, y });
    const reach = Math.ceil((this.measureText(text).width + 30) * Math.hypot(transform.a, transform.b));
    const [left, top, side] = [Math.round(anchor.x) - reach, Math.round(anchor.y) - reach, 2 * reach];
    Object.assign(alone.canvas, { width: side, height: side });
    alone.setTransform(new DOMMatrix().translate(-left, -top).multiply(transform));
    for (const name of ['font', 'textAlign', 'textBaseline', 'letterSpacing']) alone[name] = this[name];
    alone.fillText(text, x, y);
    const { data } = alone.getImageData(0, 0, side, side);
    let [ink, across, down] = [0, 0, 0];
    for (let at = 0; at < side * side; at++) {
      const alpha = data[at * 4 + 3];
      if (!alpha) continue;
      ink += alpha;
      across += alpha * (left + (at % side));
      down += alpha * (top + Math.floor(at / side));
    }
    if (ink) labels.push({ text, x: across / ink / devicePixelRatio, y: down / ink / devicePixelRatio });
  };
  redraw();
  return labels;
}

describe.runIf(hasChromiumWithLiberation())('in Chromium', () => {
  const machines = [useChromium(WITH_LIBERATION), useChromium(WITH_DEJAVU)];
  let server;
  beforeAll(async () => {
    server = await serve();
  });
  afterAll(() => server.close());

  async function visit({ browser }, client, deviceScaleFactor, hasAutoScript) {
    const page = await openPage(browser, 'about:blank');
    await page.setViewport({ width: 800, height: 600, deviceScaleFactor });
    await page.evaluateOnNewDocument(countNativeCalls);
    if (hasAutoScript) await page.evaluateOnNewDocument(readFileSync(AUTO_SCRIPT, 'utf8'));
    else if (deviceScaleFactor > 1) await page.evaluateOnNewDocument(roundAsAtDensity1);
    const warnings = [];
    page.on('console', (message) => warnings.push(message.text()));
    await page.goto(`${server.url}/test/canvas/clients/${client}.html`);
    const screenshot = await page.screenshot({ encoding: 'base64' });
    const nativeCalls = await page.evaluate('nativeCalls');
    const labels = browser === machines[0].browser && (await page.evaluate(findLabels));
    expect([...page.errors, ...warnings]).toEqual([]);
    await page.close();
    return { screenshot, nativeCalls, labels };
  }

  describe.each(['chartjs', 'konva', 'uplot'])('%s', (client) => {
    describe.each([1, 1.25, 2])('at density %s', (density) => {
      const [native, exact] = [[], []];
      beforeAll(async () => {
        for (const machine of machines) {
          native.push(await visit(machine, client, density, false));
          exact.push(await visit(machine, client, density, true));
        }
      });

      test('depends on the installed fonts only without the script', () => {
        expect(native[0].screenshot === native[1].screenshot).toBe(false);
        expect(exact[0].screenshot === exact[1].screenshot).toBe(true);
      });

      test("never calls the host's text methods", () => {
        expect(native[0].nativeCalls).toBeGreaterThan(20);
        expect(exact.map(({ nativeCalls }) => nativeCalls)).toEqual([0, 0]);
      });

      test('has each label within a pixel of its native place', () => {
        const [theirs, ours] = [native[0].labels, exact[0].labels];
        expect(theirs.length).toBeGreaterThan(20);
        expect(ours.map(({ text }) => text)).toEqual(theirs.map(({ text }) => text));
        const offsets = ours.map(({ text, x, y }, i) => ({ text, x: x - theirs[i].x, y: y - theirs[i].y }));
        expect(offsets.filter(({ x, y }) => Math.abs(x) > 1 || Math.abs(y) > 1)).toEqual([]);
      });
    });
  });
});
