/** A face with one language and one choice of features: all that shaping gives, which is the same at every size. */

import { MAX_GLYPH_TEXT } from '../../font/limits.js';
import { RIGHT_TO_LEFT } from '../../font/model.js';
import {
  codePointsOf,
  isBlank,
  isInRightToLeftBlock,
  isNonSpacingMark,
} from '../../font/unicode/properties.js';
import { appleTableNotices } from '../../shaping/apple-tables.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { type Edges, FaceKerning } from '../../shaping/kerning/face-kerning.js';
import { featureTagsOf } from '../../shaping/layout-table.js';
import { findLigatures, joinsOperators, ligatureRules } from '../../shaping/ligatures.js';
import { placeMarks } from '../../shaping/place-marks.js';
import { runOf } from '../../shaping/run-of.js';
import { type Run, type ShapedGlyph, ShapePlan } from '../../shaping/shape-plan.js';
import { splitClusters } from '../characters/text-characters.js';
import { withPresentationForm } from './presentation-forms.js';
import { factsOf } from './text-facts.js';

export interface ShapedText extends Edges {
  /** From left to right. */
  glyphs: ShapedGlyph[];
  /** Whether it ought to show something, unlike a space. */
  needsInk: boolean;
}

/** A cluster of a word, in its contextual form. */
export interface ClusterForm {
  text: string;
  form: number;
}

/** A glyph that is off by less than this fraction of the em counts as in place: half a pixel at 50 px. */
const TOLERANCE = 0.01;

/** More than any font has glyphs. It bounds a server that is fed ever new clusters. */
const MAX_REMEMBERED = 70_000;

function remember<Value>(remembered: Map<string, Value>, key: string, find: () => Value): Value {
  if (!remembered.has(key)) {
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    remembered.set(key, find());
  }
  return remembered.get(key) as Value;
}

/** Each glyph's `x` counted from the start of the run, with the run's end as a last glyph. */
function fromStart(glyphs: readonly Omit<ShapedGlyph, 'cluster'>[]) {
  let pen = 0;
  return [...glyphs, { id: 0, advance: 0, x: 0, y: 0 }].map(({ id, advance, x, y }) => {
    pen += advance;
    return { id, x: pen - advance + x, y };
  });
}

export class Shaper {
  /** Whether its letters are blank, and serve only to spell the names of icons. */
  readonly isIconFont: boolean;
  /** Whether the features ask for contextual alternates: programming ligatures, and words shaped as a whole. */
  readonly isContextual: boolean;
  private readonly plan: ShapePlan;
  /** Alone, each Bengali syllable would take the form that starts a word, and break the headline. */
  private readonly insideWord: ShapePlan;
  private readonly joinsArabic: boolean;
  private readonly remembered = new Map<string, ShapedText | undefined>();
  private readonly placesMarks: boolean;
  private readonly contextDependence = new Map<string, boolean>();
  private rules?: { components: number[] }[];
  private measuredKerning?: FaceKerning;
  private foundLigatures?: number[][];

  constructor(
    private readonly font: HarfBuzzFont,
    private readonly features: readonly string[],
    private readonly language?: string,
  ) {
    this.plan = new ShapePlan(font, features, language);
    this.insideWord = new ShapePlan(font, [...features, '-init'], language);
    this.joinsArabic = featureTagsOf(font, 'GSUB').includes('init');
    this.placesMarks = !features.some((feature) => /^-mark$|^mark=0$/.test(feature));
    this.isContextual = joinsOperators(features);
    const letter = font.glyphOf(0x65);
    this.isIconFont = !!letter && !font.heightOf(letter) && font.hasTable('GSUB') && !font.hasTable('COLR');
  }

  /** What the face holds and cannot be shaped, as sentences for the user. */
  notices(family: string): string[] {
    return appleTableNotices(this.font, family);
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
    return remember(this.remembered, form + text, () => this.shapeUncached(text, form));
  }

  /** The names of an icon font that some letters spell. Where two letters share a glyph, the later one is used. */
  iconNamesOf(letters: readonly string[]): string[] {
    const letterOf = new Map(letters.map((letter) => [this.font.glyphOf(letter.charCodeAt(0)), letter]));
    this.rules ??= ligatureRules(this.font);
    return this.rules
      .filter(
        ({ components }) => components.length <= MAX_GLYPH_TEXT && components.every((id) => letterOf.has(id)),
      )
      .map(({ components }) => components.map((id) => letterOf.get(id)).join(''));
  }

  /** The names of an icon font's icons that stand in a text. */
  iconNamesIn(text: string): string[] {
    return (text.match(/[\w-]{2,256}/g) ?? []).flatMap((word) => {
      const starts = this.shape(word)?.glyphs.map(({ cluster }) => cluster) ?? [];
      const names = starts.map((start, i) => word.slice(start, starts[i + 1]));
      return names.filter(({ length }) => length > 1 && length <= MAX_GLYPH_TEXT);
    });
  }

  /** Whether shaping the clusters as one word differs from shaping each, and setting them side by side with kerning. */
  dependsOnContext(forms: readonly ClusterForm[]): boolean {
    if (forms.length < 2) return false;
    const texts = forms.map(({ text }) => text);
    return remember(this.contextDependence, texts.join(' '), () => {
      const parts = forms.flatMap(({ text, form }) => this.shape(text, form) ?? []);
      const run = runOf(codePointsOf(texts.join('')), 0);
      // Without rules, HarfBuzz does not join Arabic, and so has nothing to compare with.
      if (run.script === 'Arab' && !this.joinsArabic) return false;
      const whole = fromStart(this.shapeRun(run, this.plan));
      const apart = fromStart(this.kerned(run.isRightToLeft ? parts.reverse() : parts));
      const tolerance = TOLERANCE * this.font.unitsPerEm;
      const isOff = ({ id, x, y }: (typeof whole)[number], i: number) =>
        id !== apart[i].id || Math.abs(x - apart[i].x) > tolerance || Math.abs(y - apart[i].y) > tolerance;
      return whole.length !== apart.length || whole.some(isOff);
    });
  }

  /** Whether a run of operators is joined only between spaces, as Fira Code's `/\` is. */
  needsSpaces(operators: string): boolean {
    // Fonts move some operators beside letters, digits and brackets, but not beside a quotation mark.
    const quoted = ['"', operators, '"'].map((text) => ({ text, form: 0 }));
    return !!this.shape('"') && this.dependsOnContext(quoted);
  }

  /** The glyphs of some texts that stand from left to right, with the kerning between the texts. */
  private kerned(parts: readonly ShapedText[]): ShapedGlyph[] {
    const { kerning, rowOf, columnOf } = this.kerning.among(parts, 1);
    return parts.flatMap(({ glyphs }, i) => {
      const amount = i + 1 < parts.length ? kerning.values[rowOf[i] * kerning.columns + columnOf[i + 1]] : 0;
      const last = glyphs[glyphs.length - 1];
      return [...glyphs.slice(0, -1), { ...last, advance: last.advance + amount }];
    });
  }

  private shapeRun(run: Run, plan: ShapePlan): ShapedGlyph[] {
    const glyphs = plan.shape(run);
    if (this.placesMarks) placeMarks(this.font, run, glyphs);
    return glyphs;
  }

  private shapeUncached(text: string, form: number): ShapedText | undefined {
    const { codePoints, script, traits } = factsOf(text);
    const isRightToLeft = !!(traits & RIGHT_TO_LEFT);
    const joined = script === 'Arab' && !this.joinsArabic && withPresentationForm(codePoints, form);
    const spelling = joined && this.font.glyphOf(joined[0]) ? joined : codePoints;
    const isBengaliSyllable = script === 'Beng' && [...splitClusters(text)].length === 1;
    const glyphs = this.shapeRun(runOf(spelling, form), isBengaliSyllable ? this.insideWord : this.plan);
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
