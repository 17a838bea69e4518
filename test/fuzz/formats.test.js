/** Every damaged file ends in a font that can be stored and drawn, or in a FormatError. FUZZ_RUNS makes it longer. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decodeFont,
  decodeImage,
  encodeFont,
  exportFont,
  FormatError,
  importFont,
} from '../../dist/formats-node.js';
import { BitmapText } from '../../dist/node.js';
import { drawn, shapeOf } from '../support/font-models.js';
import { pixelsOf, png, pngOf, tga } from '../support/images.js';
import { binary, JSON_TEXT, PAGE, PAGE_PNG, readTiny, TEXT, XML } from '../support/tiny-bmfont.js';

const runs = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 600) };
/** Inputs are under 4 kB, so an image or a font beyond this came from a header's word alone. */
const MAX_BYTES = 2 ** 25;

const NUMBERS = [
  '-1',
  '0',
  '1',
  '2',
  '0.5',
  '-0',
  '127',
  '255',
  '256',
  '769',
  '8192',
  '8193',
  '32767',
  '-32767',
  '55296',
  '65535',
  '1114111',
  '4294967295',
  '1e99',
  'NaN',
  '',
];
const TOKENS = [
  ...'"\'=<>/\\{}[],:&\n\0 ',
  '<!--',
  '/*',
  '&#x110000;',
  '__proto__',
  'char ',
  'page id=9 file="tiny.png"\n',
  'packed=1 ',
  '\ud800',
];

const edit = (change) =>
  fc.tuple(fc.nat(), change).map(
    ([spot, apply]) =>
      (text) =>
        apply(text, spot % (text.length + 1)),
  );
const splice = (length, inserted) => (text, at) => text.slice(0, at) + inserted + text.slice(at + length);
const byte = fc
  .oneof(fc.constantFrom(0, 1, 127, 128, 255), fc.nat(255))
  .map((value) => String.fromCharCode(value));

/** Each changes a string of bytes. */
const EDITS = fc.oneof(
  { weight: 4, arbitrary: edit(byte.map((value) => splice(1, value))) },
  {
    weight: 6,
    arbitrary: edit(
      fc
        .constantFrom(...NUMBERS)
        .map((number) => (text, at) => text.slice(0, at) + text.slice(at).replace(/-?\d+/, number)),
    ),
  },
  { weight: 2, arbitrary: edit(fc.constantFrom(...TOKENS).map((token) => splice(0, token))) },
  { weight: 2, arbitrary: edit(fc.nat(40).map((length) => splice(length, ''))) },
  {
    weight: 1,
    arbitrary: edit(fc.nat(200).map((length) => (text, at) => text.slice(0, at + length) + text.slice(at))),
  },
  { weight: 1, arbitrary: edit(fc.constant((text, at) => text.slice(0, at))) },
);

const damaged = (...samples) =>
  fc
    .tuple(fc.constantFrom(...samples), fc.array(EDITS, { minLength: 1, maxLength: 4 }))
    .map(([sample, edits]) =>
      Buffer.from(
        edits.reduce((text, apply) => apply(text), Buffer.from(sample).toString('latin1')),
        'latin1',
      ),
    );

/** Runs a reader over damaged input, and requires that the damage lets some through and stops some. */
async function fuzz(inputs, read) {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await read(input);
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      expect(error.message).toMatch(/^(font|tiny|Tiny)/);
      outcomes.add('refused');
    }
  });
  await fc.assert(property, runs);
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

function checkFont(imported) {
  const { font, properties } = imported;
  expect(font.glyphs.reduce((sum, { pixels }) => sum + pixels.length, 0)).toBeLessThan(MAX_BYTES);
  const stored = decodeFont(encodeFont(properties.idString, font));
  expect(JSON.stringify(shapeOf({ font: stored }).line)).toBe(JSON.stringify(font.line));
  expect(shapeOf({ font: stored }).glyphs).toEqual(shapeOf(imported).glyphs);
  drawn(imported, 'AV é', { width: 20, height: 10, baseline: 7, missingGlyph: 'box' });
  BitmapText.unloadAllFonts();
}

test.each(Object.entries({ text: TEXT, XML, JSON: JSON_TEXT, binary: binary() }))('BMFont %s', (_, sample) =>
  fuzz(damaged(sample), async (bytes) => checkFont(await readTiny(bytes))),
);

const checkImage = (bytes) => {
  const { width, height, data } = decodeImage(bytes, 'font.png');
  expect(data).toHaveLength(width * height * 4);
  expect(data.length).toBeLessThan(MAX_BYTES);
};
const indexed = pixelsOf(PAGE, { '#': [0], '+': [1], '.': [2] });
const TGAS = [
  tga(pixelsOf(PAGE)),
  tga(pixelsOf(PAGE), { rle: true }),
  tga(indexed, { rle: true }),
  tga(indexed, {
    palette: [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
  }),
];

test('TGA', () => fuzz(damaged(...TGAS), checkImage));

test('PNG', () =>
  fuzz(damaged(PAGE_PNG, png(indexed, { interlace: 1, chunks: { tEXt: 'Comment\0hello' } })), checkImage));

test('PNG whose checksums are right and whose contents are not', () => {
  const side = fc.oneof({ weight: 9, arbitrary: fc.nat(9) }, { weight: 1, arbitrary: fc.nat(2 ** 31 - 1) });
  const parts = fc.record({
    width: side,
    height: side,
    depth: fc.constantFrom(1, 2, 3, 4, 8, 16),
    colorType: fc.nat(6),
    interlace: fc.nat(1),
    stream: fc.uint8Array({ max: 4, maxLength: 700, size: 'max' }),
    chunks: fc.record(
      { PLTE: fc.uint8Array({ maxLength: 30 }), tRNS: fc.uint8Array({ maxLength: 7 }) },
      { requiredKeys: [] },
    ),
  });
  return fuzz(parts.map(pngOf), checkImage);
});

const tiny = await readTiny();

test('sheet indexes', () => {
  const files = exportFont(tiny.font, tiny.properties, 'sheet');
  return fuzz(damaged(Object.values(files)[0]), async (bytes) =>
    checkFont(await importFont(bytes, { file: 'font.json', readBeside: (path) => files[path] })),
  );
});

test('sheets', () => {
  // As TGAs, which have no checksum, so that the damage reaches the cells and the watermarks.
  const sheets = ['ascii', 'utf32'].map((codepage) => {
    const { width, height, data } = decodeImage(
      Object.values(exportFont(tiny.font, tiny.properties, 'tigr', { codepage }))[0],
      '',
    );
    const pixelAt = (index) => [...data.subarray(index * 4, index * 4 + 4)];
    return tga(
      Array.from({ length: height }, (_, y) =>
        Array.from({ length: width }, (_, x) => pixelAt(y * width + x)),
      ),
      { rle: true },
    );
  });
  const small = fc.integer({ min: 1, max: 7 });
  const options = fc.record(
    {
      cell: fc.tuple(small, small),
      margin: small,
      spacing: small,
      characters: fc.constantFrom('AV', 'A\nVé', 'cp437', '', '\u0301A', '\n\nA'),
      colorKey: fc.constantFrom('white', 'magenta'),
      proportional: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  return fuzz(fc.tuple(damaged(...sheets, ...TGAS), options), async ([bytes, layout]) =>
    checkFont(await importFont(bytes, { file: 'font.tga', readBeside() {}, ...layout })),
  );
});
