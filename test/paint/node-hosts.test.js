// What is handed to a canvas library of Node, and how much memory that takes.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createCanvas, loadImage, PDFDocument, SvgExportFlag } from '@napi-rs/canvas';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { fillText } from '../../dist/canvas.js';
import { BitmapText } from '../../dist/node.js';
import { needs } from '../support/needs.js';
import { nodeCanvas } from '../support/node-canvas.js';
import { registerBlocks } from '../support/paths.js';
import { ROOT } from '../support/server.js';
import { fontNamed, glyph, pixelAt, registerTiny, rowsOf } from '../support/tiny-font.js';
import { BUILT_IN, bytesOf, drawLabel, mixedFont } from './fixtures.js';

const font = mixedFont();
const hostContext = (width, height) => createCanvas(width, height).getContext('2d');
let made;

beforeEach(() => {
  made = [];
  const canvasFactory = () => {
    made.push(createCanvas(1, 1));
    return made.at(-1);
  };
  BitmapText.configure({ canvasFactory, cacheBytes: 16_000_000 });
});

const largestMade = () => Math.max(...made.map(({ width, height }) => width * height));

/** Counts a context's calls of `drawImage` during `draw`. */
function imagesDrawn(ctx, draw) {
  let count = 0;
  ctx.drawImage = () => count++;
  draw();
  return count;
}

test('a very wide run, then a very tall one, leave no canvas of both sizes', () => {
  const wide = [hostContext(17_000, 8), { text: 'LT', x: 0, y: 6, options: { letterSpacing: 16_990 } }];
  const tall = [hostContext(8, 17_000), { text: 'L', x: 0, y: 4, options: { shadow: { y: 16_990 } } }];
  for (const [ctx, label] of [wide, tall, wide, tall]) {
    const own = BUILT_IN.create(ctx.canvas.width, ctx.canvas.height);
    ctx.clearRect(0, 0, 17_000, 17_000);
    for (const each of [ctx, own]) drawLabel(each, font, label);
    expect(bytesOf(ctx).equals(bytesOf(own))).toBe(true);
    expect(largestMade()).toBeLessThanOrEqual(17_000 * 3);
  }
});

test('of a run far larger than the canvas, only the part on it is painted', () => {
  const ctx = hostContext(8, 8);
  for (const options of [{ letterSpacing: 50_000 }, { shadow: { y: 50_000 } }]) {
    for (let time = 0; time < 3; time++) drawLabel(ctx, font, { text: 'LT', x: 0, y: 4, options });
  }
  expect(pixelAt(ctx, 0, 0)).toEqual([0, 0, 0, 255]);
  expect(largestMade()).toBeLessThanOrEqual(64);
});

test('a batch hands over one image, or two draws for each tier of exact labels', () => {
  const countFor = (text, options, copies) => {
    const ctx = hostContext(100, 100);
    const drawAll = () => {
      for (let i = 0; i < 100 * copies; i++) {
        drawLabel(ctx, font, { text, x: (i % 10) * 4, y: 5 + (Math.floor(i / 10) % 10) * 4, options });
      }
    };
    return imagesDrawn(ctx, () => BitmapText.batch(ctx, drawAll));
  };
  // These labels abut on all sides.
  expect(countFor('a', { exact: true }, 1)).toBe(2);
  expect(countFor('a', { exact: true }, 3)).toBe(6);
  expect(countFor('a', {}, 3)).toBe(1);
  expect(countFor('L', { exact: true }, 3)).toBe(1);
  expect(countFor('a', { exact: true, matteColor: 'white' }, 3)).toBe(1);
});

test('labels far apart in a batch are not composed as one large image', () => {
  const ctx = hostContext(900, 900);
  BitmapText.batch(ctx, () => [5, 890].map((x) => drawLabel(ctx, font, { text: 'L', x, y: x })));
  expect(largestMade()).toBeLessThan(100);
});

test('no row is lost where a huge image is cut into bands', () => {
  // 3000 × 2900 is more than one band, and the bars down its left edge overlap.
  const tall = registerTiny(fontNamed('Bars'), [glyph('|', Array(100).fill('#').join(' '), 1)]);
  const ctx = hostContext(3000, 2900);
  const drawImage = vi.spyOn(ctx, 'drawImage');
  const options = { letterSpacing: 2998, textBaseline: 'alphabetic' };
  BitmapText.batch(ctx, () => {
    for (let y = 100; y <= 2900; y += 50) BitmapText.drawTextFromAtlas(ctx, '||', 0, y, tall, options);
  });
  expect(drawImage).toHaveBeenCalledTimes(2);
  expect(ctx.getImageData(0, 0, 1, 2900).data.filter(Boolean).length).toBe(2900);
});

test('each layer of a repeated exact label is composed once', () => {
  const ctx = hostContext(20, 20);
  const label = { text: 'a', x: 4, y: 9, options: { exact: true, shadow: { x: 1 }, outlineColor: 'red' } };
  for (let time = 0; time < 9; time++) drawLabel(ctx, font, label);
  // The scratch canvas, and three images.
  expect(made.length).toBe(4);
});

test('a full run cache keeps its images for a while, and then makes room for new runs', () => {
  BitmapText.configure({ cacheBytes: 40_000 });
  const ctx = hostContext(20, 20);
  const madeByFrame = () => {
    const before = made.length;
    for (let i = 1; i <= 12; i++) {
      for (let time = 0; time < 2; time++)
        drawLabel(ctx, font, { text: 'L', x: 0, y: 9, options: { textColor: `rgb(${i},0,0)` } });
    }
    return made.length - before;
  };
  const counts = Array.from({ length: 20 }, madeByFrame);
  // An image counts as 4,120 bytes, and they may take seven eighths of the budget.
  expect(counts.slice(0, 3)).toEqual([1 + 8, 0, 0]);
  expect(Math.max(...counts.slice(3))).toBeGreaterThan(0);
});

test('a page of a PDF is refused by name', () => {
  const ctx = new PDFDocument().beginPage(40, 20);
  expect(() => drawLabel(ctx, font, { text: 'L', x: 0, y: 9 })).toThrow('PDF');
});

test('an SVG canvas gets each label as one finished image', async () => {
  const svg = createCanvas(12, 8, SvgExportFlag.NoPrettyXML);
  const ctx = svg.getContext('2d');
  for (const x of [0, 4, 8])
    drawLabel(ctx, font, { text: 'a', x, y: 6, options: { textColor: 'red', exact: true } });
  const images = String(svg.getContent()).match(/data:image\/png[^"]+/g);
  expect(images.length).toBe(3);
  const [shown, own] = [hostContext(4, 4), BUILT_IN.create(4, 4)];
  shown.drawImage(await loadImage(images[2]), 0, 0);
  drawLabel(own, font, { text: 'a', x: 0, y: 5, options: { textColor: 'red' } });
  expect(bytesOf(shown)).toEqual(bytesOf(own));
});

describe.runIf(needs('the package canvas', nodeCanvas))('with the package canvas', () => {
  test.each(['pdf', 'svg'])('a canvas of type %s gets an exact label as one finished image', (type) => {
    BitmapText.configure({ canvasFactory: () => nodeCanvas.createCanvas(1, 1) });
    const ctx = nodeCanvas.createCanvas(12, 8, type).getContext('2d');
    expect(
      imagesDrawn(ctx, () => drawLabel(ctx, font, { text: 'a', x: 0, y: 6, options: { exact: true } })),
    ).toBe(1);
  });

  test('the drop-in gives each library cached images of its own', () => {
    BitmapText.configure({ canvasFactory: null });
    registerBlocks();
    const drawn = [createCanvas, nodeCanvas.createCanvas].map((create) => {
      const ctx = Object.assign(create(8, 4).getContext('2d'), { font: '10px Blocks' });
      for (let time = 0; time < 3; time++) fillText(ctx, 'I', 0, 3);
      return rowsOf(ctx);
    });
    const expected = ['##......', '##......', '##......', '........'];
    expect(drawn).toEqual([expected, expected]);
  });
});

test('a long synchronous loop on @napi-rs/canvas does not pile up image data', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [
    join(ROOT, 'test/paint/long-loop.js'),
    '20000',
  ]);
  // Image data for each draw would be 160 MB.
  expect(Number(stdout)).toBeLessThan(70e6);
});
