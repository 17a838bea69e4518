import { beforeEach, describe, expect, test } from 'vitest';
import {
  BitmapText,
  getStatusDescription,
  isCompleteFailure,
  isPartialSuccess,
  isSuccess,
  StatusCode,
} from '../../dist/node.js';
import { fontNamed, GLYPHS, glyph, registerTiny, sketch, tinyFontData } from '../support/tiny-font.js';

const tiny = fontNamed('Tiny');
const BLANK = Array(4).fill('..........');

beforeEach(() => BitmapText.unloadAllFonts());

test('code 1: without metrics nothing is drawn or measured', () => {
  expect(sketch('L', tiny)).toMatchObject({
    rendered: false,
    status: { code: StatusCode.NO_METRICS },
    rows: BLANK,
  });
  expect(BitmapText.measureText('L', tiny)).toEqual({ metrics: null, status: { code: 1 } });
});

test('code 2: missing characters are listed whole, and nothing is drawn', () => {
  registerTiny();
  const status = { code: StatusCode.PARTIAL_METRICS, missingChars: new Set(['x', '\u{25555}', '\ud800']) };
  expect(sketch('Lx\u{25555}\ud800x', tiny)).toMatchObject({ rendered: false, status, rows: BLANK });
  expect(BitmapText.measureText('Lx\u{25555}\ud800', tiny)).toEqual({ metrics: null, status });
});

test('code 3: with metrics alone, each ink box is filled', () => {
  BitmapText.registerMetrics(tiny.idString, tinyFontData(tiny).metrics);
  expect(sketch('L T', tiny)).toMatchObject({
    rendered: true,
    status: { code: StatusCode.NO_ATLAS, placeholdersUsed: true, missingAtlasChars: new Set('LT') },
    rows: ['##...###..', '##...###..', '##...###..', '..........'],
  });
  expect(BitmapText.measureText('L T', tiny).status.code).toBe(0);
});

test('code 4: glyphs of a page that is not loaded are boxes beside the rest', () => {
  const many = Array.from({ length: 1100 }, (_, i) => glyph(String.fromCodePoint(0x4e00 + i), '#. .# #.', 3));
  const { metrics, atlases } = tinyFontData(tiny, [...GLYPHS, ...many]);
  const far = many.at(-1).text;
  BitmapText.registerAtlas(tiny.idString, atlases[0]);
  BitmapText.registerMetrics(tiny.idString, metrics);
  expect(sketch(`L${far}`, tiny)).toMatchObject({
    rendered: true,
    status: { code: StatusCode.PARTIAL_ATLAS, placeholdersUsed: true, missingAtlasChars: new Set(far) },
    rows: ['#..##.....', '#..##.....', '##.##.....', '..........'],
  });
  BitmapText.registerAtlas(tiny.idString, atlases.at(-1));
  expect(sketch(`L${far}`, tiny)).toMatchObject({
    status: { code: 0 },
    rows: ['#..#......', '#...#.....', '##.#......', '..........'],
  });
});

test('the helpers sort and describe the codes', () => {
  const statuses = [0, 1, 2, 3, 4].map((code) => ({
    code,
    missingChars: code === 2 ? new Set('é') : undefined,
  }));
  const codesWhere = (holds) => statuses.filter(holds).map(({ code }) => code);
  expect([isSuccess, isCompleteFailure, isPartialSuccess].map(codesWhere)).toEqual([[0], [1, 2], [3, 4]]);
  expect(new Set(statuses.map(getStatusDescription)).size).toBe(5);
  expect(getStatusDescription(statuses[2])).toContain('é');
});

describe('under 9 px', () => {
  test('the status asks for the 9 px metrics', () => {
    expect(sketch('L', fontNamed('Tiny', 6)).status).toEqual({
      code: 1,
      requiresMinSize: true,
      requestedSize: 6,
      minSize: 9,
    });
  });

  test.each([8.5, 4.5, 0.25, 0])('%d px scales them without rounding, and draws placeholders', (size) => {
    registerTiny(fontNamed('Tiny', 9));
    const { metrics } = BitmapText.measureText('LTi', fontNamed('Tiny', size));
    expect(metrics.width).toBeCloseTo((8 * size) / 9, 10);
    expect(metrics.fontBoundingBoxAscent).toBeCloseTo((5 * size) / 9, 10);
    const { rendered, status, rows } = sketch('LTi', fontNamed('Tiny', size));
    expect([rendered, status.code, rows.join('').includes('#')]).toEqual([true, 3, size > 0]);
  });

  test('a font built at that size draws normally', () => {
    registerTiny(fontNamed('Tiny', 9));
    expect(sketch('L', registerTiny(fontNamed('Tiny', 6))).status.code).toBe(0);
  });
});

describe('missingGlyph', () => {
  test.each([
    ['skip', 'ii'],
    [{ replaceWith: 'T' }, 'iTi'],
  ])('%j draws as %s, and still lists the character', (missingGlyph, like) => {
    registerTiny();
    const status = { code: 0, missingChars: new Set('中') };
    expect(sketch('i中i', tiny, { missingGlyph })).toMatchObject({
      rendered: true,
      status,
      rows: sketch(like, tiny).rows,
    });
  });

  test("box uses the font's own glyph for missing characters, if it has one", () => {
    registerTiny(tiny, [...GLYPHS, glyph('', '#.# .#. #.#', 4)]);
    expect(sketch('中', tiny, { missingGlyph: 'box' }).rows[0]).toBe('#.#.......');
  });

  test('box is wider for a longer code', () => {
    registerTiny();
    const widthOf = (text) => BitmapText.measureText(text, tiny, { missingGlyph: 'box' }).metrics.width;
    expect([widthOf('中'), widthOf('\u{25555}')]).toEqual([13, 17]);
  });
});

describe('unloading', () => {
  const state = () => [
    BitmapText.hasMetrics(tiny.idString),
    BitmapText.hasAtlas(tiny.idString),
    BitmapText.hasFont(tiny),
    sketch('L', tiny).status.code,
  ];

  test.each([
    ['unloadMetrics', tiny.idString, [false, true, false, 1]],
    ['unloadAtlas', tiny.idString, [true, false, false, 3]],
    ['unloadFont', tiny, [false, false, false, 1]],
    ['unloadFonts', [tiny.idString], [false, false, false, 1]],
    ['unloadAllFonts', undefined, [false, false, false, 1]],
    ['unloadAllAtlases', undefined, [true, false, false, 3]],
  ])('%s', (method, argument, after) => {
    registerTiny();
    expect(state()).toEqual([true, true, true, 0]);
    BitmapText[method](argument);
    expect(state()).toEqual(after);
  });

  test('an atlas is never drawn with metrics from another build', () => {
    registerTiny();
    BitmapText.registerMetrics(tiny.idString, tinyFontData(tiny, [glyph('L', '###', 4)]).metrics);
    expect(state()).toEqual([true, false, false, 3]);
  });
});
