import { layoutText } from 'bitmaptext/layout';
import { BitmapText } from 'bitmaptext/node';
import { describe, expect, test } from 'vitest';
import { fontWith, widthOf } from '../support/layouts.js';

const font = await fontWith();
const LINE = BitmapText.getFontInfo(font).lineHeight;
const width = (text) => widthOf(text, font);
const MIXED = 'ab \u05d0\u05d1\u05d2 cd';

/** The indices that a caret visits from `index` until it stops moving. */
function walk(layout, index, way) {
  const visited = [index];
  for (let caret = layout.moveCaret(layout.caretAt(index), way); caret.index !== visited.at(-1); ) {
    if (visited.includes(caret.index))
      throw new Error(`The caret came back to ${caret.index} after ${visited}`);
    visited.push(caret.index);
    caret = layout.moveCaret(caret, way);
  }
  return visited;
}

describe('carets', () => {
  const layout = layoutText('mmm mm\n\nm  ', font, { maxWidth: width('mmmm') });

  test.each([
    [1, { line: 0, x: width('m'), y: 0, height: LINE }],
    [3, { line: 0, x: width('mmm') }],
    [4, { line: 1, x: 0, y: LINE }],
    [7, { line: 2, x: 0 }],
    [11, { line: 3, x: width('m  ') }],
    [-5, { index: 0 }],
    [99, { index: 11 }],
  ])('index %i', (index, caret) => {
    expect(layout.caretAt(index)).toMatchObject(caret);
  });

  test('a point gives the nearest index, also from outside', () => {
    const half = width('m') / 2;
    expect([half - 1, half + 1, 999].map((x) => layout.indexAt(x, 1))).toEqual([0, 1, 3]);
    expect([-9, LINE, Infinity].map((y) => layout.indexAt(Infinity, y))).toEqual([3, 6, 11]);
    expect(() => layout.indexAt(1)).toThrow('Invalid y');
  });

  test('a caret never stands inside a cluster or a line end', () => {
    const clusters = layoutText('x\u0323\u0301😀\r\nb', font);
    expect([1, 2, 4, 6].map((index) => clusters.caretAt(index).index)).toEqual([0, 0, 3, 5]);
    expect(walk(clusters, 0, 'right')).toEqual([0, 3, 5, 7, 8]);
  });

  test('the letters of a ligature share its width', async () => {
    const ligated = await fontWith({ sizes: [18], features: ['liga'] });
    const ffi = layoutText('ffi', ligated);
    expect(ffi.quads()).toHaveLength(1);
    expect(ffi.caretAt(2).x).toBeCloseTo((ffi.width * 2) / 3);
  });

  test('a caret can stand at the end of a broken word, though its index starts the next line', () => {
    const broken = layoutText('mmmm', font, { maxWidth: width('mm') });
    expect(broken.caretNear(999, 0)).toMatchObject({ index: 2, line: 0, x: width('mm') });
    expect(broken.caretAt(2)).toMatchObject({ line: 1, x: 0 });
  });

  test('keys move between lines', () => {
    expect(walk(layout, 5, 'up')).toEqual([5, 1, 0]);
    expect(walk(layout, 2, 'down')).toEqual([2, 6, 7, 8, 11]);
    expect(walk(layout, 7, 'left')).toEqual([7, 6, 5, 4, 3, 2, 1, 0]);
    expect([walk(layout, 5, 'home'), walk(layout, 1, 'end')]).toEqual([
      [5, 4],
      [1, 3],
    ]);
    expect(() => layout.moveCaret(layout.caretAt(0), 'back')).toThrow('Invalid way');
    expect(() => layout.moveCaret({ index: 0, x: 0, line: 9 }, 'up')).toThrow('Invalid caret.line');
  });

  test('arrows move as the eye sees mixed text', () => {
    expect(walk(layoutText(MIXED, font), 0, 'right')).toEqual([0, 1, 2, 3, 5, 4, 6, 7, 8, 9]);
    expect(walk(layoutText('\u05d0 ab\n\u05d1', font), 0, 'left')).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  test.each([
    ['ab\n\u05d0\u05d1\ncd', 'right', [0, 1, 2, 5, 4, 3, 6, 7, 8]],
    ['ab\n\u05d0\n\u05d1', 'right', [0, 1, 2, 4, 3, 6, 5]],
    ['\u05d0\n\nab\n\u05d1', 'left', [0, 1, 2, 5, 4, 3, 6, 7]],
    ['m\n\u05e9 \u05e9\nm', 'right', [0, 1, 5, 4, 3, 2, 6, 7]],
  ])('an arrow goes on through paragraphs of either direction: %j, %s', (text, way, indices) => {
    const mixed = layoutText(text, font, { maxWidth: width('ab') });
    expect(walk(mixed, 0, way)).toEqual(indices);
    expect(walk(mixed, indices.at(-1), way === 'left' ? 'right' : 'left')).toEqual(indices.toReversed());
  });
});

describe('selections', () => {
  test('have a rectangle on each line, in either order', () => {
    const layout = layoutText('mmm\n\nmm', font);
    expect(layout.selectionRects(6, 1)).toEqual([
      { x: width('m'), y: 0, width: width('mm'), height: LINE },
      { x: 0, y: LINE, width: Math.ceil(LINE / 4), height: LINE },
      { x: 0, y: 2 * LINE, width: width('m'), height: LINE },
    ]);
    expect(layout.selectionRects(2, 2)).toEqual([]);
  });

  test('fall apart where directions mix, and join again', () => {
    const layout = layoutText(MIXED, font);
    const alef = width('\u05d0');
    expect(layout.selectionRects(1, 4)).toMatchObject([
      { x: width('a'), width: width('b ') },
      { x: layout.caretAt(6).x - alef, width: alef },
    ]);
    expect(layout.selectionRects(0, 9)).toMatchObject([{ x: 0, width: layout.width }]);
  });
});
