import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { encode } from 'fast-png';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import decompress from 'woff2-encoder/decompress';
import { dejavu } from '../support/baking.js';
import { recordsOf, withTables } from '../support/font-files.js';
import * as colr from './color-fonts.js';
import {
  add,
  BASELINE,
  colorAt,
  draw,
  fontOf,
  fontsource,
  inPackage,
  missingIn,
  PEN_X,
  pictureOf,
} from './faces.js';

const { BLUE, clipped, composite, GREEN, layers, line, linear, PAD, PALETTE, RED, solid, TEXT_COLOR } = colr;
const SANS = readFileSync(dejavu());
/** Glyph ids in DejaVu Sans, whose H has stems from 201 to 403 and from 1137 to 1339, and is 1493 high. */
const [H, I, O] = [0x2b, 0x2c, 0x32];
/** At this size a pixel is 20 font units. */
const LARGE = fontOf('F', 102.4);
const rgb = (index) => PALETTE[index].slice(0, 3);
const WHITE = [255, 255, 255];

function expectNear(color, expected) {
  expect(Math.max(...color.map((value, i) => Math.abs(value - expected[i]))), `${color}`).toBeLessThanOrEqual(
    3,
  );
}

test('COLRv0 layers stack from the bottom up, and take no colour from the text', async () => {
  await add(
    'F',
    colr.withLayers(SANS, H, [
      [H, RED],
      [I, BLUE],
    ]),
  );
  const ctx = draw('H', LARGE, { textColor: '#0f0' });
  expect([colorAt(ctx, 15, 20), colorAt(ctx, 61, 20), colorAt(ctx, 38, 10)]).toEqual([
    rgb(BLUE),
    rgb(RED),
    WHITE,
  ]);
});

test("a glyph that is all in the text's colour is plain text", async () => {
  const font = await add('F', colr.withLayers(SANS, H, [[O, TEXT_COLOR]]));
  expect(pictureOf('H', font, { textColor: 'teal' })).toBe(pictureOf('O', font, { textColor: 'teal' }));
});

describe("a layer or a colour stop in the text's colour follows it", () => {
  const inText = clipped(H, linear(line(PAD, [0, TEXT_COLOR], [1, TEXT_COLOR]), 0, 0, 0, 1000, 99, 0));
  const FONTS = {
    COLRv0: colr.withLayers(SANS, H, [
      [H, TEXT_COLOR],
      [I, BLUE],
    ]),
    COLRv1: colr.withPaints(SANS, { [H]: layers(2) }, [inText, clipped(I, solid(BLUE))]),
  };

  test.each(Object.keys(FONTS))('in %s', async (version) => {
    await add('F', FONTS[version]);
    for (const [textColor, expected] of [
      ['#123456', [0x12, 0x34, 0x56]],
      ['#fe8000', [0xfe, 0x80, 0]],
      ['#00000033', [204, 204, 204]],
    ]) {
      const ctx = draw('H', LARGE, { textColor });
      expect([colorAt(ctx, 15, 20), colorAt(ctx, 61, 20)]).toEqual([rgb(BLUE), expected]);
    }
  });

  test('as a plain letter does beside a coloured mark, through the drop-in', async () => {
    const LOW_LINE = 0x2e3;
    await add('F', colr.withLayers(SANS, LOW_LINE, [[I, BLUE]]));
    const ctx = draw('', LARGE);
    Object.assign(ctx, { font: '102.4px F', fillStyle: '#123456' });
    ctx.fillText('H\u0332', PEN_X, BASELINE);
    expect(colorAt(ctx, 15, 20)).toEqual([0x12, 0x34, 0x56]);
    const row = Array.from({ length: 120 }, (_, x) => colorAt(ctx, x, 20));
    expect(row).toContainEqual(rgb(BLUE));
  });
});

describe('a font whose colours are only SVG', () => {
  beforeEach(() => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    return () => warn.mockRestore();
  });

  test('gives way to a later source that has COLR', async () => {
    const [svg, both] = ['woff2', 'woff'].map((ending) =>
      fontsource('nabla', 'latin', `400-normal.${ending}`),
    );
    const sourceOf = (...files) => files.map((file) => `url("${pathToFileURL(file)}")`).join();
    const [colored, plain] = [
      pictureOf('Color', await add('A', both)),
      pictureOf('Color', await add('B', svg)),
    ];
    expect(colored).not.toBe(plain);
    expect(pictureOf('Color', await add('C', sourceOf(svg, both)))).toBe(colored);
    expect(pictureOf('Color', await add('D', sourceOf(svg, 'gone.woff')))).toBe(plain);
  });

  test('lacks the characters that have no plain outline, which would be invisible', async () => {
    const icons = await decompress(readFileSync(inPackage('material-icons/iconfont/material-icons.woff2')));
    const font = await add('F', withTables(Buffer.from(icons), { 'SVG ': Buffer.alloc(12) }));
    // Its letters are blank, and its icons have outlines.
    expect(missingIn('x\ue88a', font)).toEqual(['x']);
  });
});

test('a gradient has the colour that its stops give each place', async () => {
  await add(
    'F',
    colr.withPaints(SANS, { [H]: clipped(H, linear(line(PAD, [0, RED], [1, BLUE]), 0, 0, 0, 1000, 99, 0)) }),
  );
  const ctx = draw('H', LARGE);
  for (const y of [4, 24, 44, 64]) {
    const part = Math.min(1, (y + 0.5) / 50);
    expectNear(
      colorAt(ctx, 15, y),
      rgb(RED).map((value, i) => value + (rgb(BLUE)[i] - value) * part),
    );
  }
});

test('a glyph too large for one band has no seam', async () => {
  const multiplied = composite(clipped(H, solid(GREEN)), 23, clipped(H, solid(RED)));
  await add('F', colr.withPaints(SANS, { [H]: multiplied }));
  const ctx = draw('H', fontOf('F', 600));
  const product = rgb(RED).map((value, i) => (value * rgb(GREEN)[i]) / 255);
  for (let y = 0; y < 99; y++) expectNear(colorAt(ctx, 90, y), product);
});

describe('sbix', () => {
  const glyphCount = SANS.readUInt16BE(SANS.readUInt32BE(recordsOf(SANS).get('maxp') + 8) + 4);
  const png = encode({
    width: 8,
    height: 8,
    data: Uint8Array.from({ length: 256 }, (_, i) => PALETTE[GREEN][i % 4]),
  });

  test("a picture stands at its offsets from the corner of the glyph's outline", async () => {
    await add('F', colr.withPictures(SANS, glyphCount, 32, { [H]: { x: 2, y: -1, png } }));
    // A pixel of the picture is 3.2 px, so it covers x from 16.4 to 42 and y from -3.2 to 22.4.
    const ctx = draw('H', LARGE);
    for (const [x, y] of [
      [19, -1],
      [39, 19],
    ])
      expectNear(colorAt(ctx, x, y), rgb(GREEN));
    for (const [x, y] of [
      [13, 10],
      [45, 10],
      [30, -7],
      [30, 25],
    ])
      expect(colorAt(ctx, x, y)).toEqual(WHITE);
  });

  test.each([
    ['damaged', png.subarray(0, 50)],
    ['too large', encode({ width: 1025, height: 1, data: new Uint8Array(4100) })],
  ])('a picture that is %s is a missing character', async (_, bad) => {
    const font = await add('F', colr.withPictures(SANS, glyphCount, 32, { [H]: { x: 0, y: 0, png: bad } }));
    expect(missingIn('OHIO', font)).toEqual(['H']);
  });
});

describe('a colour glyph past a limit is a missing character, and the rest of its font draws', () => {
  const nested = (depth) => (depth ? clipped(H, nested(depth - 1)) : solid(RED));
  const flat = clipped(H, solid(RED, 0.1));
  const manyStops = line(PAD, ...Array.from({ length: 2000 }, (_, i) => [i / 2000, i % 4]));
  const fontWith = (paint, layerList) =>
    add('F', colr.withPaints(SANS, { [H]: paint, [O]: flat }, layerList));
  const tiny = colr.moved(clipped(0x11, linear(manyStops, 0, 0, 99, 0, 0, 99)), 0, 0);

  test.each([
    ['depth', nested(30), nested(40), []],
    ['overdraw', layers(200), layers(2, 200), [...Array(200).fill(flat), layers(200), layers(200)]],
    ['parts', layers(100), layers(2, 100), [...Array(100).fill(tiny), layers(100), layers(100)]],
  ])('%s', async (_, within, beyond, layerList) => {
    expect(missingIn('OHO', await fontWith(within, layerList))).toEqual([]);
    const font = await add('G', colr.withPaints(SANS, { [H]: beyond, [O]: flat }, layerList));
    expect(missingIn('OHO H', font)).toEqual(['H']);
  });

  test('a glyph that paints itself comes to an end', async () => {
    await fontWith(layers(2), [clipped(H, solid(RED)), colr.sameAs(H)]);
    expect(colorAt(draw('H', LARGE), 15, 20)).toEqual(rgb(RED));
  });
});
