import { describe, expect, test } from 'vitest';
import { decodeImage, EXPORT_FORMATS, exportFont, importFont } from '../../dist/formats-node.js';
import { FontProperties } from '../../dist/node.js';
import { builtFont, differences, drawn, glyphOf, shapeOf } from '../support/font-models.js';

const BMFONTS = EXPORT_FORMATS.filter((format) => format.startsWith('bmfont'));
const oneBit = await builtFont({ sizes: [18], characters: ['default', { text: '😀' }] });
const gray = await builtFont({ sizes: [21], antialias: 'gray', styles: ['italic'], weights: ['bold'] });

const exported = ({ font, properties }, format, options) => exportFont(font, properties, format, options);
function imported(files, options) {
  const [file] = Object.keys(files);
  return importFont(files[file], { file, readBeside: (path) => files[path], ...options });
}
const pagesOf = (files) =>
  Object.entries(files)
    .slice(1)
    .map(([name, bytes]) => decodeImage(bytes, name));

describe.each([...BMFONTS, 'sheet'])('%s', (format) => {
  test.each([
    ['one bit', oneBit, {}],
    ['gray', gray, {}],
    ['TGA pages with padding', gray, { image: 'tga', padding: 3, spacing: 2, powerOfTwo: true }],
  ])('gives back the pixels, kerning and baselines of %s', async (_, source, options) => {
    const back = await imported(exported(source, format, options));
    expect(Object.keys(shapeOf(source).kerning).length).toBeGreaterThan(100);
    expect(shapeOf(back)).toEqual(shapeOf(source));
    expect(back.properties.idString).toBe(source.properties.idString);
  });

  test.each(['Say "hi" size=9', "<b>&amp;'</b>", '*/ \\ ]]> -->', '../../Üní 字 😀'])(
    'keeps the name %s as text',
    async (family) => {
      const properties = new FontProperties(1, family, null, null, 18);
      const files = exported({ ...oneBit, properties }, format);
      for (const name of Object.keys(files)) expect(name).toMatch(/^[\wÜní字][\w.Üní字-]*$/);
      expect((await imported(files)).properties).toEqual(properties);
    },
  );
});

describe('pages', () => {
  test('multiply to stay within the page size, and lose no glyph', async () => {
    const files = exported(gray, 'bmfont-binary', { pageSize: [64, 48] });
    expect(pagesOf(files).length).toBeGreaterThan(10);
    for (const { width, height } of pagesOf(files)) expect([width <= 64, height <= 48]).toEqual([true, true]);
    expect(shapeOf(await imported(files))).toEqual(shapeOf(gray));
  });

  test.each(['bmfont-text', 'sheet'])('of %s are square powers of two when asked', (format) => {
    const [{ width, height }] = pagesOf(
      exported(oneBit, format, { square: true, powerOfTwo: true, pageSize: 1000 }),
    );
    expect([Math.log2(width) % 1, height]).toEqual([0, width]);
  });

  test('keep rectangles apart by the spacing, and ink inside the padding', () => {
    const [descriptor] = Object.values(exported(oneBit, 'bmfont-json', { padding: 2, spacing: 3 }));
    const boxes = JSON.parse(Buffer.from(descriptor)).chars.filter(({ width }) => width);
    const isBefore = (a, b) => a.x + a.width + 3 <= b.x || a.y + a.height + 3 <= b.y;
    expect(boxes.filter((a) => boxes.some((b) => a !== b && !isBefore(a, b) && !isBefore(b, a)))).toEqual([]);
    const { width, left } = glyphOf(oneBit, 'A');
    expect(boxes.find(({ id }) => id === 65)).toMatchObject({ width: width + 4, xoffset: left - 2 });
  });

  test.each([
    ['bmfont-text', { pageSize: 8 }, /needs \d+×\d+ px, and pages are at most 8×8/],
    ['sheet', { pageSize: 64 }, /A sheet is one image/],
    ['bmfont-text', { padding: -1 }, /Invalid padding: -1/],
    ['bmfont-text', { fillColor: 'reddish' }, /fillColor/],
    ['bmfont-text', { outlineColor: 'red' }, /built with an outline/],
    ['bmfont', {}, /Invalid format: "bmfont"; expected one of bmfont-text/],
  ])('%s refuses %j', (format, options, message) => {
    expect(() => exported(oneBit, format, options)).toThrow(message);
  });
});

test.each([0, 3])('baked colours with a blur of %i are those that the runtime paints', async (blur) => {
  const source = await builtFont({ sizes: [20], outline: 2, antialias: 'gray', characters: { text: 'g' } });
  const look = { outlineColor: 'navy', shadow: { x: 2, y: -1, blur, color: '#0808' } };
  const expected = drawn(source, 'g', { textColor: 'gold', ...look });
  const back = await imported(exported(source, 'bmfont-xml', { fillColor: 'gold', ...look }));
  expect(differences(drawn(back, 'g'), expected)).toBe(0);
});

test('a sheet keeps clusters and joined forms, where BMFont says that it cannot', async () => {
  const source = await builtFont({ characters: { text: 'سلام q̃' } });
  expect(drawn(await imported(exported(source, 'sheet'), { family: 'Back' }), 'سلام q̃')).toEqual(
    drawn(source, 'سلام q̃'),
  );
  const notices = [];
  exported(source, 'bmfont-text', { onNotice: (notice) => notices.push(notice) });
  expect(notices.join()).toMatch(/no clusters or joined forms.*q̃/);
});

test.each([
  ['ascii', 'Hello, 123'],
  ['1252', 'Hello, “é” €'],
  ['utf32', 'Hello, é 😀'],
])('a TIGR sheet in %s draws %s as the font does', async (codepage, text) => {
  const back = await imported(exported(oneBit, 'tigr', { codepage }));
  expect(differences(drawn(back, text), drawn(oneBit, text, { isKerningEnabled: false }))).toBe(0);
});

test.each(['bmfont-text', 'bmfont-xml', 'bmfont-json', 'bmfont-binary', 'sheet'])(
  'distance fields in %s are refused on the way back',
  async (format) => {
    await expect(imported(exported(gray, format, { sdf: true }))).rejects.toThrow(
      'distance field font (sdf)',
    );
  },
);
