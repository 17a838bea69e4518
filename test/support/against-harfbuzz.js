/** Compares what a baked font draws with HarfBuzz's shaping of the text as a whole, rendered by FreeType. */
import { drawLayout, layoutText } from 'bitmaptext/layout';
import { inkDrawnBy, register } from './drawing-baked.js';
import { addBitmap, freeTypeFace, harfBuzzShaper } from './references.js';

export const SIZE = 40;
export const AS_DESIGNED = { levels: 256, hinting: 'none', advances: 'linear' };
export const NONE = { strays: 0, width: 0 };

/** The solid pixels of `ink` that have no ink of `other` within a pixel, which is what rounding may cost. */
const straysOf = (ink, other) =>
  [...ink].filter(([key, coverage]) => {
    const [x, y] = key.split(',').map(Number);
    return (
      coverage > 160 && ![-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => other.has(`${x + dx},${y + dy}`)))
    );
  }).length;

/**
 * For a font baked at `SIZE` and `AS_DESIGNED`. The function that it gives tells a text's stray pixels and
 * how far its width is off, or else the status code that refused it.
 */
export function comparerOf(file, baked, features = []) {
  const font = register(baked, SIZE);
  const shape = harfBuzzShaper(file, SIZE, features);
  const face = freeTypeFace(file, SIZE);
  const { ascent, lineGap } = baked.line;
  return (text) => {
    const layout = layoutText(text, font);
    if (layout.status.code) return { code: layout.status.code };
    const ours = inkDrawnBy(
      (ctx, x, y) => drawLayout(ctx, layout, x, y - ascent - Math.floor(lineGap / 2)),
      Math.ceil(layout.width),
    );
    const { glyphs, width } = shape(text);
    const theirs = new Map();
    for (const { id, x, y } of glyphs) {
      addBitmap(theirs, face.loadGlyph(id, { render: true, noHinting: true }), Math.round(x), Math.round(y));
    }
    return {
      strays: straysOf(ours, theirs) + straysOf(theirs, ours),
      width: Math.round(Math.abs(layout.width - width) * 10) / 10,
    };
  };
}
