/** A scalable face at one size: it puts the glyphs that shaping chose together into one sprite. */
import { extendRight } from '../../builder/bake/reshape-sprite.js';
import type { ShapedText, Shaper } from '../../builder/bake/shaper.js';
import { type DrawnSprite, mergeSprites, moveSprite, NO_INK } from '../../builder/bake/sprites.js';
import type { StrikeJob, SyntheticStyle } from '../../builder/bake/synthetic-style.js';
import type { Strike } from '../../builder/rasterizer.js';
import type { KerningClasses } from '../../font/kerning.js';
import { type Glyph, JOINED_TO_PREVIOUS, type LineMetrics } from '../../font/model.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import type { ColorBitmaps } from './color-bitmaps.js';
import { type Em, type OutlineFace, OutlineRenderer, type RenderedGlyph } from './outline-renderer.js';

export interface ScalableFace {
  font: HarfBuzzFont;
  /** Absent in a font of pictures. */
  outlines?: OutlineFace;
  pictures?: ColorBitmaps;
  hasColorLayers: boolean;
  /** Whether it paints glyphs by COLR version 1 or SVG, which this FreeType cannot. */
  hasVectorColors: boolean;
}

/** Devanagari, Bengali and Gurmukhi letters hang from one unbroken line. Their digits and stops do not. */
const HEADLINE_LETTER = /^[\u0904-\u0961\u0985-\u09e1\u0a05-\u0a5e]/;

export class ScalableStrike implements Strike {
  private readonly renderer?: OutlineRenderer;
  private readonly shapes = new Map<Glyph, ShapedText>();
  /** The glyphs inside clusters, which recur. */
  private readonly parts = new Map<number, RenderedGlyph>();

  constructor(
    private readonly face: ScalableFace,
    private readonly shaper: Shaper,
    private readonly job: StrikeJob,
    private readonly em: Em,
    private readonly style: SyntheticStyle,
    readonly line: LineMetrics,
  ) {
    this.renderer = face.outlines && new OutlineRenderer(face.outlines, em, job.look, style);
  }

  private render(id: number): RenderedGlyph {
    const { font, pictures, hasColorLayers } = this.face;
    const designAdvance = (font.advanceOf(id) * this.em.x) / font.unitsPerEm;
    const sprite =
      hasColorLayers && font.hasLayers(id) ? this.renderer?.renderLayers(id) : pictures?.sprite(id, this.em);
    if (this.renderer && !sprite) return this.renderer.render(id, designAdvance);
    const advance = Math.round(designAdvance);
    return { sprite: sprite ?? NO_INK, advance, fittedAdvance: advance };
  }

  private part(id: number): RenderedGlyph {
    return this.parts.get(id) ?? (this.parts.set(id, this.render(id)).get(id) as RenderedGlyph);
  }

  /** A glyph may be too small or thin to cover a pixel. One with no shape only stands in for a missing one. */
  private hasShape({ glyphs }: ShapedText): boolean {
    const { font, outlines, hasVectorColors } = this.face;
    // The outline behind a painted glyph is often a mere frame for it.
    return !!outlines && !hasVectorColors && glyphs.some(({ id }) => font.heightOf(id));
  }

  glyph(text: string, form = 0): Glyph | undefined {
    const shaped = this.shaper.shape(text, form);
    if (!shaped) return undefined;
    const { sprite, advance } = this.assemble(shaped, form, HEADLINE_LETTER.test(text));
    if (!sprite.width && shaped.needsInk && !this.hasShape(shaped)) return undefined;
    const { left, top, width, height, isColor, pixels } = sprite;
    const glyph = { text, form, advance, left, top, width, height, isColor, pixels };
    this.shapes.set(glyph, shaped);
    return glyph;
  }

  private assemble({ glyphs, isRightToLeft }: ShapedText, form: number, hasHeadline: boolean) {
    const { font } = this.face;
    const { shear, boldness } = this.style;
    const isLinear = this.job.look.advances === 'linear';
    const isConnected = form || hasHeadline;
    const shapesEm = this.renderer?.shapesEm ?? this.em;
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
      if (isLinear) pen += (advance * this.em.x) / font.unitsPerEm + (rendered.sprite.isColor ? 0 : boldness);
      else
        pen +=
          (isConnected ? rendered.fittedAdvance : rendered.advance) +
          Math.round((advance - font.advanceOf(id)) * scaleX);
    }
    const sprite = mergeSprites(sprites);
    // A fractional pen may round up, so a stroke that runs into the letter on the right has to reach that far.
    const reachesRight =
      isLinear && (hasHeadline || form & JOINED_TO_PREVIOUS) && sprite.left + sprite.width > pen - 2;
    return { sprite: reachesRight ? extendRight(sprite, Math.ceil(pen)) : sprite, advance: pen };
  }

  kerning(glyphs: readonly Glyph[]): KerningClasses {
    // Between two whole sizes, the lower one's shapes keep its kerning, lest they close up as the size grows.
    const em = (this.job.look.advances === 'hinted' && this.renderer?.shapesEm) || this.em;
    const shapes = glyphs.map((glyph) => this.shapes.get(glyph) as ShapedText);
    return this.shaper.kerning.among(shapes, em.x / this.face.font.unitsPerEm);
  }

  ligatures(codePoints: readonly number[]): string[] {
    const present = new Set(codePoints);
    return this.shaper.ligatures
      .filter((run) => run.every((codePoint) => present.has(codePoint)))
      .map((run) => String.fromCodePoint(...run));
  }
}
