/** Paths to work out on paper, and a scalable font made of them. */
import { BitmapText } from '../../dist/node.js';
import { encodeFont } from '../../src/font/font-encoder.ts';
import { withKerning } from '../../src/font/kerning.ts';
import { joinPaths, LINE, MOVE } from '../../src/font/path.ts';

export const polygon = (...points) => ({
  verbs: Array.from({ length: points.length / 2 }, (_, i) => (i ? LINE : MOVE)),
  points,
});

/** Clockwise, where y grows downward. */
export const rectangle = (left, top, right, bottom) =>
  polygon(left, top, right, top, right, bottom, left, bottom);

/** Anticlockwise. */
export const hole = (left, top, right, bottom) => polygon(left, top, left, bottom, right, bottom, right, top);

export const joined = (...paths) => joinPaths(paths);

/** A glyph whose box is that around its drawing, unless `more` gives one. */
export function drawnGlyph(text, advance, drawing, more) {
  const { points } = drawing.path ?? joinPaths(drawing.layers?.map(({ path }) => path) ?? []);
  const [xs, ys] = [0, 1].map((axis) => points.filter((_, i) => i % 2 === axis));
  const [left, top] = [xs, ys].map((values) => Math.floor(Math.min(...values)));
  const [right, bottom] = [xs, ys].map((values) => Math.ceil(Math.max(...values)));
  const box = { left, top, width: right - left, height: bottom - top };
  return { text, advance, ...box, isColor: !drawing.path, drawing, ...more };
}

/** At 100 units to the em, a unit is a tenth of a pixel at 10 px. `I` and `H` kern by -10. */
export const BLOCK_GLYPHS = [
  drawnGlyph('I', 30, { path: rectangle(0, -30, 20, 0) }),
  drawnGlyph('H', 45, {
    path: joined(rectangle(0, -30, 10, 0), rectangle(30, -30, 40, 0), rectangle(0, -20, 40, -10)),
  }),
  { text: ' ', advance: 25, left: 0, top: 0, width: 0, height: 0 },
];

const LINE_METRICS = {
  ascent: 85,
  descent: 25,
  lineGap: 5,
  top: -80,
  hanging: -60,
  middle: -30,
  ideographic: 25,
  bottom: 20,
  underlineTop: 8,
  underlineThickness: 6,
  strikethroughTop: -22,
  strikethroughThickness: 6,
};

export const faceId = (family, weight = 400) =>
  `density-1-0-${family}-style-normal-weight-${weight}-size-0-0`;

export const blockFontData = (id = faceId('Blocks'), glyphs = BLOCK_GLYPHS, more = {}) =>
  encodeFont(id, {
    unitsPerEm: 100,
    line: LINE_METRICS,
    ...withKerning(glyphs, glyphs.length > 1 ? [[0, 1, -10]] : []),
    ...more,
  });

export const registerBlocks = (...args) => BitmapText.registerFont(blockFontData(...args));

/** A canvas's alphas, as rows. */
export function alphasOf(ctx) {
  const { width, height, data } = ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height);
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => data[(y * width + x) * 4 + 3]),
  );
}
