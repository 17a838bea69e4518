// Under a composite operation, each call's text is composed once, alone and in a batch.
import { describe, expect, test } from 'vitest';
import { drawLayout, layoutText } from '../../dist/layout.js';
import { BitmapText } from '../../dist/node.js';
import { registerTiny, rowsOf } from '../support/tiny-font.js';
import {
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

const tiny = registerTiny();
const mixed = mixedFont();
const inBatch = (ctx, draw) => BitmapText.batch(ctx, draw);
const atOnce = (_, draw) => draw();

describe.each(CANVASES)('on $name', (canvas) => {
  const lines = layoutText('L\nT', tiny, { lineHeight: 4 });

  test.each(['destination-in', 'copy', 'source-in', 'destination-atop'])(
    'the lines of a layout do not erase each other under %s',
    (operation) => {
      const plain = canvas.create(4, 10);
      drawLayout(plain, lines, 0, 0);
      expect(rowsOf(plain).join('').replaceAll('.', '')).toBe('#########');
      for (const perform of [atOnce, inBatch]) {
        for (const exact of [false, true]) {
          const ctx = canvas.create(4, 10);
          ctx.fillRect(0, 0, 4, 10);
          ctx.globalCompositeOperation = operation;
          perform(ctx, () => drawLayout(ctx, lines, 0, 0, { exact }));
          expect(rowsOf(ctx)).toEqual(rowsOf(plain));
        }
      }
    },
  );

  const labels = (exact) =>
    Array.from({ length: 8 }, (_, i) => ({
      text: 'LTaf',
      x: i % 3,
      y: 5 + (i % 4),
      options: { textColor: '#c08040', exact },
    }));
  const expectBatchAsSeparate = (state, exact) => {
    const [separate, batched] = [atOnce, inBatch].map((perform) => {
      const ctx = Object.assign(contextWith(canvas, backdrop(24, 14)), state);
      perform(ctx, () => labels(exact).map((label) => drawLabel(ctx, mixed, label)));
      return ctx;
    });
    expect(firstDifference(batched, bytesOf(separate))).toBeUndefined();
  };

  test.each([
    ...['xor', 'multiply', 'lighter', 'destination-in', 'copy'].map((name) => ({
      globalCompositeOperation: name,
    })),
    { globalAlpha: 0.5 },
  ])('a batch gives the pixels of separate calls under %j', (state) => {
    for (const exact of [false, true]) expectBatchAsSeparate(state, exact);
  });

  test.runIf(HOSTS.includes(canvas))("an exact batch does so under the host's own shadow", () =>
    expectBatchAsSeparate({ shadowColor: 'blue', shadowOffsetX: 1 }, true),
  );
});

test('a layout larger than one band is still composed once', () => {
  const ctx = Object.assign(SKIA.create(3000, 3000), { globalCompositeOperation: 'copy' });
  const layout = layoutText(`L\n${' '.repeat(1490)}L`, tiny, { lineHeight: 2900 });
  drawLayout(ctx, layout, 0, -1440);
  const inkIn = (top) => ctx.getImageData(0, top, 3000, 100).data.filter((byte) => byte).length;
  expect([inkIn(0), inkIn(2900)]).toEqual([4, 4]);
});
