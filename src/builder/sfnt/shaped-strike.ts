/** What strikes of pixels and of outlines share: HarfBuzz picks their glyphs, kerns them and finds ligatures. */
import type { KerningClasses } from '../../font/kerning.js';
import type { KnownLineMetrics } from '../../font/line-metrics.js';
import type { Glyph, LineMetrics } from '../../font/model.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import type { ShapedText, Shaper } from '../bake/shaper.js';
import type { Strike } from '../rasterizer.js';
import type { StrikeShape } from './glyph-renderer.js';

export interface SfntFace {
  font: HarfBuzzFont;
  lineAt(em: number): KnownLineMetrics;
  /** By CBDT or sbix. Its outlines, if it has any, are then mere frames for them. */
  hasPictures: boolean;
  hasColr: boolean;
  /** Whether it paints glyphs by SVG, which nothing here draws. */
  hasSvg: boolean;
}

export abstract class ShapedStrike implements Strike {
  private readonly shapedTexts = new Map<Glyph, ShapedText>();

  constructor(
    protected readonly face: SfntFace,
    readonly shaper: Shaper,
    protected readonly shape: StrikeShape,
    readonly line: LineMetrics,
  ) {}

  /** Puts the glyphs that shaping chose together into one. */
  protected abstract assemble(shaped: ShapedText, text: string, form: number): Glyph;

  /** The width of the em that kerning is scaled to. */
  protected get kerningEm(): number {
    return this.shape.em.x;
  }

  /** A glyph with contours counts even if it is too thin to cover a pixel. An empty one is a placeholder, and counts as missing. */
  private hasShape({ glyphs }: ShapedText): boolean {
    const { font, hasPictures, hasSvg } = this.face;
    // The outline behind a painted glyph is often a mere frame for it.
    return !hasPictures && !hasSvg && glyphs.some(({ id }) => font.heightOf(id));
  }

  glyph(text: string, form = 0): Glyph | undefined {
    const shaped = this.shaper.shape(text, form);
    if (!shaped) return undefined;
    const glyph = this.assemble(shaped, text, form);
    if (!glyph.width && shaped.needsInk && !this.hasShape(shaped)) return undefined;
    this.shapedTexts.set(glyph, shaped);
    return glyph;
  }

  kerning(glyphs: readonly Glyph[]): KerningClasses {
    const shaped = glyphs.map((glyph) => this.shapedTexts.get(glyph) as ShapedText);
    return this.shaper.kerning.among(shaped, this.kerningEm / this.face.font.unitsPerEm);
  }

  ligatures(codePoints: readonly number[]): string[] {
    const present = new Set(codePoints);
    return this.shaper.ligatures
      .filter((run) => run.every((codePoint) => present.has(codePoint)))
      .map((run) => String.fromCodePoint(...run));
  }
}
