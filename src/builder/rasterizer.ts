import type { KerningClasses, KerningPair } from '../font/kerning.js';
import type { Glyph, LineMetrics } from '../font/model.js';
import type { Shaper } from './bake/shaper.js';
import type { StrikeJob } from './bake/synthetic-style.js';
import type { FaceSource } from './font-job.js';

/** Turns faces into pixels: with FreeType, with Canvas or by our own arithmetic. */
export interface Rasterizer {
  /** Rejects, naming the face, if it cannot be loaded. Opening a face again is cheap. */
  open(source: FaceSource, isScalable?: boolean): Promise<Typeface>;
}

/** A face at no size yet. Once it is open nothing waits, so a server can rasterize while it draws. */
export interface Typeface {
  has(codePoint: number): boolean;
  /** Those of an inclusive range that the face has, ascending. */
  codePointsIn(first: number, last: number): number[];
  /** The em in font units, or else what `sizeOf` measures. Throws for a face that gives no outlines. */
  designSize(sizeOf?: string): number;
  /** Throws, naming the sizes that it has, if the face is a bitmap font that cannot take this one. */
  strike(job: StrikeJob): Strike;
}

/**
 * A face at one size. It applies `levels`, `hinting`, `advances`, `features`, `language`, `sizeOf`,
 * `embolden`, `slant`, the scales and a synthetic style. The rest of the look is the baker's.
 */
export interface Strike {
  line: LineMetrics;
  /** The family that it was asked for by, for notices. */
  family?: string;
  /** The em in CSS px, where `sizeOf` makes it differ from the size. Fallbacks and pictures then share it. */
  emCss?: number;
  /** What the look asks for and the face cannot give, as sentences for the user. */
  notices?: string[];
  /** Why it may give no glyph for a character that the face has. The user is told if any goes missing. */
  whyMissing?: string;
  /** Absent where HarfBuzz does not shape the face. */
  shaper?: Shaper;
  /** A character or a shaped cluster in a contextual form, with a tight sprite; undefined if the face lacks it. */
  glyph(text: string, form?: number): Glyph | undefined;
  /**
   * The font's kerning among glyphs that this strike made, in device px, unrounded, in visual order:
   * pair by pair, or as classes, which are much smaller for a large font.
   */
  kerning(glyphs: readonly Glyph[]): Iterable<KerningPair> | KerningClasses;
  /** The runs of these characters that the look's features join into one glyph, such as `fi`. */
  ligatures?(codePoints: readonly number[]): string[];
}
