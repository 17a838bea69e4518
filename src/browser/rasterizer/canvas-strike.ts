/** A face at one size, as the browser draws it. */

import { controlDropouts } from '../../builder/bake/dropout-control.js';
import { embolden } from '../../builder/bake/reshape-sprite.js';
import { quantize } from '../../builder/bake/sprites.js';
import { type SyntheticStyle, wholePixels } from '../../builder/bake/synthetic-style.js';
import { factsOf } from '../../builder/bake/text-facts.js';
import type { Look } from '../../builder/font-job.js';
import type { Strike } from '../../builder/rasterizer.js';
import type { KerningPair } from '../../font/kerning.js';
import {
  type Glyph,
  JOINED_TO_NEXT,
  JOINED_TO_PREVIOUS,
  type LineMetrics,
  RIGHT_TO_LEFT,
} from '../../font/model.js';
import { isBlank, isDefaultIgnorable, isMark } from '../../font/unicode/properties.js';
import type { Coverage } from './coverage.js';
import type { CssFace } from './css-face.js';
import { GlyphCanvas } from './glyph-canvas.js';
import type { MeasuredKerning } from './measured-kerning.js';
import { type Context, DESIGN_EM, inkHeight, setFont } from './ruler.js';

/** A face with one language and one choice of features. */
export interface ShapedFace {
  css: CssFace;
  coverage: Coverage;
  ruler: Context;
  kerning: MeasuredKerning;
  notices: string[];
}

const JOINER = '\u200d';
const EMOJI_SELECTOR = '\ufe0f';
const NO_BREAK_SPACE = '\xa0';
const LIGATURE_FEATURE = /^([cdh]?lig|liga|calt)(=[1-9]\d*)?$/;

export class CanvasStrike implements Strike {
  private readonly canvas: GlyphCanvas;

  constructor(
    private readonly face: ShapedFace,
    /** Device px, before the look's scales. */
    private readonly em: number,
    private readonly look: Look,
    private readonly style: SyntheticStyle,
    readonly line: LineMetrics,
    noise: number,
  ) {
    const prepare = (context: Context) => {
      setFont(context, face.css, em, look.language);
      if (look.hinting === 'none') context.textRendering = 'geometricPrecision';
    };
    this.canvas = new GlyphCanvas(
      prepare,
      { scaleX: look.scaleX, scaleY: look.scaleY, shear: style.shear },
      noise,
    );
  }

  glyph(text: string, form = 0): Glyph | undefined {
    const { coverage, ruler } = this.face;
    const { context } = this.canvas;
    const { codePoints, script, traits } = factsOf(text);
    const [first] = codePoints;
    if (!codePoints.every((each) => isDefaultIgnorable(each) || coverage.has(each))) return undefined;

    // Alone, a script's own mark would get a dotted circle for a base.
    const base = isMark(first) && script && coverage.has(0xa0) ? NO_BREAK_SPACE : '';
    const spelt = (form & JOINED_TO_PREVIOUS ? JOINER : base) + text + (form & JOINED_TO_NEXT ? JOINER : '');
    const direction = traits & RIGHT_TO_LEFT ? 'rtl' : 'ltr';
    ruler.direction = direction;
    if (!isBlank(first) && inkHeight(ruler.measureText(spelt)) <= 0) return undefined;

    let sprite = this.canvas.draw(spelt, direction, -context.measureText(base).width);
    if (sprite.isColor && codePoints.length > 1 && !this.hasColor(first)) {
      // For an emoji sequence the browser passes over a plain face, and takes the system's pictures.
      const plain = text.replaceAll(EMOJI_SELECTOR, '');
      const glyph = plain === text ? undefined : this.glyph(plain, form);
      return glyph && { ...glyph, text };
    }
    const boldness = sprite.isColor ? 0 : this.style.boldness;
    const growth = wholePixels(boldness);
    if (!sprite.isColor) {
      const { levels } = this.look;
      sprite = quantize(levels === 2 ? controlDropouts(sprite) : sprite, levels);
      sprite = embolden(sprite, growth, Math.floor(growth / 2));
    }

    const widthOn = (each: Context) =>
      (each.measureText(spelt).width - each.measureText(base).width) * this.look.scaleX;
    const design = (widthOn(ruler) * this.em) / DESIGN_EM;
    const advance =
      this.look.advances === 'linear' ? design + boldness : Math.round(widthOn(context)) + growth;
    return { ...sprite, text, form, advance: design && advance };
  }

  /** Single characters always come from the face itself. */
  private hasColor(codePoint: number): boolean {
    return ['😀', String.fromCodePoint(codePoint)].some((each) => this.canvas.draw(each, 'ltr').isColor);
  }

  kerning(glyphs: readonly Glyph[]): KerningPair[] {
    const em = this.em * this.look.scaleX;
    const pairs = this.face.kerning.among(glyphs.map(({ text }) => text));
    return pairs.map(([left, right, amount]) => [left, right, amount * em]);
  }

  ligatures(codePoints: readonly number[]): string[] {
    if (!this.look.features.some((feature) => LIGATURE_FEATURE.test(feature))) return [];
    const ascii = codePoints.filter((each) => each > 0x20 && each < 0x7f);
    return this.face.kerning.ligatures(ascii.map((each) => String.fromCodePoint(each)));
  }
}
