/** A face for every size: its glyphs keep their contours, in the units of the scalable font. */
import { NO_BOX } from '../../font/box.js';
import type { Glyph } from '../../font/model.js';
import { decodePng } from '../../formats/images/png-reader.js';
import { drawCluster, placeCluster } from '../../shaping/cluster-drawing.js';
import type { ShapedText } from '../bake/shaper.js';
import { spriteBoxOf } from '../bake/sprites.js';
import { storable } from './color-glyphs.js';
import { ShapedStrike } from './shaped-strike.js';

export class OutlineStrike extends ShapedStrike {
  protected assemble({ glyphs }: ShapedText, text: string, form: number): Glyph {
    const { font, hasPictures } = this.face;
    const styling = { ...this.shape, ignoresColors: this.shape.look.ignoresColors && !hasPictures };
    const { places, advance } = placeCluster(font, glyphs, styling);
    const whole = drawCluster(font, places, styling, decodePng);
    const { drawing, box = NO_BOX } = (whole && storable(whole, styling.em)) ?? {};
    return { text, form, advance, ...spriteBoxOf(box), isColor: !!drawing && !('path' in drawing), drawing };
  }
}
