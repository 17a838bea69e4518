/** Text drawn through the built package, in forms that tests can compare. */
import { createHash } from 'node:crypto';
import { buildFonts } from 'bitmaptext/builder';
import { BitmapText, Canvas, FontProperties } from 'bitmaptext/node';

/** Builds a spec in memory and registers its fonts. Resolves to them, in the spec's order, with the notices. */
export async function buildAndRegister(spec, options) {
  const { files, fonts, notices } = await buildFonts(spec, { ...options, module: true });
  for (const [name, bytes] of Object.entries(files)) {
    if (!name.endsWith('.mjs')) continue;
    BitmapText.registerFont(JSON.parse(Buffer.from(bytes).toString().slice('export default '.length, -2)));
  }
  return { fonts: fonts.map(({ id }) => FontProperties.fromIDString(id)), built: fonts, notices };
}

/** A line's status code, width, amount of ink, and a hash of its pixels. */
export function drawn(text, font, options) {
  const ctx = new Canvas(700, 160).getContext('2d');
  const { status } = BitmapText.drawTextFromAtlas(ctx, text, 10, 110 / font.pixelDensity, font, options);
  const { data } = ctx.getImageData(0, 0, 700, 160);
  let ink = 0;
  for (let at = 3; at < data.length; at += 4) ink += data[at] / 255;
  const { metrics } = BitmapText.measureText(text, font, options);
  return {
    code: status.code,
    width: metrics?.width,
    ink,
    hash: createHash('sha1').update(data).digest('hex'),
  };
}
