/** A font small enough to work out on paper, and drawing as rows of characters. */
import { BitmapText, Canvas, FontProperties } from '../../dist/node.js';
import { encodeFont } from '../../src/font/font-encoder.ts';
import { withKerning } from '../../src/font/kerning.ts';

const COVERAGE = { '.': 0, '+': 100, '#': 255 };

/** `rows` are separated by spaces, and the last one stands on the baseline. */
export function sprite(rows, left = 0, drop = 0) {
  const lines = rows ? rows.split(' ') : [];
  const pixels = Uint8Array.from(lines.join(''), (dot) => COVERAGE[dot]);
  return { left, top: drop - lines.length, width: lines[0]?.length ?? 0, height: lines.length, pixels };
}

export const glyph = (text, rows, advance, more) => ({ text, advance, ...sprite(rows), ...more });

export const LINE = {
  ascent: 5,
  descent: 2,
  lineGap: 1,
  top: -4,
  hanging: -3,
  middle: -1,
  ideographic: 2,
  bottom: 1,
  underlineTop: 1,
  underlineThickness: 1,
  strikethroughTop: -2,
  strikethroughThickness: 1,
};

export const GLYPHS = [
  glyph('L', '#. #. ##', 3),
  glyph('T', '### .#. .#.', 4),
  glyph('i', '# # #', 2),
  glyph(' ', '', 2),
  glyph('j', '', 2, sprite('.# .# #.', -1, 1)),
  glyph('g', '+# #+', 1),
];

export const fontNamed = (family, size = 10, density = 1) =>
  new FontProperties(density, family, 'normal', 'normal', size);

/** What `registerFont` takes. The first two glyphs kern by -1. */
export const tinyFontData = (font, glyphs = GLYPHS, format = undefined) =>
  encodeFont(
    font.idString,
    { line: LINE, ...withKerning(glyphs, glyphs.length > 1 ? [[0, 1, -1]] : []) },
    format,
  );

export const registerTiny = (font = fontNamed('Tiny'), glyphs = GLYPHS) =>
  BitmapText.registerFont(tinyFontData(font, glyphs));

export const createContext = (width, height) => new Canvas(width, height).getContext('2d');

export const pixelAt = (ctx, x, y) => [...ctx.getImageData(x, y, 1, 1).data];

/** A canvas as rows: `.` is clear, `#` opaque black, `o` any other opaque colour, and `+` the rest. */
export function rowsOf(ctx) {
  const dotAt = (x, y) => {
    const [red, green, blue, alpha] = pixelAt(ctx, x, y);
    return alpha === 255 ? (red + green + blue ? 'o' : '#') : alpha ? '+' : '.';
  };
  const { width, height } = ctx.canvas;
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => dotAt(x, y)).join(''),
  );
}

/** The box around a canvas's ink, as left, top, right and bottom. */
export function inkBox(ctx) {
  const { width, height, data } = ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height);
  const box = [width, height, 0, 0];
  for (let at = 0; at < width * height; at++) {
    if (!data[at * 4 + 3]) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    box.splice(
      0,
      4,
      Math.min(box[0], x),
      Math.min(box[1], y),
      Math.max(box[2], x + 1),
      Math.max(box[3], y + 1),
    );
  }
  return box[2] ? box : null;
}

/** Draws on the alphabetic baseline of row 3, on a canvas 4 rows high. */
export function sketch(text, font, options, width = 10) {
  const ctx = createContext(width, 4);
  const result = BitmapText.drawTextFromAtlas(ctx, text, 0, 3, font, {
    textBaseline: 'alphabetic',
    ...options,
  });
  return { ...result, rows: rowsOf(ctx), ctx };
}
