/** Fonts and pictures for the tests of paragraph layout. */
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { drawLayout } from 'bitmaptext/layout';
import { BitmapText, Canvas, FontProperties } from 'bitmaptext/node';
import { buildAndRegister } from './drawing.js';
import { specWith } from './specs.js';

const CHARACTERS = ['default', 'U+0300-0304', 'U+0323', 'U+05D0-05EA', 'U+0621-0652', { text: '😀' }];

/** Builds and registers DejaVu Sans at 16 px with marks, Hebrew and Arabic, unless `fields` say otherwise. */
export async function fontWith(fields, options) {
  const spec = specWith({ sizes: [16], characters: CHARACTERS, ...fields });
  return (await buildAndRegister(spec, options)).fonts[0];
}

/** A family's normal face at a size. */
export const fontAt = (family, size, density = 1) =>
  new FontProperties(density, family, 'normal', 'normal', size);

export const DEJAVU_FILE = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');

/** Builds and registers DejaVu Sans under another name. */
export const familyWith = (family, fields) =>
  buildAndRegister({
    fonts: { [family]: DEJAVU_FILE },
    ...specWith({ families: [family], sizes: [16], characters: CHARACTERS, ...fields }),
  });

export const widthOf = (text, font, options) => BitmapText.measureText(text, font, options).metrics.width;

export const textsOf = ({ lines }) => lines.map(({ text }) => text);

/** The RGBA that `draw(ctx)` leaves on a clear canvas. */
export function pixelsOf(draw, width = 400, height = 200) {
  const ctx = new Canvas(width, height).getContext('2d');
  draw(ctx);
  return ctx.getImageData(0, 0, width, height);
}

/** A hash of what `draw(ctx)` draws, or `blank`. */
export function pictureOf(draw, width, height) {
  const { data } = pixelsOf(draw, width, height);
  return data.some(Boolean) ? createHash('sha1').update(data).digest('hex') : 'blank';
}

export const pictureOfLayout = (layout, options) =>
  pictureOf((ctx) => drawLayout(ctx, layout, 20, 20, options));

/** What single-line calls draw for `[text, x, baseline, font, options]`, from where `pictureOfLayout` draws. */
export const pictureOfTexts = (...calls) =>
  pictureOf((ctx) => {
    for (const [text, x, y, font, options] of calls) {
      const corner = Math.floor(20 * font.pixelDensity + 0.5) / font.pixelDensity;
      const style = { ...options, textBaseline: 'alphabetic' };
      BitmapText.drawTextFromAtlas(ctx, text, corner + x, corner + y, font, style);
    }
  });

/** The characters that have ink, as they stand from left to right on one line. */
export const seenOrderOf = (layout, text) =>
  layout
    .quads()
    .sort((a, b) => a.target.x + a.target.width / 2 - (b.target.x + b.target.width / 2))
    .map(({ index }) => String.fromCodePoint(text.codePointAt(index)))
    .join('');
