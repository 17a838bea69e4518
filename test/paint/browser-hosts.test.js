// What only a real browser shows: a lost GPU process, a borrowed user agent, and Blink's own ways.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ACCELERATED_CANVAS, addScripts, hasBrowser, launch, openPage } from '../support/browsers.js';
import { serve } from '../support/server.js';

const CHROME =
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';
const SCENES = ['scenes.js', 'hashes.js', 'suites/exact/scenes.js', 'suites/exact/hashes.js'];

let server;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.close());

/** Runs `use` on a page with the conformance scenes. `prepare` runs in it before the package loads. */
async function withPage(browser, use, prepare = () => {}) {
  try {
    const page = await openPage(browser, `${server.url}/`);
    await page.evaluate(prepare, CHROME);
    await addScripts(
      page,
      '/dist/bitmaptext-full.min.js',
      ...SCENES.map((name) => `/public/conformance/${name}`),
    );
    await page.evaluate(() => conformance.loadFonts('/public/conformance/fonts/'));
    await use(page);
  } finally {
    await browser.close();
  }
}

/** The names of the scenes that differ from their hashes, among those that match a pattern. */
function differingScenes(pattern) {
  const { hashOf, render, suites } = conformance;
  const hashes = { ...conformance.hashes, ...suites.exact.hashes };
  const scenes = [...conformance.scenes, ...suites.exact.scenes].filter(({ name }) => name.match(pattern));
  if (!scenes.length) throw new Error(`No scene matches ${pattern}`);
  const differs = (scene) => {
    const canvas = Object.assign(document.createElement('canvas'), {
      width: scene.width,
      height: scene.height,
    });
    return hashOf(render(scene, canvas)) !== hashes[scene.name];
  };
  return scenes.filter(differs).map(({ name }) => name);
}

for (const name of ['Firefox', 'WebKit']) {
  test.runIf(hasBrowser(name))(`${name} draws the same with the user agent of Chrome`, async () =>
    withPage(
      await launch(name),
      async (page) => expect(await page.evaluate(differingScenes, 'colours|matte')).toEqual([]),
      (value) => void Object.defineProperty(navigator, 'userAgent', { value }),
    ),
  );
}

describe.runIf(hasBrowser('Chromium'))('Chromium', () => {
  test('draws cached labels after the GPU process is lost', async () => {
    const browser = await launch('Chromium', ACCELERATED_CANVAS);
    await withPage(browser, async (page) => {
      expect(await page.evaluate(differingScenes, 'separate calls')).toEqual([]);
      await page.evaluate(() => {
        const canvas = document.body.appendChild(document.createElement('canvas'));
        canvas.getContext('2d').fillRect(0, 0, 9, 9);
        globalThis.restored = new Promise((resolve) =>
          canvas.addEventListener('contextrestored', () => resolve()),
        );
        return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      });
      await (await browser.target().createCDPSession()).send('Browser.crashGpuProcess');
      await page.evaluate(() => restored);
      expect(await page.evaluate(differingScenes, 'separate calls')).toEqual([]);
    });
  });

  test('leaves the state as it was, with and without a transform, also after a throw', async () =>
    withPage(await launch('Chromium'), async (page) => {
      const states = await page.evaluate(() =>
        [1, 2].flatMap((scale) =>
          [false, true].map((fails) => {
            const ctx = Object.assign(document.createElement('canvas').getContext('2d'), {
              globalAlpha: 0.3,
            });
            ctx.scale(scale, scale);
            if (fails) ctx.drawImage = () => JSON.parse('');
            let hasThrown = false;
            try {
              BitmapText.drawTextFromAtlas(ctx, 'Label', 4, 20, conformance.helpers.font('Gray'), {
                exact: true,
              });
            } catch {
              hasThrown = true;
            }
            return `${hasThrown} ${ctx.globalAlpha} ${ctx.globalCompositeOperation} ${ctx.getTransform().a}`;
          }),
        ),
      );
      expect(states).toEqual(
        [1, 2].flatMap((a) => [false, true].map((fails) => `${fails} 0.3 source-over ${a}`)),
      );
    }));
});
