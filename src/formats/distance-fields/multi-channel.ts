/** Multi-channel distance fields. The median of red, green and blue is the distance, and keeps corners sharp. */
import { heightOf, widthOf } from '../../font/box.js';
import { matrixOf } from '../../font/matrix.js';
import type { Font, Glyph, Sprite } from '../../font/model.js';
import { transformPath } from '../../font/path.js';
import { oversamplingAt } from '../../raster/oversampling.js';
import { pixelBoxOf, rasterizeGlyph, spriteOver } from '../writing/rasterize-font.js';
import { resizeFont } from '../writing/resize-font.js';
import { fullPadding, spriteField } from './single-channel.js';

/** msdfgen puts the edge in the middle of the values. */
const CUTOFF = 0.5;

/** A colour glyph has no one outline, so all three channels get the field of its pixels. */
function colorGlyphField(glyph: Glyph, scale: number, radius: number, oversampling: number): Sprite {
  const shape = { radius, cutoff: CUTOFF, padding: fullPadding(radius, CUTOFF), oversampling };
  const field = spriteField(rasterizeGlyph(glyph, scale * oversampling), shape);
  const pixels = new Uint8Array(field.pixels.length * 4).map((_, at) =>
    at % 4 < 3 ? field.pixels[at >> 2] : 255,
  );
  return { ...field, isColor: true, pixels };
}

/** A scalable font at one size, with a field in place of each glyph. Its values span `radius` px. */
export async function multiChannelFont(
  font: Font,
  unitsPerEm: number,
  emDevice: number,
  radius: number,
): Promise<Font> {
  const generateField = await (await import('./msdfgen.js')).createFieldGenerator();
  const scale = emDevice / unitsPerEm;
  const fieldOf = (glyph: Glyph): Sprite => {
    const { drawing } = glyph;
    if (!drawing || !('path' in drawing))
      return colorGlyphField(glyph, scale, radius, oversamplingAt(emDevice));
    const box = pixelBoxOf(glyph, scale, fullPadding(radius, CUTOFF));
    const path = transformPath(drawing.path, matrixOf(scale, 0, 0, scale, -box.left, -box.top));
    return spriteOver(box, generateField(path, widthOf(box), heightOf(box), radius), true);
  };
  return resizeFont(font, (length) => length * scale, fieldOf);
}
