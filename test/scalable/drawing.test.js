import { beforeEach, describe, expect, test } from 'vitest';
import { BitmapText, FontProperties } from '../../dist/node.js';
import { alphasOf, BLOCK_GLYPHS, drawnGlyph, faceId, rectangle, registerBlocks } from '../support/paths.js';
import { createContext, fontNamed, inkBox, pixelAt, registerTiny, sketch } from '../support/tiny-font.js';

const blocks = (size = 10, density = 1) => fontNamed('Blocks', size, density);

/** Without `exact`, the built-in canvas keeps the coverage itself as its alpha. */
function draw(text, x, y, font, options, [width, height] = [10, 4]) {
  const ctx = createContext(width, height);
  const style = { textBaseline: 'alphabetic', exact: false, ...options };
  const { status } = BitmapText.drawTextFromAtlas(ctx, text, x, y, font, style);
  return { ctx, status, alphas: alphasOf(ctx) };
}

beforeEach(() => {
  BitmapText.unloadAllFonts();
  BitmapText.setFallbacks('Blocks', []);
  BitmapText.setFallbacks('Tiny', []);
  BitmapText.configure({ glyphCacheBytes: 16e6, exact: null });
  registerBlocks();
});

test('one face serves every size and density, under 9 px too', () => {
  expect(sketch('I H', blocks()).rows[1]).toBe('##...+###+');
  expect(draw('I', 0, 1.5, blocks(5, 2)).alphas).toEqual(draw('I', 0, 3, blocks()).alphas);
  expect(draw('I', 0, 3, blocks(2.5))).toMatchObject({ status: { code: 0 }, alphas: { 2: { 0: 96, 1: 0 } } });
  expect(draw('I', 0, 3, blocks(0)).status.code).toBe(0);
});

test.each([1, 1.1, 1.3333333730697632, 2.625])(
  'metrics in CSS px are those of the design at density %d',
  (density) => {
    const { metrics } = BitmapText.measureText('IH I', blocks(13, density), {
      letterSpacing: 1,
      wordSpacing: 2,
    });
    const expected = {
      width: (30 - 10 + 45 + 25 + 30) * 0.13 + 3 + 2,
      actualBoundingBoxLeft: 0,
      actualBoundingBoxRight: (30 - 10 + 45 + 25 + 20) * 0.13 + 3 + 2,
      actualBoundingBoxAscent: 3.9,
      actualBoundingBoxDescent: 0,
      fontBoundingBoxAscent: 11.05,
      fontBoundingBoxDescent: 3.25,
    };
    for (const [name, value] of Object.entries(expected)) expect(metrics[name], name).toBeCloseTo(value, 9);
    expect(BitmapText.getFontInfo(blocks(13, density)).spaceWidth).toBeCloseTo(3.25, 9);
  },
);

test.each([
  [0.1, [255, 255, 0]],
  [0.125, [191, 255, 64]],
  [0.3, [191, 255, 64]],
  [0.5, [128, 255, 128]],
  [0.8, [64, 255, 191]],
  [0.9, [0, 255, 255]],
  [-0.25, [255, 191, 0]],
])('a glyph at x = %d starts on the nearest quarter pixel', (x, row) => {
  // Three times, to pass through the caches.
  for (let i = 0; i < 3; i++) expect(draw('I', x, 3, blocks()).alphas[0].slice(0, 3)).toEqual(row);
});

test('the baseline lies on the nearest whole pixel', () => {
  const rowsInked = (y, options) => draw('I', 0, y, blocks(), options, [1, 12]).alphas.flat().join();
  expect([rowsInked(3.4), rowsInked(3.5)]).toEqual([
    '255,255,255,0,0,0,0,0,0,0,0,0',
    '0,255,255,255,0,0,0,0,0,0,0,0',
  ]);
  expect(rowsInked(0, { textBaseline: 'top' })).toBe(rowsInked(8));
});

test.each([
  ['center', 3.25],
  ['right', 6.5],
  ['end', 6.5],
  ['start', 0],
])('textAlign %s moves the text by %d px', (textAlign, shift) => {
  expect(draw('IH', 1.25 + shift, 3, blocks(), { textAlign }).alphas).toEqual(
    draw('IH', 1.25, 3, blocks()).alphas,
  );
});

test('bold and 700 are one face, and normal and 400 another', () => {
  registerBlocks(faceId('Blocks', 700), [drawnGlyph('I', 70, { path: rectangle(0, -30, 60, 0) })]);
  const widthAt = (weight) =>
    BitmapText.measureText('I', new FontProperties(1, 'Blocks', 'normal', weight, 10)).metrics?.width;
  expect(['bold', 700, '700', 'normal', 400, 500].map(widthAt)).toEqual([7, 7, 7, 3, 3, undefined]);
});

test('a font built at the very size goes first, and unloading it uncovers the face', () => {
  registerTiny(blocks());
  const codes = () => [10, 11].map((size) => BitmapText.measureText('L', blocks(size)).status.code);
  expect(codes()).toEqual([0, 2]);
  BitmapText.unloadFont(blocks());
  expect([codes(), BitmapText.hasFont(blocks(77, 3))]).toEqual([[2, 2], true]);
  BitmapText.unloadAtlas(blocks(12));
  expect([BitmapText.hasMetrics(blocks()), BitmapText.hasAtlas(blocks())]).toEqual([true, false]);
  BitmapText.unloadFont(blocks(12));
  expect(codes()).toEqual([1, 1]);
});

test('with metrics alone, boxes are drawn and the status says so', () => {
  BitmapText.unloadAtlas(blocks());
  expect(sketch('H', blocks())).toMatchObject({
    status: { code: 3, missingAtlasChars: new Set('H') },
    rows: ['####......', '####......', '####......', '..........'],
  });
});

test('a fixed font falls back on a scalable one, and the other way round', () => {
  registerTiny();
  BitmapText.setFallbacks('Tiny', ['Blocks']);
  BitmapText.setFallbacks('Blocks', ['Tiny']);
  // The fixed glyphs stay on whole pixels, while H's advance of 4.5 puts I on a half.
  expect(draw('LHIL', 0.3, 3, fontNamed('Tiny'), {}, [14, 4]).alphas[0]).toEqual([
    255, 0, 0, 255, 0, 0, 255, 128, 255, 128, 0, 255, 0, 0,
  ]);
  expect(draw('HLI', 0.25, 3, blocks(), {}, [11, 4]).alphas[0]).toEqual([
    191, 64, 0, 191, 64, 255, 0, 64, 255, 191, 0,
  ]);
});

test('the box for a missing character scales with the text', () => {
  const widthAt = (size, density) =>
    BitmapText.measureText('中', blocks(size, density), { missingGlyph: 'box' }).metrics.width;
  expect(widthAt(15, 1)).toBeCloseTo(13, 9);
  expect(widthAt(30, 1.1)).toBeCloseTo(26, 9);
  expect(inkBox(draw('中', 0, 12, blocks(15), { missingGlyph: 'box' }, [20, 20]).ctx)).toEqual([
    1, 0, 12, 15,
  ]);
});

test('levels lower the number of grays', () => {
  registerBlocks(undefined, undefined, { levels: 2 });
  expect(draw('I', 0.25, 3, blocks()).alphas[0].slice(0, 3)).toEqual([255, 255, 0]);
});

test('it is exact by default, unless configure or the call says otherwise', () => {
  const edge = (options) => draw('I', 0.25, 3, blocks(), { exact: undefined, ...options }).alphas[0][0];
  const [exact, plain] = [edge({ exact: true }), edge({ exact: false })];
  expect([plain, exact === plain, edge()]).toEqual([191, false, exact]);
  BitmapText.configure({ exact: false });
  expect([edge(), edge({ exact: true })]).toEqual([plain, exact]);
});

describe('colour glyphs', () => {
  test('layers are composed from the bottom up, at any size', () => {
    const layers = [
      { color: 0xff0000ff | 0, path: rectangle(0, -20, 20, 0) },
      { color: 0x66ff0000, path: rectangle(10, -20, 30, 0) },
    ];
    registerBlocks(undefined, [drawnGlyph('c', 30, { layers })]);
    const { ctx } = draw('c', 0, 3, blocks(20), { textColor: 'lime' });
    expect([1, 3, 5].map((x) => pixelAt(ctx, x, 1))).toEqual([
      [255, 0, 0, 255],
      [153, 0, 102, 255],
      [0, 0, 255, 102],
    ]);
  });

  test('a picture is copied at its own size, and averaged by alpha when it shrinks', () => {
    const data = Uint8Array.from(
      { length: 64 },
      (_, i) => (i % 16 < 8 ? [200, 0, 0, 255] : [0, 255, 0, 0])[i % 4],
    );
    const box = { left: 0, top: -40, width: 40, height: 40 };
    registerBlocks(undefined, [drawnGlyph('p', 40, { picture: { width: 4, height: 4, data } }, box)]);
    const { ctx } = draw('p', 0, 4, blocks());
    expect([pixelAt(ctx, 1, 2), pixelAt(ctx, 2, 2)]).toEqual([
      [200, 0, 0, 255],
      [0, 0, 0, 0],
    ]);
    expect(pixelAt(draw('p', 0, 1, blocks(2.5)).ctx, 0, 0)).toEqual([200, 0, 0, 128]);
  });
});

describe('effects', () => {
  beforeEach(() => registerBlocks(undefined, BLOCK_GLYPHS, { outlineWidth: 1.5 }));

  test.each([20, 40])('the outline is as wide in CSS px at %d px', (size) => {
    const box = (options) => inkBox(draw('I', 5, 20, blocks(size, 2), options, [60, 60]).ctx);
    expect(box({ outlineColor: 'red' })).toEqual(box().map((edge, i) => edge + (i < 2 ? -3 : 3)));
  });

  test.each([
    {},
    { outlineColor: 'red' },
    { underline: true, strikethrough: true },
    { outlineColor: 'red', shadow: { x: -2.3, y: 3, blur: 3 } },
  ])('measuring with %j gives the box of the ink, to within a pixel', (options) => {
    for (const [size, density] of [
      [13.3, 1],
      [17, 1.1],
      [9.7, 2.625],
      [31, 1.25],
    ]) {
      const font = blocks(size, density);
      const { metrics } = BitmapText.measureText('HI H', font, options);
      const ink = inkBox(draw('HI H', 40 / density, 40 / density, font, options, [140, 80]).ctx);
      const {
        actualBoundingBoxLeft,
        actualBoundingBoxAscent,
        actualBoundingBoxRight,
        actualBoundingBoxDescent,
      } = metrics;
      [
        -actualBoundingBoxLeft,
        -actualBoundingBoxAscent,
        actualBoundingBoxRight,
        actualBoundingBoxDescent,
      ].forEach((edge, i) => {
        expect(Math.abs(40 + edge * density - ink[i]), `${size} px, edge ${i}`).toBeLessThanOrEqual(1.125);
      });
    }
  });

  test('large text that the canvas cuts has the pixels of the whole, shadow and outline too', () => {
    const options = { outlineColor: 'red', shadow: { x: 30, y: -20, blur: 6, color: 'blue' } };
    const whole = draw('H', 20, 700, blocks(2000), options, [900, 720]).ctx.getImageData(222, 280, 60, 50);
    const part = draw('H', 20 - 222, 700 - 280, blocks(2000), options, [60, 50]).ctx.getImageData(
      0,
      0,
      60,
      50,
    );
    expect(new Set(new Int32Array(part.data.buffer)).size).toBeGreaterThan(10);
    expect(Buffer.from(part.data).equals(Buffer.from(whole.data))).toBe(true);
  });
});

test('text of a million px paints only what is on the canvas', () => {
  expect(draw('HI', -99_995.5, 250_000, blocks(1e6)).alphas[0]).toEqual([
    255, 255, 255, 255, 128, 0, 0, 0, 0, 0,
  ]);
});

test('a label that was partly off the canvas is whole when it moves on', () => {
  const whole = draw('HIH', 0, 3, blocks(), {}, [12, 4]).alphas;
  BitmapText.configure({ glyphCacheBytes: 16e6 });
  for (let i = 0; i < 3; i++) draw('HIH', -8, 3, blocks(), {}, [12, 4]);
  expect(draw('HIH', 0, 3, blocks(), {}, [12, 4]).alphas).toEqual(whole);
});

test('the budget of the glyph cache changes no pixel', () => {
  const frame = () => [7, 10.5, 13].map((size) => draw('HIH IH', 0.3, 4, blocks(size), {}, [30, 4]).alphas);
  const cached = [frame(), frame()];
  BitmapText.configure({ glyphCacheBytes: 0 });
  expect([frame(), frame()]).toEqual(cached);
});

test('closestFont is the font itself where a scalable face can draw it', () => {
  expect(BitmapText.closestFont(blocks(13.7, 1.1)).key).toBe(blocks(13.7, 1.1).key);
});
