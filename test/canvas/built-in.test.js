import { createCanvas, loadImage } from '@napi-rs/canvas';
import { decode } from 'fast-png';
import qoi from 'qoijs';
import { describe, expect, test } from 'vitest';
import { Canvas } from '../../dist/node.js';
import { createContext, pixelAt, rowsOf } from '../support/tiny-font.js';

test('rectangles follow an upright transform, which save and restore keep', () => {
  const ctx = createContext(6, 3);
  ctx.save();
  ctx.translate(1, 1);
  ctx.scale(2, 1);
  ctx.fillStyle = 'red';
  ctx.fillRect(0, 0, 2, 2);
  ctx.restore();
  ctx.fillRect(6, 1, -1, -1);
  ctx.clearRect(2, 2, 2, 9);
  expect(rowsOf(ctx)).toEqual(['.....#', '.oooo.', '.o..o.']);
});

test('rectangles refuse a rotated transform', () => {
  const ctx = createContext(4, 4);
  ctx.rotate(0.5);
  expect(() => ctx.fillRect(0, 0, 1, 1)).toThrow('rotated');
  ctx.setTransform(1, 0, 0, 1, 2, 0);
  ctx.fillRect(0, 0, 1, 1);
  expect(rowsOf(ctx)[0]).toBe('..#.');
});

test('globalAlpha blends', () => {
  const ctx = createContext(1, 1);
  ctx.fillRect(0, 0, 1, 1);
  ctx.fillStyle = '#fff';
  ctx.globalAlpha = 0.4;
  ctx.fillRect(0, 0, 1, 1);
  expect(pixelAt(ctx, 0, 0)).toEqual([102, 102, 102, 255]);
});

test('image data is cut at the edges, and replaces what is there', () => {
  const ctx = createContext(3, 2);
  ctx.fillRect(0, 0, 3, 2);
  const image = ctx.getImageData(-1, 0, 2, 1);
  expect([...image.data]).toEqual([0, 0, 0, 0, 0, 0, 0, 255]);
  ctx.putImageData(image, 2, 1);
  ctx.putImageData(ctx.createImageData(3, 1), 0, 0, 1, 0, 1, 1);
  expect(rowsOf(ctx)).toEqual(['#.#', '##.']);
});

test('drawImage copies unscaled, also from the canvas itself, and refuses to scale', () => {
  const ctx = createContext(5, 1);
  ctx.fillRect(0, 0, 1, 1);
  ctx.drawImage(ctx.canvas, 1, 0);
  ctx.drawImage(ctx.canvas, 1, 0, 2, 1, 3, 0, 2, 1);
  expect(rowsOf(ctx)).toEqual(['##.#.']);
  expect(() => ctx.drawImage(ctx.canvas, 0, 0, 10, 2)).toThrow('unscaled');
});

test('setting a side clears the canvas and resets its context', () => {
  const ctx = new Canvas().getContext('2d');
  ctx.fillStyle = 'red';
  ctx.fillRect(0, 0, 9, 9);
  Object.assign(ctx.canvas, { width: 2, height: 1 });
  expect([rowsOf(ctx), ctx.fillStyle]).toEqual([['..'], '#000000']);
});

test('sizes beyond the limits are refused', () => {
  expect(() => new Canvas(-1, 1)).toThrow('Invalid width');
  expect(() => new Canvas(1, 40_000)).toThrow('Invalid height');
  expect(() => new Canvas(30_000, 30_000)).toThrow('too large');
  expect(() => new Canvas(0, 5).toBuffer('image/png')).toThrow('no pixels');
  expect(() => new Canvas().toBuffer('image/jpeg')).toThrow('image/jpeg');
});

describe.each([1, 2, 3, 16, 17, 256, 257])('a picture of %d colours', (count) => {
  function paint(alphaOf) {
    const ctx = createContext(37, 11);
    const image = ctx.createImageData(37, 11);
    for (let at = 0; at < 37 * 11; at++)
      image.data.set([at % count, (at % count) >> 8, 7, alphaOf(at % count)], at * 4);
    ctx.putImageData(image, 0, 0);
    return { canvas: ctx.canvas, data: [...image.data] };
  }

  test('comes back from its PNG', async () => {
    const { canvas, data } = paint(() => 255);
    const other = createCanvas(37, 11).getContext('2d');
    other.drawImage(await loadImage(canvas.toBuffer('image/png')), 0, 0);
    expect([...other.getImageData(0, 0, 37, 11).data]).toEqual(data);
  });

  test('keeps its alpha in PNG and QOI', () => {
    const { canvas, data } = paint((index) => 200 - (index % 100));
    const png = decode(canvas.toBuffer('image/png'), { checkCrc: true });
    expect(png.palette?.[0] ?? [...png.data.slice(0, 4)]).toEqual(data.slice(0, 4));
    expect([...qoi.decode(Uint8Array.from(canvas.toBuffer('image/qoi')).buffer).data]).toEqual(data);
  });
});

describe('beside Skia', () => {
  /** The greatest difference in any premultiplied channel. */
  function differenceIn(draw) {
    const [ours, theirs] = [createContext(8, 8), createCanvas(8, 8).getContext('2d')].map((ctx) => {
      ctx.fillStyle = 'rgba(200, 90, 30, 0.6)';
      ctx.fillRect(0, 0, 5, 8);
      ctx.fillStyle = 'rgba(40, 180, 250, 0.8)';
      draw(ctx);
      const { data } = ctx.getImageData(0, 0, 8, 8);
      return Array.from(data, (byte, at) => (at % 4 === 3 ? byte : (byte * data[at | 3]) / 255));
    });
    return Math.max(...ours.map((value, at) => Math.abs(value - theirs[at])));
  }

  test.each([
    ...['source', 'destination'].flatMap((side) =>
      ['over', 'in', 'out', 'atop'].map((how) => `${side}-${how}`),
    ),
    ...'xor copy lighter multiply screen overlay hard-light darken lighten difference exclusion'.split(' '),
  ])('%s composes alike', (globalCompositeOperation) => {
    const draw = (ctx) =>
      Object.assign(ctx, { globalCompositeOperation, globalAlpha: 0.8 }).fillRect(2, 2, 5, 4);
    expect(differenceIn(draw)).toBeLessThan(2.5);
  });

  test('clips add up, follow the transform, and hold for clearRect', () => {
    const draw = (ctx) => {
      ctx.transform(2, 0, 0, 1, 1, 0);
      for (const rectangle of [
        [0, 0, 3, 6],
        [1, 1, 9, 9],
      ]) {
        ctx.beginPath();
        ctx.rect(...rectangle);
        ctx.clip();
      }
      ctx.setTransform(ctx.getTransform());
      ctx.fillRect(-1, 0, 9, 4);
      ctx.clearRect(-1, 5, 9, 9);
    };
    expect(differenceIn(draw)).toBeLessThan(2.5);
  });
});

test("a clip's edge inside a pixel lets that part through", () => {
  const ctx = createContext(2, 1);
  ctx.rect(0.75, 0, 9, 9);
  ctx.clip();
  ctx.fillRect(0, 0, 2, 1);
  expect([pixelAt(ctx, 0, 0)[3], pixelAt(ctx, 1, 0)[3]]).toEqual([64, 255]);
});
