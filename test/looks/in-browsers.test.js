import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { decodeImage } from '../../dist/formats-node.js';
import { BROWSERS, hasBrowser, launch, openPage } from '../support/browsers.js';
import { differences } from '../support/font-models.js';
import { ROOT, serve } from '../support/server.js';

const [WIDTH, HEIGHT] = [60, 40];
const GRADIENTS = [
  { gradient: ['#fd0', '#f60'] },
  { gradient: ['red', 'lime', 'blue'], angle: 90 },
  { gradient: ['red 20%', 'lime', 'blue', 'white 90%'], angle: 33.3 },
  { gradient: ['red -20%', 'blue 130%'], angle: -250 },
  { gradient: ['red', 'lime 60%', 'blue 30%', 'white'], angle: 0 },
  { gradient: ['red 0 8px', 'hsl(200 80% 40%) 50% 70%', 'black'], angle: '0.6turn' },
  { gradient: ['black', '30%', 'white', '90%', 'red'], angle: 'to right' },
  { gradient: ['red', 'blue'], angle: 'to top right' },
  { gradient: ['red', 'transparent', 'rgb(0 0 255 / 50%)'], angle: 'to left bottom' },
];

/** A script that paints a block as large as its cell in some looks, for Node and for a page. */
const { outputFiles } = await build({
  stdin: {
    contents: `
      import { glyphPainter } from './src/builder/looks/paint-look.ts';
      const [width, height] = [${WIDTH}, ${HEIGHT}];
      const block = { advance: width, left: 0, top: -30, width, height, pixels: new Uint8Array(width * height).fill(255) };
      globalThis.paintBlocks = (looks) => looks.map((look) => [...glyphPainter(look, { ascent: 30, descent: 10 }, 1)(block).pixels]);`,
    resolveDir: ROOT,
  },
  bundle: true,
  write: false,
});
const [{ text: script }] = outputFiles;
new Function(script)();

async function pageIn(name) {
  const server = await serve();
  onTestFinished(() => server.close());
  const browser = await launch(name);
  onTestFinished(() => browser.close());
  return openPage(browser, server.url);
}

test.runIf(hasBrowser('Chromium'))("gradients have the colours of Chromium's linear-gradient()", async () => {
  const page = await pageIn('Chromium');
  const backgrounds = GRADIENTS.map(({ gradient, angle = 180 }) => {
    return `linear-gradient(${typeof angle === 'number' ? `${angle}deg` : angle}, ${gradient.join()}), white`;
  });
  const boxes = backgrounds.map(
    (css) => `<div style="width: ${WIDTH}px; height: ${HEIGHT}px; background: ${css}"></div>`,
  );
  await page.setContent(`<body style="margin: 0">${boxes.join('')}`);
  const clip = { x: 0, y: 0, width: WIDTH, height: HEIGHT * GRADIENTS.length };
  const { data } = decodeImage(await page.screenshot({ clip }), 'screenshot');
  paintBlocks(GRADIENTS.map((fill) => ({ fill }))).forEach((pixels, i) => {
    const onWhite = pixels.map((value, at) =>
      at % 4 === 3 ? 255 : 255 + ((value - 255) * pixels[at | 3]) / 255,
    );
    const theirs = data.subarray(i * pixels.length, (i + 1) * pixels.length);
    // Chromium dithers, and follows a hint's curve with straight lines.
    expect(differences(onWhite, theirs, GRADIENTS[i].gradient.includes('30%') ? 12 : 2), backgrounds[i]).toBe(
      0,
    );
  });
});

describe.each(BROWSERS.filter((name) => name !== 'Chromium'))('%s', (name) => {
  test.runIf(hasBrowser(name))('paints the bytes that Node paints', async () => {
    const looks = GRADIENTS.map((fill) => ({ fill, innerShadow: { x: 1, y: 2, blur: 3, color: '#0038' } }));
    const page = await pageIn(name);
    await page.evaluate((code) => new Function(code)(), script);
    expect(await page.evaluate((given) => paintBlocks(given), looks)).toEqual(paintBlocks(looks));
  });
});
