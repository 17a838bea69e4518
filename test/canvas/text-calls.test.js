// The text preparation algorithm and the drawing model of the HTML standard, with a font that can be worked on paper.
import { beforeAll, describe, expect, test } from 'vitest';
import { fillText, measureText, strokeText } from '../../dist/canvas.js';
import { BitmapText, FontProperties } from '../../dist/node.js';
import { inkBox, pixelAt, rowsOf } from '../support/tiny-font.js';
import { block, contextWith, registerBlocks } from './blocks-font.js';

beforeAll(() => {
  registerBlocks('Blocks');
  const { drawing, ...gem } = block('G', 2, 2);
  const layers = [{ path: drawing.path, color: 0xff0000ff | 0 }];
  registerBlocks('Gems', [{ ...gem, isColor: true, drawing: { layers } }]);
});

function drawn(state, ...args) {
  const ctx = contextWith(state);
  ctx.fillText(...args);
  return rowsOf(ctx);
}

function inkOf(state, draw) {
  const ctx = contextWith(state, 60, 60);
  draw(ctx);
  return inkBox(ctx);
}

const widthOf = (text, state) => contextWith(state).measureText(text).width;

describe('arguments', () => {
  test('text stands on the alphabetic baseline, from its left', () =>
    expect(drawn({}, 'BA a', 1, 4)).toEqual([
      '...##.......',
      '...##.......',
      '.#.##...##..',
      '.#.##...##..',
      '............',
    ]));

  test('the functions do what the methods do', () => {
    const [viaFunctions, viaMethods] = [contextWith(), contextWith()];
    fillText(viaFunctions, 'A', 1, 4);
    strokeText(viaFunctions, 'a', 7, 4);
    viaMethods.fillText('A', 1, 4);
    viaMethods.strokeText('a', 7, 4);
    expect(rowsOf(viaFunctions)).toEqual(rowsOf(viaMethods));
    expect(measureText(viaFunctions, 'Aa').width).toBe(6);
    expect(() => fillText({}, 'A', 0, 0)).toThrow('Invalid ctx');
  });

  test('any value is text, and text is a number', () => {
    expect(drawn({}, 11, '1', '4')).toEqual(drawn({}, '11', 1, 4));
    expect(drawn({}, ['A'], null, 4)).toEqual(drawn({}, 'A', 0, 4));
    expect(widthOf({ toString: () => 'Aa' })).toBe(6);
  });

  test.each([
    [Number.NaN, 4],
    [1, Infinity],
    [1, undefined],
    [1e300, 4],
    [1, 4, 0],
    [1, 4, -3],
    [1, 4, null],
    [1, 4, Number.NaN],
    [1, 4, Infinity],
  ])('nothing is drawn at %s, %s with a maxWidth of %s', (...numbers) =>
    expect(inkOf({}, (ctx) => ctx.fillText('A', ...numbers))).toBeNull(),
  );

  test('white space becomes spaces, which do not collapse, and other controls take no room', () => {
    expect(widthOf('A\t\n\f\r a')).toBe(3 + 5 * 2 + 3);
    expect(widthOf('A\0\x1b\x7fa')).toBe(6);
  });

  test('maxWidth squeezes a wider text around its anchor, and leaves a narrower one alone', () => {
    const state = { font: '20px Blocks', textAlign: 'right' };
    expect(inkOf(state, (ctx) => ctx.fillText('AA', 30, 20, 6))).toEqual([24, 12, 29, 20]);
    expect(inkOf(state, (ctx) => ctx.fillText('AA', 30, 20, 13))).toEqual([18, 12, 28, 20]);
  });
});

describe('state', () => {
  test.each([
    ['left', 'ltr', 20],
    ['left', 'rtl', 20],
    ['right', 'rtl', 14],
    ['center', 'ltr', 17],
    ['start', 'ltr', 20],
    ['start', 'inherit', 20],
    ['start', 'rtl', 14],
    ['end', 'ltr', 14],
    ['end', 'rtl', 20],
  ])('textAlign %s, %s', (textAlign, direction, left) =>
    expect(inkOf({ textAlign, direction }, (ctx) => ctx.fillText('Aa', 20, 20))[0]).toBe(left),
  );

  test.each(
    Object.entries({ top: 28, hanging: 26, middle: 23, alphabetic: 20, ideographic: 19, bottom: 18 }),
  )('textBaseline %s', (textBaseline, foot) =>
    expect(inkOf({ textBaseline }, (ctx) => ctx.fillText('A', 20, 20))[3]).toBe(foot),
  );

  test('measureText counts from the anchor', () =>
    expect(contextWith({ textAlign: 'center', textBaseline: 'middle' }).measureText('Aa')).toEqual({
      width: 6,
      actualBoundingBoxLeft: 3,
      actualBoundingBoxRight: 2,
      actualBoundingBoxAscent: 1,
      actualBoundingBoxDescent: 3,
      fontBoundingBoxAscent: 6,
      fontBoundingBoxDescent: 6,
      emHeightAscent: 5,
      emHeightDescent: 5,
      hangingBaseline: 3,
      alphabeticBaseline: -3,
      ideographicBaseline: -4,
    }));

  test('kerning and spacing', () => {
    expect(widthOf('AB')).toBe(4);
    expect(widthOf('AB', { fontKerning: 'none' })).toBe(5);
    expect(widthOf('Aa', { letterSpacing: '2px' })).toBe(10);
    expect(widthOf('', { letterSpacing: '2px' })).toBe(0);
    expect(widthOf('Aa', { letterSpacing: '0.5em', font: '20px Blocks' })).toBe(32);
    expect(widthOf('A a', { wordSpacing: '-0.75pt' })).toBe(7);
  });

  test('mixed directions are ordered around the direction in force, and brackets turn', () => {
    const shown = (direction, text) => {
      const ctx = contextWith({ direction, textAlign: 'left', fontKerning: 'none' }, 30);
      ctx.fillText(text, 0, 4);
      return rowsOf(ctx);
    };
    // An override keeps the letters of the expected text where they are written.
    expect(shown('ltr', 'Aa אב 1')).toEqual(shown('ltr', '\u202dAa 1 בא'));
    expect(shown('rtl', 'Aa אב(')).toEqual(shown('ltr', '\u202d)בא Aa'));
    expect(shown('rtl', 'Aa(')).toEqual(shown('ltr', ')Aa'));
  });

  test('small capitals are capitals at seven tenths', () => {
    const state = { font: 'small-caps 50px Blocks' };
    expect(widthOf('Aa', state)).toBeCloseTo(15 + 10.5);
    expect(inkOf(state, (ctx) => ctx.fillText('a', 0, 30))).toEqual([0, 16, 7, 30]);
    expect(widthOf('Aa', { fontVariantCaps: 'all-small-caps' })).toBeCloseTo(4.2);
  });
});

describe('transforms', () => {
  test.each([
    ['scaled', [3, 0, 0, 2], [30, 22, 45, 30]],
    ['mirrored', [-1, 0, 0, 1], [25, 26, 30, 30]],
    ['upside down', [1, 0, 0, -1], [30, 30, 35, 34]],
    ['turned', [0, 1, -1, 0], [30, 30, 34, 35]],
    ['skewed', [1, 0, -1, 1], [30, 26, 37, 30]],
    ['flattened', [1, 1, 1, 1], null],
  ])('%s', (_, matrix, box) => {
    const draw = (ctx) => {
      ctx.setTransform(...matrix, 30, 30);
      ctx.fillText('Aa', 0, 0);
    };
    expect(inkOf({}, draw)).toEqual(box);
  });

  test('a tiny font under a large scale is the large font', () => {
    const ctx = contextWith({ font: '0.01px Blocks' });
    ctx.scale(1000, 1000);
    ctx.fillText('BA a', 0.001, 0.004);
    expect(rowsOf(ctx)).toEqual(drawn({}, 'BA a', 1, 4));
  });

  test('the last digits of a transform decide no pixel', () => {
    const pixelsAt = (error) => {
      const ctx = contextWith({}, 60, 60);
      ctx.setTransform(1.1 + error, error, -error, 1.1 - error, 10.125 + 100 * error, 20.5 + 100 * error);
      ctx.fillText('AaBAaB', 0, 0);
      return ctx.getImageData(0, 0, 60, 60).data;
    };
    expect(pixelsAt(1e-7)).toEqual(pixelsAt(0));
    expect(pixelsAt(-1e-7)).toEqual(pixelsAt(0));
  });

  test.each([1, 1.25, 2])('a scale of %s gives the pixels of that density', (density) => {
    const [ours, theirs] = [contextWith({ font: '13px Blocks' }, 60, 30), contextWith({}, 60, 30)];
    ours.scale(density, density);
    ours.fillText('AB a1', 2.3, 9.6);
    const font = new FontProperties(density, 'Blocks', 'normal', 'normal', 13);
    BitmapText.drawTextFromAtlas(theirs, 'AB a1', 2.3, 9.6, font, { textBaseline: 'alphabetic' });
    expect(ours.getImageData(0, 0, 60, 30)).toEqual(theirs.getImageData(0, 0, 60, 30));
  });

  test('a glyph far larger than the canvas is drawn where it shows', () =>
    expect(inkOf({ font: '10000px Blocks' }, (ctx) => ctx.fillText('A', -1990, 4020))).toEqual([
      0, 20, 10, 60,
    ]));
});

describe('strokeText', () => {
  const stroked = (state, draw = (ctx) => ctx.strokeText('a', 2, 8)) => {
    const ctx = contextWith({ font: '30px Blocks', lineWidth: 2, ...state }, 10, 10);
    draw(ctx);
    return ctx;
  };

  test('straddles the outline, in strokeStyle', () => {
    const [edge, side] = ['.oooooooo.', '.oo....oo.'];
    const blank = '..........';
    const rows = [blank, edge, edge, side, side, side, side, edge, edge, blank];
    expect(rowsOf(stroked({ strokeStyle: 'red' }))).toEqual(rows);
  });

  test.each([
    [{ lineJoin: 'miter' }, 1],
    [{ lineJoin: 'miter', miterLimit: 1.4 }, 0.5],
    [{ lineJoin: 'bevel' }, 0.5],
    [{ lineJoin: 'round' }, Math.PI / 4],
  ])('%j covers %s of a corner', (state, area) =>
    expect(pixelAt(stroked(state), 1, 1)[3] / 255).toBeCloseTo(area, 1),
  );

  test('follows the line dash, from the start of each contour', () => {
    const dashed = (lineDashOffset) => (ctx) => {
      Object.assign(ctx, { lineDashOffset }).setLineDash([6]);
      ctx.setLineDash([1, -1]);
      ctx.strokeText('a', 2, 8);
    };
    const [blank, level, upright] = ['..........', '..######..', '.##....##.'];
    expect(rowsOf(stroked({}, dashed(0)))).toEqual([
      blank,
      level,
      level,
      ...Array(4).fill(blank),
      level,
      level,
      blank,
    ]);
    expect(rowsOf(stroked({}, dashed(6)))).toEqual([blank, blank, ...Array(6).fill(upright), blank, blank]);
  });

  test('scales its line with the transform', () => {
    const draw = (ctx) => {
      ctx.scale(3, 1);
      ctx.strokeText('a', 5, 10);
    };
    expect(inkOf({ lineWidth: 2 }, draw)).toEqual([12, 7, 24, 11]);
  });
});

describe('painting', () => {
  test('the colour and globalAlpha blend by the exact rule', () => {
    const ctx = contextWith({ fillStyle: '#c86432' });
    ctx.fillRect(0, 0, 12, 5);
    Object.assign(ctx, { fillStyle: '#0a14ff', globalAlpha: 0.4 });
    ctx.fillText('A', 0, 4);
    expect(pixelAt(ctx, 0, 0)).toEqual([4 + 120, 8 + 60, 102 + 30, 255]);
  });

  test('a shadow is offset in device px, whatever the transform, and lies under the text', () => {
    const ctx = contextWith(
      { font: '5px Blocks', shadowColor: 'red', shadowOffsetX: 1, shadowOffsetY: 1 },
      4,
    );
    ctx.scale(2, 2);
    ctx.fillText('A', 0, 2);
    expect(rowsOf(ctx)).toEqual(['##..', '##o.', '##o.', '##o.', '.oo.']);
  });

  test('text off the canvas casts its shadow onto it, as faint as the text is', () => {
    const ctx = contextWith({ shadowColor: 'red', shadowOffsetX: 5000, fillStyle: 'rgba(0, 0, 0, 0.4)' });
    ctx.fillText('A', -5000, 4);
    expect(pixelAt(ctx, 0, 0)).toEqual([255, 0, 0, 102]);
  });

  test('a shadow needs a colour, and an offset or a blur', () => {
    const plain = drawn({}, 'A', 3, 4);
    expect(drawn({ shadowOffsetX: 2 }, 'A', 3, 4)).toEqual(plain);
    expect(drawn({ shadowColor: 'red' }, 'A', 3, 4)).toEqual(plain);
    expect(drawn({ shadowColor: 'red', shadowBlur: 2 }, 'A', 3, 4)[2]).toMatch(/^\.*\++##\++\.*$/);
  });

  test('a clip cuts it until restore', () => {
    const ctx = contextWith({}, 6);
    ctx.save();
    ctx.rect(1, 0, 9, 2);
    ctx.clip();
    ctx.fillText('A', 0, 4);
    ctx.restore();
    ctx.fillText('A', 4, 4);
    expect(rowsOf(ctx)).toEqual(['.#..##', '.#..##', '....##', '....##', '......']);
  });

  test.each([
    ['destination-out', 0, '..o..o'],
    ['destination-in', 0, 'oo.oo.'],
    ['copy', 0, '##.##.'],
    ['destination-in', 100, '......'],
  ])('%s applies once to the whole text, at x = %s', (globalCompositeOperation, x, row) => {
    const ctx = contextWith({ fillStyle: 'red' }, 6, 1);
    ctx.fillRect(0, 0, 6, 1);
    Object.assign(ctx, { globalCompositeOperation, fillStyle: 'black' });
    ctx.fillText('AA', x, 4);
    expect(rowsOf(ctx)).toEqual([row]);
  });

  test.each([
    [{ fillStyle: 'rgba(0, 0, 255, 0.4)' }, 102],
    [{ fillStyle: 'rgba(0, 0, 255, 0.4)', globalAlpha: 0.5 }, 51],
    [{ fillStyle: 'transparent' }, 0],
  ])('colour glyphs fade with the letters beside them under %j', (state, alpha) => {
    const ctx = contextWith({ font: '10px Gems, Blocks', ...state });
    ctx.fillText('Ga', 0, 2);
    expect([0, 3].map((x) => pixelAt(ctx, x, 1)[3])).toEqual([alpha, alpha]);
    expect(ctx.globalAlpha).toBe(state.globalAlpha ?? 1);
  });

  test('colour glyphs keep their colours, filled, stroked or slanted', () => {
    for (const [call, font] of [
      ['fillText', '20px Gems'],
      ['strokeText', '20px Gems'],
      ['fillText', 'italic bold 20px Gems'],
    ]) {
      const ctx = contextWith({ font });
      ctx[call]('G', 0, 4);
      expect(pixelAt(ctx, 2, 2)).toEqual([255, 0, 0, 255]);
    }
  });
});
