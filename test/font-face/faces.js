/** What the tests of font files share. They go through the built package. */
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { afterEach } from 'vitest';
import { addFontFace } from '../../dist/font-face-node.js';
import { BitmapText, Canvas, FontProperties } from '../../dist/node.js';

export const inPackage = (path) => fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url));
export const fontsource = (family, subset = 'latin', ending = '400-normal.woff2') =>
  inPackage(`@fontsource/${family}/files/${family}-${subset}-${ending}`);
/** One of the conformance suite's small fonts. */
export const subset = (name) =>
  fileURLToPath(new URL(`../../public/conformance/suites/font-files/fonts/${name}`, import.meta.url));

const added = [];
afterEach(() => {
  for (const face of added.splice(0)) face.release();
});

export const fontOf = (family, size = 40, weight = 'normal', style = 'normal') =>
  new FontProperties(1, family, style, weight, size);

/** Adds a face until the end of the test, and gives its family's font at 40 px. */
export async function add(family, source, descriptors) {
  added.push(await addFontFace(family, source, descriptors));
  return fontOf(family);
}

export const widthOf = (text, font, options) => BitmapText.measureText(text, font, options).metrics?.width;

export const missingIn = (text, font) => [...(BitmapText.measureText(text, font).status.missingChars ?? [])];

export const [PEN_X, BASELINE] = [10, 100];

/** Text on white, 400 by 140. Throws unless it is drawn with code 0. */
export function draw(text, font, options) {
  const ctx = new Canvas(400, 140).getContext('2d');
  ctx.fillStyle = '#fff';
  ctx.fillRect(0, 0, 400, 140);
  const style = { textBaseline: 'alphabetic', ...options };
  const { status } = BitmapText.drawTextFromAtlas(ctx, text, PEN_X, BASELINE, font, style);
  if (status.code) throw new Error(`${text} has code ${status.code}`);
  return ctx;
}

/** Equal for equal pictures, and short enough to print. */
export const pictureOf = (...args) =>
  createHash('sha256')
    .update(draw(...args).getImageData(0, 0, 400, 140).data)
    .digest('hex');

/** Red, green and blue at a place from the pen, with y up. */
export const colorAt = (ctx, x, y) => [
  ...ctx.getImageData(PEN_X + x, BASELINE - y - 1, 1, 1).data.subarray(0, 3),
];
