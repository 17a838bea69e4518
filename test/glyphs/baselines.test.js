import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { arimo, bake, dejavu, installed, liberation, NOTO_CJK, noto } from '../support/baking.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { roboto, sourceCode } from '../support/font-files.js';
import { serve } from '../support/server.js';

const BASELINES = ['top', 'hanging', 'middle', 'ideographic', 'bottom'];
const SIZES = [9, 11, 13, 16, 18.5, 24, 37, 64, 120];
const FILES = [
  dejavu(),
  dejavu('Serif-Bold'),
  arimo(),
  roboto('latin-400-normal.woff2'),
  sourceCode('OTF/SourceCodePro-Regular.otf'),
  ...[liberation('Sans-Regular'), noto('Sans-Regular'), NOTO_CJK].filter((file) => installed(file)),
];

/** In the page: how far above an H on the alphabetic baseline `fillText` draws one on each other baseline. */
async function measureInPage(index, sizes, baselines) {
  document.fonts.add(await new FontFace(`face${index}`, `url(/font/${index})`).load());
  const ctx = new OffscreenCanvas(100, 400).getContext('2d', { willReadFrequently: true });
  const topOfInk = (textBaseline) => {
    ctx.clearRect(0, 0, 100, 400);
    ctx.textBaseline = textBaseline;
    ctx.fillText('H', 0, 200);
    return Math.floor(ctx.getImageData(0, 0, 100, 400).data.findIndex(Boolean) / 400);
  };
  return sizes.map((size) => {
    ctx.font = `${size}px face${index}`;
    const lines = baselines.map((name) => [name, topOfInk('alphabetic') - topOfInk(name)]);
    ctx.textBaseline = 'alphabetic';
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = ctx.measureText('H');
    return { ...Object.fromEntries(lines), ascent, descent };
  });
}

describe.runIf(hasBrowser('Chromium'))("baselines lie within a pixel of Chromium's", () => {
  let server, browser, page;
  beforeAll(async () => {
    server = await serve({
      intercept: (path, response) =>
        path.startsWith('/font/') && response.end(readFileSync(FILES[path.slice(6)])),
    });
    browser = await launch('Chromium');
    page = await openPage(browser, server.url);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test.each(FILES.map((file, index) => [file.split('/').at(-1), index]))('%s', async (_, index) => {
    const measured = await page.evaluate(measureInPage, index, SIZES, BASELINES);
    const far = [];
    for (const [i, size] of SIZES.entries()) {
      const { line } = await bake(FILES[index], size, { text: 'H' });
      for (const [name, theirs] of Object.entries(measured[i])) {
        if (!(Math.abs(line[name] - theirs) <= 1))
          far.push(`${name} at ${size}: ${line[name]}, not ${theirs}`);
      }
    }
    expect(far).toEqual([]);
  });
});
