import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { hasBrowser } from '../support/browsers.js';
import { DEMOS, useDemos } from '../support/demos.js';
import { createProject } from '../support/project.js';
import { ROOT } from '../support/server.js';

test('the index links every page, and nothing else', () => {
  const index = readFileSync(join(ROOT, 'public/index.html'), 'utf8');
  const links = Array.from(index.matchAll(/<a [^>]*href="([^"]+)"/g), ([, href]) => href);
  expect(links.toSorted()).toEqual([...DEMOS, 'font-assets-builder.html'].sort());
  expect(links.filter((name) => !existsSync(join(ROOT, 'public', name)))).toEqual([]);
});

/** The labels of the canvases with nothing in their upper part, where rules and frames do not reach. */
function blankCanvases() {
  const isBlank = (canvas) => {
    const ctx = new OffscreenCanvas(canvas.width, Math.ceil(canvas.height * 0.8)).getContext('2d');
    ctx.drawImage(canvas, 0, 0);
    const pixels = new Uint32Array(ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height).data.buffer);
    return pixels.every((pixel) => pixel === pixels[0]);
  };
  const canvases = [...document.querySelectorAll('canvas')];
  return canvases.length ? canvases.filter(isBlank).map((canvas) => canvas.ariaLabel) : ['no canvas'];
}

const BLANK_BY_DESIGN = { 'status-demo.html': ['This font is not loaded', 'The font lacks 中'] };

describe.runIf(hasBrowser('Chromium'))('in Chromium', () => {
  const open = useDemos('Chromium');
  const onPhone = async (page) => {
    await page.setViewport({ width: 360, height: 700, deviceScaleFactor: 2 });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  };

  describe.each([
    ['over HTTP', {}],
    ['from file://, on a dark phone', { root: pathToFileURL(ROOT).href, prepare: onPhone }],
  ])('%s', (_, options) => {
    test.each(DEMOS)('%s draws, fits the window and logs no error', async (name) => {
      const page = await open(name, options);
      expect(page.errors).toEqual([]);
      expect(await page.evaluate(blankCanvases)).toEqual(BLANK_BY_DESIGN[name] ?? []);
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
      await page.close();
    });
  });

  test('the studio serves all that the demos load', async () => {
    const { child } = createProject().start(['studio', '--port', '0']);
    const [address] = await once(child.stdout, 'data');
    for (const name of ['paragraphs-demo.html', 'status-demo.html', 'test-renderer.html']) {
      const page = await open(name, { root: new URL('/', `${address}`.trim()).href });
      expect(page.errors).toEqual([]);
      expect(await page.evaluate(() => document.body.dataset.state)).toBe('ready');
    }
  });
});
