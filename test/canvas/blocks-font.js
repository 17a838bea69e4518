/** A scalable face of rectangles. Its em is 10 units, so at 10 px a unit is a pixel. */
import { BitmapText, Canvas } from '../../dist/node.js';
import { encodeFont } from '../../src/font/font-encoder.ts';
import { withKerning } from '../../src/font/kerning.ts';
import { RIGHT_TO_LEFT } from '../../src/font/model.ts';
import { LINE, MOVE } from '../../src/font/path.ts';

/** A glyph that is one rectangle, standing on the baseline at the pen. */
export function block(text, width, height, advance = width + 1, more = {}) {
  const path = { verbs: [MOVE, LINE, LINE, LINE], points: [0, -height, width, -height, width, 0, 0, 0] };
  return {
    text,
    advance,
    left: 0,
    top: -height,
    width,
    height,
    drawing: width ? { path } : undefined,
    ...more,
  };
}

export const BLOCKS = [
  block('A', 2, 4),
  block('B', 1, 2),
  block('a', 2, 2),
  block(' ', 0, 0, 2),
  block('1', 1, 1),
  block('(', 1, 3),
  block(')', 2, 3),
  block('א', 3, 1, 4, { traits: RIGHT_TO_LEFT }),
  block('ב', 3, 2, 4, { traits: RIGHT_TO_LEFT }),
];

const LINE_METRICS = {
  ascent: 9,
  descent: 3,
  lineGap: 0,
  top: -8,
  hanging: -6,
  middle: -3,
  ideographic: 1,
  bottom: 2,
  underlineTop: 1,
  underlineThickness: 1,
  strikethroughTop: -3,
  strikethroughThickness: 1,
};

/** The first two glyphs kern by -1. */
export function registerBlocks(family, glyphs = BLOCKS, weight = 400, style = 'normal') {
  const kerned = withKerning(glyphs, glyphs.length > 1 ? [[0, 1, -1]] : []);
  const id = `density-1-0-${family}-style-${style}-weight-${weight}-size-0-0`;
  BitmapText.registerFont(encodeFont(id, { unitsPerEm: 10, line: LINE_METRICS, ...kerned }));
}

export const contextWith = (state, width = 12, height = 5) =>
  Object.assign(new Canvas(width, height).getContext('2d'), { font: '10px Blocks' }, state);
