// The formula of docs/exact.md, and what exact drawing does with the context's state.
import { describe, expect, test } from 'vitest';
import { BitmapText } from '../../dist/node.js';
import { fontNamed, glyph, pixelAt, registerTiny } from '../support/tiny-font.js';
import {
  BUILT_IN,
  backdrop,
  bytesOf,
  CANVASES,
  contextWith,
  drawLabel,
  firstDifference,
  HOSTS,
  mixedFont,
  SKIA,
} from './fixtures.js';
import { blendExactly, LEVELS, levelOf, r } from './reference-painter.js';

const BYTES = Array.from({ length: 256 }, (_, byte) => byte);
/** Row n of this glyph has the coverage n + 1. */
const RAMP = {
  left: 0,
  top: -255,
  width: 256,
  height: 255,
  pixels: Uint8Array.from({ length: 256 * 255 }, (_, at) => (at >> 8) + 1),
};
const ramp = registerTiny(fontNamed('Ramp'), [glyph('r', '', 256, RAMP), glyph('i', '#', 1)]);
const mixed = mixedFont();
const exact = { exact: true, textBaseline: 'alphabetic' };

function pictureOf(pixelAt) {
  const data = Uint8Array.from(BYTES.flatMap((y) => BYTES.flatMap((x) => pixelAt(x, y))));
  return { width: 256, height: 256, data };
}

test('there are 128 levels, and no alpha is more than 1 from its own', () => {
  const ctx = BUILT_IN.create(256, 256);
  BitmapText.drawTextFromAtlas(ctx, 'r', 0, 256, ramp, exact);
  const alphas = BYTES.map((y) => pixelAt(ctx, 0, y)[3]);
  expect([...new Set(alphas)]).toEqual(LEVELS);
  expect([LEVELS.length, Math.max(...alphas.map((alpha, y) => Math.abs(alpha - y)))]).toEqual([128, 1]);
});

describe.each(CANVASES)('on $name', (canvas) => {
  test.each([[[0, 0, 0]], [[255, 255, 255]], [[201, 77, 130]]])(
    'every pair of coverage and background follows the formula, for the colour %j',
    (color) => {
      const behind = (x) => [x, 255 - x, (x * 7) % 256];
      const ctx = contextWith(
        canvas,
        pictureOf((x) => [...behind(x), 255]),
      );
      BitmapText.drawTextFromAtlas(ctx, 'r', 0, 256, ramp, { ...exact, textColor: `rgb(${color})` });
      const expected = pictureOf((x, y) => [...blendExactly(behind(x), color, levelOf(y)), 255]);
      expect(firstDifference(ctx, expected.data)).toBeUndefined();
    },
  );

  test('on a translucent canvas, the formula holds for premultiplied channels', () => {
    const color = [201, 77, 130];
    const ctx = contextWith(
      canvas,
      pictureOf((x) => [255, 0, 255, x]),
    );
    BitmapText.drawTextFromAtlas(ctx, 'r', 0, 256, ramp, { ...exact, textColor: `rgb(${color})` });
    const expected = pictureOf((x, y) => blendExactly([x, 0, x, x], [...color, 255], levelOf(y))).data;
    const found = bytesOf(ctx);
    // A library that truncates as it undoes its premultiplying may lose 1.
    const slack = canvas === BUILT_IN ? 0 : 1;
    const isWrong = (byte, at) =>
      at % 4 === 3 ? byte !== expected[at] : Math.abs(r(byte * found[at | 3]) - expected[at]) > slack;
    expect(found.findIndex(isWrong)).toBe(-1);
  });

  test('a globalAlpha halfway between two bytes rounds up', () => {
    const alphas = [0.1, 0.3, 0.5, 0.7, 0.9].map((globalAlpha) => {
      const ctx = Object.assign(canvas.create(1, 1), { globalAlpha });
      BitmapText.drawTextFromAtlas(ctx, 'i', 0, 1, ramp, exact);
      return pixelAt(ctx, 0, 0)[3];
    });
    expect(alphas).toEqual([26, 77, 128, 179, 230].map(levelOf));
  });

  test('the clip applies, the transform does not, and the state is as before', () => {
    const label = { text: 'afja', x: 2, y: 8, options: { ...exact, textColor: '#c03010', shadow: { x: 1 } } };
    const [whole, clipped] = [0, 1].map(() =>
      Object.assign(contextWith(canvas, backdrop(20, 12)), { globalAlpha: 0.6 }),
    );
    clipped.rect(0, 0, 20, 6);
    clipped.clip();
    clipped.scale(2, 3);
    for (const ctx of [whole, clipped]) drawLabel(ctx, mixed, label);
    const half = 20 * 6 * 4;
    const expected = Buffer.concat([bytesOf(whole).subarray(0, half), backdrop(20, 12).data.subarray(half)]);
    expect(firstDifference(clipped, expected)).toBeUndefined();
    const { globalAlpha, globalCompositeOperation } = clipped;
    expect([globalAlpha.toFixed(2), globalCompositeOperation, clipped.getTransform().d]).toEqual([
      '0.60',
      'source-over',
      3,
    ]);
  });
});

describe.each(HOSTS)('on $name', (canvas) => {
  const label = (exact) => ({ text: 'afj', x: 8, y: 8, options: { textColor: '#c03010', exact } });
  const drawnUnder = (state, isExact) => {
    const ctx = Object.assign(contextWith(canvas, backdrop(24, 14)), state);
    drawLabel(ctx, mixed, label(isExact));
    return bytesOf(ctx);
  };

  test.each([
    { globalCompositeOperation: 'multiply' },
    { shadowColor: 'blue', shadowOffsetX: 3 },
    { shadowColor: 'blue', shadowOffsetY: 3 },
    { shadowColor: 'blue', shadowBlur: 2 },
    { filter: 'blur(1px)' },
  ])('the host blends one finished image under %j', (state) => {
    expect(drawnUnder(state, true)).toEqual(drawnUnder(state, false));
  });

  test('a shadow that does not show leaves the blend exact', () => {
    expect(drawnUnder({ shadowColor: 'transparent', shadowOffsetX: 3 }, true)).toEqual(drawnUnder({}, true));
    expect(drawnUnder({ shadowColor: 'blue' }, true)).toEqual(drawnUnder({}, true));
    expect(drawnUnder({}, false)).not.toEqual(drawnUnder({}, true));
  });
});

test.each([1, 2])('the state is as before when drawImage throws at its call number %i', (failing) => {
  const ctx = Object.assign(SKIA.create(20, 12), { globalAlpha: 0.6 });
  ctx.scale(2, 2);
  let calls = 0;
  ctx.drawImage = () => {
    if (++calls === failing) throw new Error('out of memory');
  };
  expect(() => drawLabel(ctx, mixed, { text: 'a', x: 2, y: 8, options: exact })).toThrow('out of memory');
  expect([ctx.globalAlpha, ctx.globalCompositeOperation, ctx.getTransform().a]).toEqual([
    0.6,
    'source-over',
    2,
  ]);
});
