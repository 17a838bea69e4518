/** Looks at fonts as the `bitmaptext/formats` readers give them. */
import { buildFonts } from '../../dist/builder-node.js';
import { encodeFont, kerningPairs, readAssets } from '../../dist/formats-node.js';
import { BitmapText, Canvas } from '../../dist/node.js';
import { specWith } from './specs.js';

/** `{ font, properties }` of a one-font spec. */
export const builtFont = async (fields) => readAssets((await buildFonts(specWith(fields))).files)[0];

export const glyphOf = ({ font }, text) => font.glyphs.find((glyph) => glyph.text === text);

/** A coverage sprite in characters: `#` is full, `.` clear and `+` between. */
export function artOf({ width, height, pixels }) {
  const shades = Array.from(pixels, (value) => (value === 255 ? '#' : value ? '+' : '.')).join('');
  return Array.from({ length: height }, (_, y) => shades.slice(y * width, (y + 1) * width));
}

/** All that decides how a font draws, whatever the order of its glyphs. */
export function shapeOf({ font }) {
  const { glyphs, line } = font;
  const shapes = glyphs.map(({ text, form, left, top, width, height, advance, isColor, pixels }) => [
    form ? `${text} ${form}` : text,
    `${[left, top, width, height, advance, !!isColor]} ${Buffer.from(pixels ?? []).toString('hex')}`,
  ]);
  const pairs = Array.from(kerningPairs(font), ([left, right, amount]) => [
    glyphs[left].text + glyphs[right].text,
    amount,
  ]);
  return { line, glyphs: Object.fromEntries(shapes), kerning: Object.fromEntries(pairs) };
}

/** The RGBA of a text with its baseline at `baseline`. `font` is loaded already, or is `{ font, properties }`. */
export function drawn(
  font,
  text,
  { width = 300, height = 60, x = 10, baseline = 40, background, ...options } = {},
) {
  const properties = font.font
    ? BitmapText.registerFont(encodeFont(font.properties.idString, font.font))
    : font;
  const context = new Canvas(width, height).getContext('2d');
  if (background) Object.assign(context, { fillStyle: background }).fillRect(0, 0, width, height);
  const { status } = BitmapText.drawTextFromAtlas(context, text, x, baseline, properties, {
    textBaseline: 'alphabetic',
    ...options,
  });
  if (status.code) throw new Error(`${JSON.stringify(text)} was not drawn: status ${status.code}`);
  return Buffer.from(context.getImageData(0, 0, width, height).data);
}

/** The bytes in which two pictures differ by more than `tolerance`. */
export const differences = (a, b, tolerance = 0) =>
  a.reduce(
    (count, value, i) => count + +!(Math.abs(value - b[i]) <= tolerance),
    Math.abs(a.length - b.length),
  );
