/** Fills a face's contours by our own arithmetic, which gives the same pixels on every platform. */
import { roundOut } from '../../font/box.js';
import { IDENTITY, type Matrix, matrixOf, transformBox } from '../../font/matrix.js';
import type { DrawnSprite } from '../../font/model.js';
import { boundsOf, type Path } from '../../font/path.js';
import { fillPath } from '../../raster/fill.js';
import { styledPath } from '../../shaping/cluster-drawing.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { controlDropouts } from '../bake/dropout-control.js';
import { quantize, spriteOver } from '../bake/sprites.js';
import { wholePixels } from '../bake/synthetic-style.js';
import type { GlyphRenderer, StrikeShape } from './glyph-renderer.js';

/** In device px, the smallest first. */
const SHIFTS = [0, -0.125, 0.125, -0.25, 0.25, -0.375, 0.375, 0.5];
/** In larger glyphs, a pixel more or less in a stem hardly shows. */
const MAX_SHIFTED_EM = 48;

function spriteOf(path: Path, matrix: Matrix): DrawnSprite {
  const area = roundOut(transformBox(boundsOf(path.points), matrix));
  return spriteOver(area, false, () => fillPath(path, matrix, area));
}

/** How much coverage a threshold would add or lose. */
const blurOf = ({ pixels }: DrawnSprite) =>
  pixels.reduce((sum, value) => sum + Math.min(value, 255 - value), 0);

/** Moves a glyph sideways, by at most half a pixel, to where its stems lie best on whole pixels. */
function sharpest(path: Path): DrawnSprite {
  const sprites = SHIFTS.map((shift) => spriteOf(path, matrixOf(1, 0, 0, 1, shift, 0)));
  const blurs = sprites.map(blurOf);
  return sprites[blurs.indexOf(Math.min(...blurs))];
}

export function createPortableRenderer(font: HarfBuzzFont, shape: StrikeShape): GlyphRenderer {
  const { hinting, levels } = shape.look;
  const isOneBit = levels === 2;
  const mayShift = isOneBit && hinting !== 'none' && shape.em.x <= MAX_SHIFTED_EM;
  return {
    shapesEm: shape.em,
    notices:
      hinting && hinting !== 'none'
        ? [`The portable rasterizer does not hint, so the hinting "${hinting}" has no effect.`]
        : [],
    render(glyph, designAdvance) {
      const path = styledPath(font, glyph, shape);
      const { left, right } = boundsOf(path.points);
      // Joined letters and box drawings must stay where they meet their neighbours.
      const gray = mayShift && left > 0 && right < designAdvance ? sharpest(path) : spriteOf(path, IDENTITY);
      const sprite = quantize(isOneBit ? controlDropouts(gray, { keepsEnds: true }) : gray, levels);
      const advance = Math.round(designAdvance) + (designAdvance && wholePixels(shape.style.boldness));
      return { sprite, advance, fittedAdvance: advance };
    },
  };
}
