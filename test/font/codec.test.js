import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeFont } from '../../src/font/font-decoder.js';
import { encodeFont, paginate } from '../../src/font/font-encoder.js';
import { kerningPairs, withKerning } from '../../src/font/kerning.js';
import { completeLineMetrics } from '../../src/font/line-metrics.js';
import { trimSprite } from '../../src/font/sprite.js';

const LEVELS = { 'one bit': fc.constantFrom(0, 255), gray: fc.oneof(fc.constant(0), fc.nat(255)) };

const sprites = (level, isColor = false) =>
  fc
    .record({
      left: fc.integer({ min: -1, max: 1 }),
      top: fc.integer({ min: -9, max: 2 }),
      width: fc.nat(5),
      height: fc.nat(6),
    })
    .chain((box) => {
      const length = box.width * box.height * (isColor ? 4 : 1);
      const pixels = fc.array(level, { minLength: length, maxLength: length });
      return pixels.map((bytes) => trimSprite({ ...box, isColor, pixels: Uint8Array.from(bytes) }));
    });

const lengths = fc.integer({ min: -4096, max: 40960 }).map((steps) => steps / 1024);
const texts = fc.string({ unit: 'binary', maxLength: 4 });

const fonts = (level, isColor) =>
  fc
    .tuple(
      fc.uniqueArray(
        fc.record({
          text: texts,
          aliases: fc.array(texts, { maxLength: 2 }),
          form: fc.nat(3),
          traits: fc.nat(15),
          advance: lengths,
          sprite: sprites(level, isColor),
          outline: fc.option(sprites(level), { nil: undefined }),
        }),
        { selector: (glyph) => glyph.text, minLength: 1, maxLength: 30 },
      ),
      fc.array(fc.tuple(fc.nat(), fc.nat(), lengths)),
    )
    .map(([glyphs, pairs]) => ({
      line: completeLineMetrics({ ascent: 14.2, descent: 3.6, em: 16 }),
      ...withKerning(
        glyphs.map(({ sprite, ...glyph }) => ({ ...sprite, ...glyph })),
        pairs.map(([left, right, amount]) => [left % glyphs.length, right % glyphs.length, amount]),
      ),
    }));

const plainSprite = (sprite) =>
  sprite && [
    sprite.left,
    sprite.top,
    sprite.width,
    sprite.height,
    !!sprite.isColor,
    [...(sprite.pixels ?? [])],
  ];

const plain = (font) => ({
  line: font.line,
  pairs: [...kerningPairs(font)],
  glyphs: font.glyphs.map((glyph) => [
    [glyph.text, glyph.aliases, glyph.form, glyph.traits, glyph.advance],
    plainSprite(glyph),
    plainSprite(glyph.outline),
  ]),
});

describe('a font comes back whole from its files', () => {
  test.each([
    ['one bit', 'packed', false],
    ['gray', 'packed', false],
    ['one bit', 'qoi', false],
    ['gray', 'qoi', false],
    ['gray', 'packed', true],
  ])('%s as %s, in colour: %s', (levels, format, isColor) => {
    const roundTrip = (font) => {
      expect(plain(decodeFont(encodeFont('id', font, format)))).toEqual(plain(paginate(font)));
    };
    fc.assert(fc.property(fonts(LEVELS[levels], isColor), roundTrip), { seed: 1, numRuns: 150 });
  });
});

test('kerning classes hold exactly the pairs given, and the last of a repeated pair', () => {
  const pairLists = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.integer({ min: -2, max: 2 })), {
    maxLength: 60,
  });
  const holdsPairs = (pairs) => {
    const expected = new Map(pairs.map((pair) => [pair[0] * 8 + pair[1], pair]));
    const font = withKerning(Array(8).fill({}), pairs);
    const inOrder = [...expected].sort(([a], [b]) => a - b).map(([, pair]) => pair);
    expect([...kerningPairs(font)]).toEqual(inOrder.filter(([, , amount]) => amount));
  };
  fc.assert(fc.property(pairLists, holdsPairs), { seed: 2, numRuns: 300 });
});
