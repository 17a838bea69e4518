/** A face with one language and one choice of features: all that shaping gives, which is the same at every size. */

import { RIGHT_TO_LEFT } from '../../font/model.js';
import { isBlank, isInRightToLeftBlock, isNonSpacingMark } from '../../font/unicode/properties.js';
import type { HarfBuzzFont, Settings, ShapedGlyph } from '../../shaping/harfbuzz.js';
import { type Edges, FaceKerning } from '../../shaping/kerning/face-kerning.js';
import { featureTagsOf } from '../../shaping/layout-table.js';
import { findLigatures } from '../../shaping/ligatures.js';
import { runOf } from '../../shaping/run-of.js';
import { withPresentationForm } from './presentation-forms.js';
import { factsOf } from './text-facts.js';

export interface ShapedText extends Edges {
  /** From left to right. */
  glyphs: ShapedGlyph[];
  /** Whether it ought to show something, unlike a space. */
  needsInk: boolean;
}

/** More than any font has glyphs. It bounds a server that is fed ever new clusters. */
const MAX_REMEMBERED = 70_000;

export class Shaper {
  private readonly settings: Settings;
  /** Alone, each Bengali syllable would take the form that starts a word, and break the headline. */
  private readonly insideWord: Settings;
  private readonly joinsArabic: boolean;
  private readonly remembered = new Map<string, ShapedText | undefined>();
  private measuredKerning?: FaceKerning;
  private foundLigatures?: number[][];

  constructor(
    private readonly font: HarfBuzzFont,
    private readonly features: readonly string[],
    private readonly language?: string,
  ) {
    this.settings = font.settings(features, language);
    this.insideWord = font.settings([...features, '-init'], language);
    this.joinsArabic = featureTagsOf(font, 'GSUB').includes('init');
  }

  get kerning(): FaceKerning {
    this.measuredKerning ??= new FaceKerning(this.font, this.features, this.language);
    return this.measuredKerning;
  }

  /** The code points of every ligature that the features make. */
  get ligatures(): number[][] {
    this.foundLigatures ??= findLigatures(this.font, this.features, this.language);
    return this.foundLigatures;
  }

  /** Undefined if the face lacks any part of the text. */
  shape(text: string, form = 0): ShapedText | undefined {
    const key = form + text;
    let shaped = this.remembered.get(key);
    if (!shaped && !this.remembered.has(key)) {
      if (this.remembered.size === MAX_REMEMBERED) this.remembered.clear();
      shaped = this.shapeAfresh(text, form);
      this.remembered.set(key, shaped);
    }
    return shaped;
  }

  private shapeAfresh(text: string, form: number): ShapedText | undefined {
    const { codePoints, script, traits } = factsOf(text);
    const isRightToLeft = !!(traits & RIGHT_TO_LEFT);
    const joined = script === 'Arab' && !this.joinsArabic && withPresentationForm(codePoints, form);
    const spelling = joined && this.font.glyphOf(joined[0]) ? joined : codePoints;
    const glyphs = this.font.shape(
      runOf(spelling, form),
      script === 'Beng' ? this.insideWord : this.settings,
    );
    if (!glyphs.length || glyphs.some(({ id }) => !id)) return undefined;
    if (glyphs.length === 1 && isNonSpacingMark(codePoints[0])) {
      // Alone, a mark is drawn from its base's pen end, or from the origin of a right-to-left base.
      const [mark] = glyphs;
      mark.x = isInRightToLeftBlock(codePoints[0]) ? 0 : -this.font.advanceOf(mark.id);
      mark.advance = 0;
    }
    const advancing = glyphs.filter(({ advance }) => advance);
    return {
      glyphs,
      needsInk: !isBlank(codePoints[0]),
      leftGlyph: (advancing[0] ?? glyphs[0]).id,
      rightGlyph: (advancing.at(-1) ?? glyphs[0]).id,
      script,
      isRightToLeft,
    };
  }
}
