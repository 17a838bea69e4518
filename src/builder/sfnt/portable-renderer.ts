/** Fills a face's contours by our own arithmetic, which gives the same pixels on every platform. */
import { roundOut } from '../../font/box.js';
import { IDENTITY } from '../../font/matrix.js';
import { boundsOf } from '../../font/path.js';
import { fillPath } from '../../raster/fill.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { controlDropouts } from '../bake/dropout-control.js';
import { quantize, spriteOver } from '../bake/sprites.js';
import { wholePixels } from '../bake/synthetic-style.js';
import type { GlyphRenderer, StrikeShape } from './glyph-renderer.js';
import { styledPath } from './styled-path.js';

export function createPortableRenderer(font: HarfBuzzFont, shape: StrikeShape): GlyphRenderer {
  const { hinting = 'none', levels } = shape.look;
  return {
    shapesEm: shape.em,
    notices:
      hinting === 'none'
        ? []
        : [`The portable rasterizer does not hint, so the hinting "${hinting}" has no effect.`],
    render(glyph, designAdvance) {
      const path = styledPath(font, glyph, shape);
      const gray = spriteOver(roundOut(boundsOf(path.points)), false, (area) =>
        fillPath(path, IDENTITY, area),
      );
      const sprite = quantize(levels === 2 ? controlDropouts(gray) : gray, levels);
      const advance = Math.round(designAdvance) + (designAdvance && wholePixels(shape.style.boldness));
      return { sprite, advance, fittedAdvance: advance };
    },
  };
}
