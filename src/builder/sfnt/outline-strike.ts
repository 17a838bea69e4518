/** A face for every size: its glyphs keep their contours, in the units of the scalable font. */
import { roundOut } from '../../font/box.js';
import { matrixOf } from '../../font/matrix.js';
import type { Glyph } from '../../font/model.js';
import { boundsOf, joinPaths, transformPath } from '../../font/path.js';
import type { ShapedText } from '../bake/shaper.js';
import { spriteBoxOf } from '../bake/sprites.js';
import { ShapedStrike } from './shaped-strike.js';
import { matrixFor, styledPath } from './styled-path.js';

export class OutlineStrike extends ShapedStrike {
  protected assemble({ glyphs }: ShapedText, text: string, form: number): Glyph {
    const { font } = this.face;
    const { a, c, d } = matrixFor(font, this.shape);
    let pen = 0;
    const paths = glyphs.map(({ id, advance, x, y }) => {
      const place = matrixOf(1, 0, 0, 1, pen + a * x - c * y, -d * y);
      if (advance) pen += a * advance + this.shape.style.boldness;
      return transformPath(styledPath(font, id, this.shape), place);
    });
    const path = joinPaths(paths);
    const box = spriteBoxOf(roundOut(boundsOf(path.points)));
    return { text, form, advance: pen, ...box, drawing: box.width ? { path } : undefined };
  }
}
