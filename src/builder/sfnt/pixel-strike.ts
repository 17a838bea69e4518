/** A face of outlines or pictures at one size. Each glyph of a cluster lands on a whole pixel. */

import type { DrawnSprite } from '../../font/model.js';
import { type Glyph, JOINED_TO_PREVIOUS } from '../../font/model.js';
import { decodePng } from '../../formats/images/png-reader.js';
import { styledDrawing } from '../../shaping/cluster-drawing.js';
import { extendRight } from '../bake/reshape-sprite.js';
import type { ShapedText } from '../bake/shaper.js';
import { mergeSprites, moveSprite, NO_INK, quantize } from '../bake/sprites.js';
import { pictureSprite, renderSprite } from './color-glyphs.js';
import type { GlyphRenderer, RenderedGlyph } from './glyph-renderer.js';
import { ShapedStrike } from './shaped-strike.js';

/** Devanagari, Bengali and Gurmukhi letters hang from one unbroken line. Their digits and stops do not. */
const HEADLINE_LETTER = /^[\u0904-\u0961\u0985-\u09e1\u0a05-\u0a5e]/;

export class PixelStrike extends ShapedStrike {
  /** A cache of the face's glyphs, as many clusters use the same ones. */
  private readonly parts = new Map<number, RenderedGlyph>();

  /** A font of pictures has no renderer. */
  constructor(
    private readonly renderer: GlyphRenderer | undefined,
    ...shared: ConstructorParameters<typeof ShapedStrike>
  ) {
    super(...shared);
  }

  /** Between two whole sizes, glyphs are those of the lower size, and so is kerning. Otherwise they would close up as the size grows. */
  protected override get kerningEm(): number {
    return ((this.shape.look.advances === 'hinted' && this.renderer?.shapesEm) || this.shape.em).x;
  }

  private colorSprite(id: number): DrawnSprite | undefined {
    const { font, hasPictures, hasColr, lineAt } = this.face;
    if (hasPictures) return pictureSprite(font, id, this.shape.em, lineAt(1));
    if (!hasColr || this.shape.look.ignoresColors || !font.isColored(id)) return undefined;
    if (font.hasLayers(id) && this.renderer?.renderLayers) return this.renderer.renderLayers(id);
    const boxed = styledDrawing(font, id, this.shape, decodePng);
    const sprite = boxed ? renderSprite(boxed) : NO_INK;
    // Layers that all take the text's colour make a plain glyph.
    return sprite.isColor ? sprite : quantize(sprite, this.shape.look.levels);
  }

  private render(id: number): RenderedGlyph {
    const { font } = this.face;
    const designAdvance = (font.advanceOf(id) * this.shape.em.x) / font.unitsPerEm;
    const sprite = this.colorSprite(id);
    if (this.renderer && !sprite) return this.renderer.render(id, designAdvance);
    const advance = Math.round(designAdvance);
    return { sprite: sprite ?? NO_INK, advance, fittedAdvance: advance };
  }

  private part(id: number): RenderedGlyph {
    return this.parts.get(id) ?? (this.parts.set(id, this.render(id)).get(id) as RenderedGlyph);
  }

  protected assemble({ glyphs, isRightToLeft }: ShapedText, text: string, form: number): Glyph {
    const { font } = this.face;
    const { em, look, style } = this.shape;
    const { shear, boldness } = style;
    const isLinear = look.advances === 'linear';
    const hasHeadline = HEADLINE_LETTER.test(text);
    const isConnected = form || hasHeadline;
    const shapesEm = this.renderer?.shapesEm ?? em;
    const [scaleX, scaleY] = [shapesEm.x / font.unitsPerEm, shapesEm.y / font.unitsPerEm];
    const sprites: DrawnSprite[] = [];
    let pen = 0;
    // A mark is placed from its base's origin, as the design has it, whatever hinting did to the base's advance.
    let basePen = 0;
    let unitsFromBase = 0;
    for (const { id, advance, x, y } of glyphs) {
      const rendered = glyphs.length > 1 ? this.part(id) : this.render(id);
      if (advance || isRightToLeft) [basePen, unitsFromBase] = [pen, 0];
      const offset = (unitsFromBase + x) * scaleX + y * scaleY * shear;
      sprites.push(
        moveSprite(rendered.sprite, Math.round(basePen) + Math.round(offset), -Math.round(y * scaleY)),
      );
      if (!advance) continue;
      unitsFromBase = advance;
      if (isLinear) pen += (advance * em.x) / font.unitsPerEm + (rendered.sprite.isColor ? 0 : boldness);
      else
        pen +=
          (isConnected ? rendered.fittedAdvance : rendered.advance) +
          Math.round((advance - font.advanceOf(id)) * scaleX);
    }
    const sprite = mergeSprites(sprites);
    // A fractional pen may round up, so a line that runs into the letter on the right has to reach that far.
    const reachesRight =
      isLinear && (hasHeadline || form & JOINED_TO_PREVIOUS) && sprite.left + sprite.width > pen - 2;
    const { left, top, width, height, isColor, pixels } = reachesRight
      ? extendRight(sprite, Math.ceil(pen))
      : sprite;
    return { text, form, advance: pen, left, top, width, height, isColor, pixels };
  }
}
