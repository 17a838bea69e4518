/** Shaping by HarfBuzz: from a run of characters to placed glyphs, in font units. */
import type { HarfBuzzFont } from './harfbuzz.js';
import { tagOf } from './wasm.js';

/** Characters of one script and one direction. */
export interface Run {
  codePoints: readonly number[];
  /** How many of the first and last code points are only context. */
  contextBefore?: number;
  contextAfter?: number;
  /** ISO 15924, such as `Arab`. */
  script: string;
  isRightToLeft: boolean;
}

/** A shaped glyph, with y up. */
export interface ShapedGlyph {
  id: number;
  advance: number;
  x: number;
  y: number;
  /** The index in `Run.codePoints` of the first character of its cluster. */
  cluster: number;
  /** With `FIND_UNSAFE_JOINS`: whether some rule of the font looked at its cluster together with another. */
  isUnsafeToJoin: boolean;
}

const [LEFT_TO_RIGHT, RIGHT_TO_LEFT] = [4, 5];
/** Some of `hb_buffer_flags_t`. */
const REMOVE_DEFAULT_IGNORABLES = 8;
const NO_DOTTED_CIRCLES = 16;
export const FIND_UNSAFE_JOINS = 64;
/** HB_GLYPH_FLAG_UNSAFE_TO_CONCAT. */
const UNSAFE_TO_JOIN = 2;
const FEATURE_BYTES = 16;
/** Of an `hb_glyph_info_t`, and of an `hb_glyph_position_t`. */
const GLYPH_WORDS = 5;

/** A font with a language and a choice of features. A plan's memory lasts as long as its font's: make few. */
export class ShapePlan {
  // Pointers into the font's heap.
  private readonly language: number;
  private readonly features: number;
  private readonly featureCount: number;

  /** Features are written as `tnum`, `-liga` or `salt=2`. */
  constructor(
    private readonly font: HarfBuzzFont,
    features: readonly string[],
    language?: string,
  ) {
    const { instance } = font;
    const hb = instance.exports;
    this.language = language ? instance.withString(language, hb.hb_language_from_string) : 0;
    this.features = hb.malloc(features.length * FEATURE_BYTES);
    this.featureCount = features.length;
    features.forEach((feature, i) => {
      const isValid = instance.withString(feature, (text, length) =>
        hb.hb_feature_from_string(text, length, this.features + i * FEATURE_BYTES),
      );
      if (!isValid) throw new Error(`${JSON.stringify(feature)} is not an OpenType feature`);
    });
  }

  /** The glyphs from left to right. */
  shape(run: Run, flags = NO_DOTTED_CIRCLES): ShapedGlyph[] {
    const { instance, pointer } = this.font;
    const { exports: hb, buffer } = instance;
    const { codePoints, contextBefore = 0, contextAfter = 0 } = run;
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_set_flags(buffer, flags | REMOVE_DEFAULT_IGNORABLES);
    instance.withMemory(codePoints.length * 4, (list) => {
      instance.words.set(codePoints, list / 4);
      const length = codePoints.length - contextBefore - contextAfter;
      hb.hb_buffer_add_codepoints(buffer, list, codePoints.length, contextBefore, length);
    });
    hb.hb_buffer_set_script(buffer, tagOf(run.script));
    hb.hb_buffer_set_direction(buffer, run.isRightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    hb.hb_buffer_set_language(buffer, this.language);
    hb.hb_shape(pointer, buffer, this.features, this.featureCount);

    const count = hb.hb_buffer_get_length(buffer);
    const infos = hb.hb_buffer_get_glyph_infos(buffer, 0) / 4;
    const positions = hb.hb_buffer_get_glyph_positions(buffer, 0) / 4;
    const { words } = instance;
    const glyphs: ShapedGlyph[] = [];
    for (let at = 0; at < count * GLYPH_WORDS; at += GLYPH_WORDS) {
      glyphs.push({
        id: words[infos + at],
        advance: words[positions + at],
        x: words[positions + at + 2],
        y: words[positions + at + 3],
        cluster: words[infos + at + 2],
        isUnsafeToJoin: !!(words[infos + at + 1] & UNSAFE_TO_JOIN),
      });
    }
    return glyphs;
  }
}
