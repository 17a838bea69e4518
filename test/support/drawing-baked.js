import { BitmapText, Canvas, FontProperties } from '../../dist/node.js';
import { encodeFont } from '../../src/font/font-encoder.ts';

let fontCount = 0;

/** Hands a baked font to the runtime, through the asset format, under a family of its own. */
export function register({ font }, size = 16, density = 1) {
  const { idString } = new FontProperties(density, `Baked ${fontCount++}`, 'normal', 'normal', size);
  return BitmapText.registerFont(encodeFont(idString, font));
}

const MARGIN = 120;

/** What `draw(ctx, x, y)` inks, as alpha by `x,y` from that point. For a density of 1. */
export function inkDrawnBy(draw, width = 1200) {
  const ctx = new Canvas(width + 2 * MARGIN, 2 * MARGIN).getContext('2d');
  const { status } = draw(ctx, MARGIN, MARGIN);
  if (status.code) throw new Error(`Status ${status.code}, missing: ${[...(status.missingChars ?? [])]}`);
  const image = ctx.getImageData(0, 0, width + 2 * MARGIN, 2 * MARGIN);
  const ink = new Map();
  for (let i = 0; i < image.data.length / 4; i++) {
    const alpha = image.data[i * 4 + 3];
    if (alpha) ink.set(`${(i % image.width) - MARGIN},${Math.floor(i / image.width) - MARGIN}`, alpha);
  }
  return ink;
}

/** What the runtime inks for a text, from its pen on the alphabetic baseline. */
export const inkOfText = (font, text, options) =>
  inkDrawnBy(
    (ctx, x, y) =>
      BitmapText.drawTextFromAtlas(ctx, text, x, y, font, { textBaseline: 'alphabetic', ...options }),
    Math.ceil(BitmapText.measureText(text, font, options).metrics?.width ?? 0),
  );
