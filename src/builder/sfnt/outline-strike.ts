/** A face for every size: its glyphs keep their contours, in the units of the scalable font. */
import { isEmpty, NO_BOX, roundOut } from '../../font/box.js';
import type { Glyph } from '../../font/model.js';
import { boundsOf } from '../../font/path.js';
import { type BoxedDrawing, combineDrawings, type PlacedDrawing } from '../../shaping/glyph-drawing.js';
import type { ShapedText } from '../bake/shaper.js';
import { spriteBoxOf } from '../bake/sprites.js';
import { asPicture, colorDrawing } from './color-glyphs.js';
import { ShapedStrike } from './shaped-strike.js';
import { matrixFor, styledPath } from './styled-path.js';

export class OutlineStrike extends ShapedStrike {
  private plainDrawing(id: number): BoxedDrawing | undefined {
    const path = styledPath(this.face.font, id, this.shape);
    const box = roundOut(boundsOf(path.points));
    return isEmpty(box) ? undefined : { drawing: { path }, box };
  }

  protected assemble({ glyphs }: ShapedText, text: string, form: number): Glyph {
    const { font, hasPictures } = this.face;
    const { a, c, d } = matrixFor(font, this.shape);
    const parts: PlacedDrawing[] = [];
    let pen = 0;
    for (const { id, advance, x, y } of glyphs) {
      const isColor = hasPictures ? !!font.pngOf(id) : this.isPainted(id);
      const part = isColor ? colorDrawing(font, id, this.shape) : !hasPictures && this.plainDrawing(id);
      // Shaping's y is up. Whole units keep a mark's contours the same in every cluster, so they are stored once.
      if (part) parts.push({ ...part, x: Math.round(pen + a * x - c * y), y: Math.round(-d * y) });
      if (advance) pen += a * advance + (isColor ? 0 : this.shape.style.boldness);
    }
    const whole = combineDrawings(parts);
    const { drawing, box = NO_BOX } =
      (whole && 'render' in whole.drawing ? asPicture(whole, this.shape.em) : whole) ?? {};
    return {
      text,
      form,
      advance: pen,
      ...spriteBoxOf(box),
      isColor: !!drawing && !('path' in drawing),
      drawing,
    };
  }
}
