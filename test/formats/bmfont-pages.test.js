import { describe, expect, test } from 'vitest';
import { decodeImage, exportFont, importFont } from '../../dist/formats-node.js';
import { artOf, builtFont, drawn, glyphOf, shapeOf } from '../support/font-models.js';
import { pixelsOf, png, tga, WHITE_ON_CLEAR } from '../support/images.js';
import { PAGE, readTiny, TEXT } from '../support/tiny-bmfont.js';

const clean = await readTiny();
const page = (full, half, clear) => pixelsOf(PAGE, { '#': full, '+': half, '.': clear });
const readWith = (image, descriptor = TEXT, options = {}) =>
  readTiny(descriptor, { 'tiny.png': image }, options);
const PALETTE = Object.values(WHITE_ON_CLEAR);
const indexed = page([0], [1], [2]);
const corners = [false, true].flatMap((fromTop) =>
  [false, true].flatMap((fromRight) => [false, true].map((rle) => ({ fromTop, fromRight, rle }))),
);

test.each([
  ['grey with no alpha', png(page([255], [128], [0]))],
  ['dark grey on white', png(page([0], [127], [255]))],
  ['grey with alpha', png(page([255, 255], [255, 128], [255, 0]))],
  ['RGB with no alpha', png(page([255, 255, 255], [128, 128, 128], [0, 0, 0]))],
  ['opaque RGBA', png(page([255, 255, 255, 255], [128, 128, 128, 255], [0, 0, 0, 255]))],
  ['black ink', png(page([0, 0, 0, 255], [0, 0, 0, 128], [0, 0, 0, 0]))],
  ['premultiplied ink', png(page([255, 255, 255, 255], [128, 128, 128, 128], [0, 0, 0, 0]))],
  ['white on magenta', png(page([255, 255, 255], [255, 128, 255], [255, 0, 255]))],
  ['an alpha that was never written', tga(page([255, 255, 255, 0], [128, 128, 128, 0], [0, 0, 0, 0]))],
  ['16 bits', png(page([65535], [128 * 257], [0]), { depth: 16 })],
  [
    'a palette',
    png(indexed, {
      depth: 2,
      chunks: { PLTE: PALETTE.flatMap((color) => color.slice(0, 3)), tRNS: [255, 128, 0] },
    }),
  ],
  ['a grey TGA', tga(page([255], [128], [0]), { rle: true })],
  ['a mapped TGA', tga(indexed, { palette: PALETTE })],
  ...corners.map((options) => [`a TGA with ${JSON.stringify(options)}`, tga(pixelsOf(PAGE), options)]),
])('%s gives the same coverage, whatever the header says of channels', async (_, image) => {
  const lying = TEXT.replace('packed=0', 'packed=0 alphaChnl=1 redChnl=3 greenChnl=3 blueChnl=3');
  expect(shapeOf(await readWith(image, lying))).toEqual(shapeOf(clean));
});

const COLORED = png(page([200, 30, 0, 255], [0, 0, 90, 255], [0, 0, 0, 0]));

test('coloured glyphs keep their colours in any text colour', async () => {
  const pixels = drawn(await readWith(COLORED), 'V', {
    width: 4,
    height: 4,
    x: 0,
    baseline: 4,
    textColor: 'lime',
  });
  expect([...pixels.subarray(48)]).toEqual([0, 0, 0, 0, 0, 0, 90, 255, 200, 30, 0, 255, 0, 0, 90, 255]);
});

test('the ink option overrules the pixels', async () => {
  expect(artOf(glyphOf(await readWith(COLORED, TEXT, { ink: 'coverage' }), 'V'))).toEqual(
    artOf(glyphOf(clean, 'V')),
  );
  expect(glyphOf(await readTiny(TEXT, undefined, { ink: 'color' }), 'V').isColor).toBe(true);
});

test('a white font keeps a coloured icon', async () => {
  const pixels = pixelsOf(PAGE);
  pixels[2][10] = [255, 200, 0, 255];
  const read = await readWith(png(pixels));
  expect([...'AVé'].map((text) => glyphOf(read, text).isColor)).toEqual([false, false, true]);
});

test('packed channels keep ink that lies under alpha 0', async () => {
  const coverage = (x, y) => WHITE_ON_CLEAR[PAGE[y][x]][3];
  const packed = PAGE.map((_, y) =>
    [0, 1, 2].map((x) => [coverage(x, y), coverage(x + 5, y), coverage(x + 9, y), 0]),
  );
  const channels = [15, 4, 2, 1];
  const descriptor = TEXT.replace('packed=0', 'packed=1')
    .replace(/ x=\d/g, ' x=0')
    .replace(/chnl=15/g, () => `chnl=${channels.shift()}`);
  expect(shapeOf(await readWith(png(packed), descriptor))).toEqual(shapeOf(clean));
});

test('glyphs come from their own pages', async () => {
  const descriptor = TEXT.replace('chars ', 'page id=1 file="more.tga"\nchars ').replace(
    /x=5(.*)page=0/,
    'x=0$1page=1',
  );
  const pages = {
    'tiny.png': png(pixelsOf(PAGE)),
    'more.tga': tga(pixelsOf(PAGE.map((row) => row.slice(5)))),
  };
  expect(shapeOf(await readTiny(descriptor, pages))).toEqual(shapeOf(clean));
});

test('a channel that holds glyph and outline is split into both', async () => {
  const descriptor = TEXT.replace('size=6', 'size=6 outline=1').replace('packed=0', 'alphaChnl=2');
  const glyph = glyphOf(await readTiny(descriptor), 'V');
  expect(artOf(glyph.outline)).toEqual(['#.#', '#.#', '#.#', '###']);
  expect([...glyph.pixels.subarray(9)]).toEqual([1, 255, 1]);
});

describe('a page that does not belong to its descriptor', async () => {
  const exported = async (fields) => {
    const { font, properties } = await builtFont({ sizes: [20], antialias: 'gray', ...fields });
    const files = exportFont(font, properties, 'bmfont-text', {
      name: 'tiny',
      spacing: 2,
      square: true,
      powerOfTwo: true,
    });
    return Object.values(files);
  };
  const [descriptor, right] = await exported({ characters: 'ascii' });
  const [, earlier] = await exported({ characters: ['ascii', { text: 'ÄÇ' }] });
  const { width, height, data } = decodeImage(right, 'tiny.png');
  const repainted = (pixelFrom) =>
    png(Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => pixelFrom(x, y))));
  const alphaAt = (x, y) => data[4 * (y * width + x) + 3];
  const noticesWith = async (image) => {
    const file = 'tiny.fnt';
    return (await importFont(descriptor, { file, readBeside: () => image })).notices;
  };

  test.each([
    ['from an export with other characters', earlier, 'cut through the ink'],
    [
      'opaque and cropped on the left',
      repainted((x, y) => [alphaAt(Math.min(x + 4, width - 1), y)]),
      'cut through the ink',
    ],
    ['blank', repainted(() => [0, 0]), 'finds no ink'],
  ])('gets a notice if it is %s', async (_, image, doubt) => {
    expect(await noticesWith(image)).toEqual([expect.stringMatching(`${doubt}.*the wrong image`)]);
  });

  test('is not mistaken for one whose ink spills over by a pixel', async () => {
    const spilt = repainted((x, y) => [255, Math.max(alphaAt(x, y), x ? alphaAt(x - 1, y) : 0)]);
    expect(await noticesWith(spilt)).toEqual([]);
  });
});

test.each([
  ['other sprites', [...PAGE, '............', '############']],
  [
    'a coloured frame around each glyph',
    PAGE.map((row) => `${row.slice(0, 3)}||${row.slice(5, 8)}|${row.slice(9)}`),
  ],
])('a page with %s gets none', async (_, rows) => {
  const image = png(pixelsOf(rows, { ...WHITE_ON_CLEAR, '|': [255, 0, 255, 255] }));
  expect((await readWith(image)).notices).toEqual([]);
});

test('a page that is an enlargement of the one described gets a notice', async () => {
  const doubled = PAGE.flatMap((row) => Array(2).fill(row.replace(/./g, '$&$&')));
  expect(clean.notices).toEqual([]);
  expect((await readWith(png(pixelsOf(doubled)))).notices[0]).toContain('it may be the wrong image');
});
