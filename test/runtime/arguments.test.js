import names from 'color-name';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BitmapText, FontProperties, TextProperties } from '../../dist/node.js';
import { createContext, pixelAt, registerTiny, sketch } from '../support/tiny-font.js';

const tiny = registerTiny();

describe('FontProperties', () => {
  test('has its key, id and defaults, and is frozen', () => {
    const font = new FontProperties(undefined, 'Arial', undefined, null, 18.5);
    expect({ ...font }).toEqual({
      pixelDensity: 1,
      fontFamily: 'Arial',
      fontStyle: 'normal',
      fontWeight: 'normal',
      fontSize: 18.5,
      key: '1:Arial:normal:normal:18.5',
      idString: 'density-1-0-Arial-style-normal-weight-normal-size-18-5',
    });
    expect(Object.isFrozen(font)).toBe(true);
    expect([font.equals(FontProperties.fromKey(font.key)), font.equals(tiny), font.equals(null)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('any family survives the round trip through its id and its key', () => {
    const tricky = fc.constantFrom(
      'A-1',
      '3270',
      'x-style-normal-weight-bold-size-1-0',
      'a:b:c',
      '思源 黑体',
      '-',
      'a\nb',
    );
    const numbers = fc.integer({ min: 1, max: 5000 }).map((hundredths) => hundredths / 100);
    const survives = (density, family, weight, size) => {
      const font = new FontProperties(density, family, 'oblique', weight, size);
      expect(FontProperties.fromIDString(font.idString)).toEqual(font);
      expect(FontProperties.fromKey(font.key)).toEqual(font);
    };
    const families = fc.oneof(tricky, fc.string({ unit: 'binary', minLength: 1 }));
    fc.assert(fc.property(numbers, families, fc.constantFrom('bold', '350', '412.5'), numbers, survives), {
      seed: 1,
      numRuns: 1000,
    });
  });

  test.each([
    [[0, 'A', null, null, 1], 'pixelDensity: 0'],
    [[1, '', null, null, 1], 'fontFamily: ""'],
    [[1, 'A', 'slanted', null, 1], 'fontStyle: "slanted"'],
    [[1, 'A', null, 'heavy', 1], 'fontWeight: "heavy"'],
    [[1, 'A', null, null, -1], 'fontSize: -1'],
    [[1, 'A', null, null, '16'], 'fontSize: "16"'],
  ])('%j is refused, naming %s', (args, message) =>
    expect(() => new FontProperties(...args)).toThrow(message),
  );
});

describe('TextProperties', () => {
  test('has its options as fields, with defaults, and is frozen all the way down', () => {
    const shadow = { x: 1 };
    const properties = new TextProperties({ textAlign: 'right', shadow });
    shadow.x = 2;
    expect(properties.toObject()).toEqual({
      isKerningEnabled: true,
      textBaseline: 'bottom',
      textAlign: 'right',
      textColor: '#000000',
      missingGlyph: 'fail',
      letterSpacing: 0,
      wordSpacing: 0,
      shadow: { x: 1 },
    });
    expect([properties, properties.shadow].every(Object.isFrozen)).toBe(true);
  });

  test('copies differ only in what was asked', () => {
    const base = TextProperties.forBitmapText({ textAlign: 'center' });
    const expected = new TextProperties({ textAlign: 'center', textColor: 'red', isKerningEnabled: false });
    expect(base.withTextColor('red').withKerningEnabled(false).equals(expected)).toBe(true);
    expect(TextProperties.withKerning(false, TextProperties.withColor('red', base)).key).toBe(expected.key);
    expect(base.equals(expected)).toBe(false);
  });
});

describe('colours', () => {
  const drawnColor = (textColor) => pixelAt(sketch('i', tiny, { textColor }).ctx, 0, 0);

  test('every CSS name', () => {
    for (const [name, rgb] of Object.entries(names))
      expect([name, drawnColor(name)]).toEqual([name, [...rgb, 255]]);
  });

  test.each([
    ['#F80', [255, 136, 0, 255]],
    ['#f808', [255, 136, 0, 136]],
    ['#01020380', [1, 2, 3, 128]],
    [' Navy ', [0, 0, 128, 255]],
    ['transparent', [0, 0, 0, 0]],
    ['rgb(1, 2.5, 300)', [1, 3, 255, 255]],
    ['rgba(1,2,3,.5)', [1, 2, 3, 128]],
    ['rgb(100% 50% 0% / 20%)', [255, 128, 0, 51]],
    ['hsl(120, 100%, 25%)', [0, 128, 0, 255]],
    ['hsla(-0.5turn 100% 50% / 1)', [0, 255, 255, 255]],
  ])('%s', (css, rgba) => expect(drawnColor(css)).toEqual(rgba));

  test.each([
    '',
    'reddish',
    '#12',
    '#12345',
    'rgb(1,2)',
    'rgb(1,2,3,4,5)',
    'rgb(a,b,c)',
    'hsl(1%,2%,3%)',
    'constructor',
    7,
  ])('%j is refused', (css) => expect(() => drawnColor(css)).toThrow(/Invalid textColor/));
});

describe('a wrong argument throws and is named', () => {
  const ctx = createContext(1, 1);
  const draw = (options) => () => BitmapText.drawTextFromAtlas(ctx, 'i', 0, 0, tiny, options);

  test.each([
    ['ctx', () => BitmapText.drawTextFromAtlas(ctx.canvas, 'i', 0, 0, tiny)],
    ['text: null', () => BitmapText.drawTextFromAtlas(ctx, null, 0, 0, tiny)],
    ['x: NaN', () => BitmapText.drawTextFromAtlas(ctx, 'i', Number.NaN, 0, tiny)],
    ['y: Infinity', () => BitmapText.drawTextFromAtlas(ctx, 'i', 0, Infinity, tiny)],
    ['font: undefined', () => BitmapText.measureText('i')],
    ['font id: "Arial"', () => BitmapText.measureText('i', 'Arial')],
    ['text length: 16777217', () => BitmapText.measureText('i'.repeat(2 ** 24 + 1), tiny)],
    ['textProperties: "red"', draw('red')],
    ['textBaseline: "center"', draw({ textBaseline: 'center' })],
    ['textAlign: "justify"', draw({ textAlign: 'justify' })],
    ['matteColor: "#fff8"', draw({ matteColor: '#fff8' })],
    ['missingGlyph: "tofu"', draw({ missingGlyph: 'tofu' })],
    ['letterSpacing: "2px"', draw({ letterSpacing: '2px' })],
    ['shadow.blur: -1', draw({ shadow: { blur: -1 } })],
    ['underline: "yes"', draw({ underline: 'yes' })],
    ['draw: undefined', () => BitmapText.batch(ctx)],
    ['cacheBytes: -1', () => BitmapText.configure({ cacheBytes: -1 })],
    ['fontDirectory: 3', () => BitmapText.setFontDirectory(3)],
    ['families: "A"', () => BitmapText.setFallbacks('Tiny', 'A')],
  ])('%s', (named, call) => expect(call).toThrow(`Invalid ${named}`));
});
