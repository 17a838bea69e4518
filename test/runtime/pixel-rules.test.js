import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { BitmapText, FontProperties } from '../../dist/node.js';
import {
  createContext,
  fontNamed,
  glyph,
  inkBox,
  LINE,
  pixelAt,
  registerTiny,
  rowsOf,
  sketch,
  sprite,
} from '../support/tiny-font.js';

const tiny = registerTiny();
const blended = (source, behind, alpha) => Math.floor((source * alpha + behind * (255 - alpha) + 127) / 255);

test('glyphs follow their advances and kerning', () => {
  expect(sketch('LTi', tiny).rows).toEqual(['#.###.#...', '#..#..#...', '##.#..#...', '..........']);
  expect(sketch('LTi', tiny, { isKerningEnabled: false }).rows[0]).toBe('#..###.#..');
});

test('spacing goes between clusters, and tabs and line ends are spaces', () => {
  expect(sketch('ii i', tiny, { letterSpacing: 1, wordSpacing: -2 }).rows[0]).toBe('#..#...#..');
  expect(BitmapText.measureText('ii', tiny, { letterSpacing: 5 }).metrics.width).toBe(9);
  for (const gap of '\t\n\r\f\u2028') expect(sketch(`i${gap}i`, tiny).rows).toEqual(sketch('i i', tiny).rows);
});

test('a run starts where the rounding rule says, at any density, alignment and baseline', () => {
  const fonts = [1, 1.25, 1.5, 2].map((density) => registerTiny(fontNamed('Tiny', 10, density)));
  const position = fc.integer({ min: 100, max: 200 }).map((tenths) => tenths / 10);
  const baselines = ['top', 'hanging', 'middle', 'alphabetic', 'ideographic', 'bottom'];
  const startsRight = (font, x, y, alignment, textBaseline) => {
    const ctx = createContext(60, 60);
    const textAlign = ['left', 'center', 'right'][alignment];
    BitmapText.drawTextFromAtlas(ctx, 'Li', x, y, font, { textAlign, textBaseline });
    const left = Math.floor(x * font.pixelDensity - (alignment / 2) * 5 + 0.5);
    const baseline = Math.floor(y * font.pixelDensity + 0.5) - (LINE[textBaseline] ?? 0);
    expect(inkBox(ctx)).toEqual([left, baseline - 3, left + 4, baseline]);
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...fonts),
      position,
      position,
      fc.nat(2),
      fc.constantFrom(...baselines),
      startsRight,
    ),
    { seed: 1, numRuns: 400 },
  );
});

test('coverage blends by the stated rule, with the canvas or with the matte', () => {
  const rgb = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
  const blendsRight = (source, behind, isMatte) => {
    const ctx = createContext(3, 2);
    ctx.fillStyle = `rgb(${behind})`;
    if (!isMatte) ctx.fillRect(0, 0, 2, 2);
    const options = { textColor: `rgb(${source})`, matteColor: isMatte ? ctx.fillStyle : undefined };
    BitmapText.drawTextFromAtlas(ctx, 'g', 0, 3, tiny, options);
    expect(pixelAt(ctx, 0, 0)).toEqual([
      ...source.map((channel, i) => blended(channel, behind[i], 100)),
      255,
    ]);
    expect(pixelAt(ctx, 1, 0)).toEqual([...source, 255]);
    expect(pixelAt(ctx, 2, 0)).toEqual([0, 0, 0, 0]);
  };
  fc.assert(fc.property(rgb, rgb, fc.boolean(), blendsRight), { seed: 1, numRuns: 500 });
});

test('where glyphs overlap the greater coverage wins, even in a translucent colour', () => {
  const font = registerTiny(fontNamed('Overlap'), [glyph('a', '++', 1)]);
  expect(pixelAt(sketch('aa', font).ctx, 1, 2)).toEqual([0, 0, 0, 100]);
  expect(pixelAt(sketch('ii', tiny, { letterSpacing: -2, textColor: '#00000080' }).ctx, 0, 0)).toEqual([
    0, 0, 0, 128,
  ]);
});

test('shadows lie under outlines, and outlines under the fills of all glyphs', () => {
  const font = registerTiny(fontNamed('Outlined'), [
    glyph('a', '#', 1, { outline: sprite('### ### ###', -1, 1) }),
  ]);
  const ctx = createContext(5, 3);
  BitmapText.drawTextFromAtlas(ctx, 'aa', 1, 3, font, {
    outlineColor: '#f00',
    shadow: { x: 1, color: '#00f' },
  });
  expect(rowsOf(ctx)).toEqual(['ooooo', 'o##oo', 'ooooo']);
  expect([pixelAt(ctx, 3, 1), pixelAt(ctx, 4, 1)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
});

test('a colour glyph keeps its own colours', () => {
  const picture = { ...glyph('x', '#', 1), isColor: true, pixels: Uint8Array.of(10, 200, 30, 128) };
  const font = registerTiny(fontNamed('Pictures'), [picture]);
  for (const textColor of ['red', 'transparent']) {
    expect(pixelAt(sketch('x', font, { textColor }).ctx, 0, 2)).toEqual([10, 200, 30, 128]);
  }
});

test('rules span the width, at the places that the font gives', () => {
  const ctx = createContext(8, 5);
  BitmapText.drawTextFromAtlas(ctx, 'i i', 1, 4, tiny, { underline: true, strikethrough: true });
  expect(rowsOf(ctx)).toEqual(['.#...#..', '.######.', '.#...#..', '........', '.######.']);
});

test('the transform is ignored and kept, and globalAlpha applies', () => {
  const ctx = createContext(4, 4);
  ctx.translate(2, 1);
  ctx.globalAlpha = 0.2;
  BitmapText.drawTextFromAtlas(ctx, 'i', 0, 4, tiny);
  expect(pixelAt(ctx, 0, 0)).toEqual([0, 0, 0, 51]);
  expect(ctx.getTransform()).toMatchObject({ e: 2, f: 1 });
});

describe('with real fonts', () => {
  let fonts;
  beforeAll(async () => {
    BitmapText.configure({ fontDirectory: 'public/conformance/fonts' });
    fonts = (await BitmapText.loadManifest()).filter(({ fontFamily }) =>
      /Plain|Gray|Outlined/.test(fontFamily),
    );
    await BitmapText.loadFonts(fonts);
  });

  const texts = fc.string({ unit: 'grapheme-ascii', maxLength: 10 }).map((text) => `j${text}`);
  const styles = fc.record(
    {
      letterSpacing: fc.constantFrom(-3, 0.3, 2),
      underline: fc.boolean(),
      outlineColor: fc.constant('red'),
      shadow: fc.record({ x: fc.integer({ min: -4, max: 4 }), y: fc.nat(3), blur: fc.nat(4) }),
    },
    { requiredKeys: [] },
  );

  test('the measured box is the drawn ink, exactly', () => {
    const boxIsInk = (text, index, style) => {
      const font = fonts[index % fonts.length];
      const device = (css) => Math.round(css * font.pixelDensity);
      const ctx = createContext(540, 130);
      BitmapText.drawTextFromAtlas(ctx, text, 40, 40, font, { ...style, textBaseline: 'alphabetic' });
      const { metrics } = BitmapText.measureText(text, font, { ...style, textAlign: 'right' });
      const box = [
        -metrics.actualBoundingBoxLeft,
        -metrics.actualBoundingBoxAscent,
        metrics.actualBoundingBoxRight,
        metrics.actualBoundingBoxDescent,
      ];
      expect(inkBox(ctx)).toEqual(box.map((edge) => device(40 + edge)));
    };
    fc.assert(fc.property(texts, fc.nat(), styles, boxIsInk), { seed: 1, numRuns: 300 });
  });

  test('the edge of the canvas only cuts the picture', () => {
    const cutsOnly = (text, family, style, x, y) => {
      const font = new FontProperties(1, family, null, null, family === 'Outlined' ? 20 : 16);
      const [whole, part] = [createContext(300, 80), createContext(20, 10)];
      BitmapText.drawTextFromAtlas(whole, text, 30, 45, font, style);
      BitmapText.drawTextFromAtlas(part, text, 30 - x, 45 - y, font, style);
      expect(part.getImageData(0, 0, 20, 10)).toEqual(whole.getImageData(x, y, 20, 10));
    };
    const families = fc.constantFrom('Plain', 'Gray', 'Outlined');
    fc.assert(fc.property(texts, families, styles, fc.nat(80), fc.nat(55), cutsOnly), {
      seed: 1,
      numRuns: 200,
    });
  });
});

describe('batch', () => {
  test('lands in order when it returns, above other drawing', () => {
    const ctx = createContext(4, 4);
    const result = BitmapText.batch(ctx, () => {
      BitmapText.drawTextFromAtlas(ctx, 'L', 0, 4, tiny, { textColor: 'red' });
      BitmapText.batch(ctx, () => BitmapText.drawTextFromAtlas(ctx, 'i', 0, 4, tiny));
      expect(inkBox(ctx)).toBeNull();
      ctx.fillRect(0, 2, 4, 1);
      return 'done';
    });
    expect([result, ...rowsOf(ctx)]).toEqual(['done', '#...', '#...', '#o##', '....']);
  });

  test('keeps what was drawn before an error or an unload, and leaves other contexts alone', () => {
    const [ctx, other] = [createContext(4, 4), createContext(4, 4)];
    const font = registerTiny(fontNamed('Brief'));
    const draw = () => {
      for (const each of [ctx, other]) BitmapText.drawTextFromAtlas(each, 'L', 0, 4, font);
      expect(inkBox(other)).not.toBeNull();
      BitmapText.unloadFont(font);
      throw new Error('mine');
    };
    expect(() => BitmapText.batch(ctx, draw)).toThrow('mine');
    expect(rowsOf(ctx)).toEqual(rowsOf(other));
  });
});
