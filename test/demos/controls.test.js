import { describe, expect, test } from 'vitest';
import { hasBrowser } from '../support/browsers.js';
import { DEMOS, useDemos } from '../support/demos.js';

const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);

/** Takes every control to its extremes, and returns the names of those that changed no canvas. */
async function tryControls() {
  const pictures = () =>
    Array.from(
      document.querySelectorAll('canvas'),
      (canvas) => canvas.clientWidth + canvas.toDataURL(),
    ).join();
  const idle = [];
  for (const control of document.querySelectorAll('form [name]')) {
    const seen = new Set([pictures()]);
    const key = control.type === 'checkbox' ? 'checked' : 'value';
    const values = { checkbox: [true, false], range: [control.min, control.max], text: ['', 'AVATAR <b>中'] };
    for (const value of values[control.type] ?? Array.from(control.options, (option) => option.value)) {
      control[key] = value;
      for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
      seen.add(pictures());
    }
    if (seen.size < 2) idle.push(control.name);
  }
  return idle;
}

describe.runIf(hasBrowser('Chromium'))('in Chromium', () => {
  const open = useDemos('Chromium');

  // The status page waits for files, so it has a test of its own.
  test.each(DEMOS.filter((name) => !/^(status|test|benchmark|hello-world-demo)/.test(name)))(
    'every control of %s does something',
    async (name) => {
      const page = await open(name);
      expect(await page.evaluate(tryControls)).toEqual([]);
      expect(page.errors).toEqual([]);
      await page.close();
    },
  );

  test('the status follows fonts as they load and unload', async () => {
    const page = await open('status-demo.html');
    const codes = await page.$$eval('#codes figcaption', (all) => all.map((each) => each.textContent[5]));
    expect(codes).toEqual([...'01234']);
    for (const [name, value, code] of [
      ['symbols', 'loaded', 0],
      ['symbols', 'not loaded', 2],
      ['missingGlyph', 'box', 0],
      ['letters', 'metrics only', 3],
      ['letters', 'not loaded', 1],
      ['letters', 'loaded', 0],
    ]) {
      await page.select(`[name=${name}]`, value);
      await expect.poll(() => textOf(page, '#status'), { timeout: 60_000 }).toContain(`Code ${code}.`);
    }
    expect(page.errors).toEqual([]);
  });

  test.each([1, 2])('WebGL has the bytes of drawLayout at density %i', async (deviceScaleFactor) => {
    const prepare = (page) => page.setViewport({ width: 800, height: 600, deviceScaleFactor });
    const page = await open('webgl-demo.html', { prepare });
    const differing = await page.$$eval('canvas', (canvases) => {
      const [gl, flat] = canvases.map((canvas) => {
        const ctx = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        ctx.drawImage(canvas, 0, 0);
        return ctx.getImageData(0, 0, canvas.width, canvas.height).data;
      });
      return flat.filter((byte, at) => byte !== gl[at]).length;
    });
    expect(differing).toBe(0);
  });

  test('the benchmark fills its table', async () => {
    const page = await open('benchmark-demo.html');
    await page.click('button');
    await page.waitForSelector('button:enabled', { timeout: 200_000 });
    const ratios = await page.$$eval('td:last-child', (cells) => cells.map((cell) => cell.textContent));
    expect(ratios.join(' ')).toMatch(/^(\d+\.\d× ?){6}$/);
    expect(page.errors).toEqual([]);
  });

  describe('the self-check', () => {
    /** Its verdict in a browser that reads the first byte of some images wrongly. */
    async function verdictWhere(isWrong) {
      const prepare = (page) =>
        page.evaluateOnNewDocument(`{
          const { getImageData } = CanvasRenderingContext2D.prototype;
          CanvasRenderingContext2D.prototype.getImageData = function (...box) {
            const image = getImageData.apply(this, box);
            if ((${isWrong})(image)) image.data[0] ^= 1;
            return image;
          };
        }`);
      return textOf(await open('test-renderer.html', { prepare }), '#verdict');
    }

    test('passes', async () => expect(await verdictWhere(() => false)).toMatch(/matches all \d+ scenes/));

    test('sees one wrong bit', async () =>
      expect(await verdictWhere(({ height }) => height === 30)).toMatch(/differs in 1 of/));

    test('tells noise from a fault', async () =>
      expect(await verdictWhere(() => true)).toMatch(/adds noise/));
  });

  test('a page imports dist/layout.js with no import map, and shares the store of dist/index.js', async () => {
    const page = await open('index.html');
    // A string, since the test runner would rewrite `import` in a function.
    const lines = await page.evaluate(`(async () => {
      const { BitmapText, FontProperties } = await import('/dist/index.js');
      const { layoutText } = await import('/dist/layout.js');
      const font = new FontProperties(1, 'Arial', 'normal', 'normal', 19);
      BitmapText.configure({ fontDirectory: '/font-assets/' });
      await BitmapText.loadFont(font);
      return layoutText('well-known', font, { maxWidth: 70 }).lines.map(({ text }) => text);
    })()`);
    expect(lines).toEqual(['well-', 'known']);
  });
});
