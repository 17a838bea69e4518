/** What the planning half of the builder hands to the baking half. All plain data, so a worker can take it. */
import type { AtlasFormat } from '../font/font-encoder.js';
import type { FontStyle, FontWeight } from '../font/font-properties.js';

/** One face, found and chosen. */
export interface FaceSource {
  /** The family as it was asked for. */
  family: string;
  /** A path in Node; in a page, the name of a file that the caller gave. Absent for a browser's own font. */
  file?: string;
  /** Which face of a collection. */
  faceIndex: number;
  /** Axis values for a variable font, such as `{ wght: 700 }`. Axes left out keep their defaults. */
  variations?: Record<string, number>;
  /** Of a bitmap font's character codes, where the spec names one. */
  encoding?: string;
  /** The full name that it shares with other files of the family, which are subsets of one face. */
  subsetOf?: string;
  /** Inclusive, sorted and merged: the only characters to take from it. */
  unicodeRange?: [first: number, last: number][];
  /** True where the family has no such face, and the baker is to make one from this. */
  syntheticBold: boolean;
  syntheticItalic: boolean;
}

export interface CharacterSet {
  /** Ascending. Those that no face has are reported as missing. */
  required: number[];
  /** Inclusive ranges from `all` and script names: baked where the face has them, never reported. */
  optional: [first: number, last: number][];
  /** Grapheme clusters of several code points, sorted. Each becomes one glyph. */
  clusters: string[];
  /** Clusters that a script's name brings: baked where a face has them, never reported. */
  syllables?: string[];
  /** Names that an icon font's ligatures turn into one glyph each, sorted. */
  icons?: string[];
  /** Words of the given text that a face may shape as a whole, sorted. */
  words?: string[];
}

interface CorrectionScope {
  /** Inclusive, in CSS px. */
  sizes?: [from: number, to: number];
  density?: number;
}

/** Device px to add. A side is a string of characters, or `any`. */
export type Correction = CorrectionScope &
  ({ left: string; right: string; kern: number } | { characters: string; advance: number });

/** A colour; colour stops and an angle, as in CSS's `linear-gradient`; or a PNG file to tile. */
export type Fill = string | { gradient: readonly string[]; angle?: number | string } | { pattern: string };

/** Lengths are CSS px, and 0 by default. The colour is black by default. */
export interface InnerShadow {
  x?: number;
  y?: number;
  blur?: number;
  color?: string;
}

/** How glyphs look: the optional keys of a font set, with defaults filled in. */
export interface Look {
  /** Levels of coverage: 2 is one bit, 256 is gray. */
  levels: number;
  /** Absent for the default, which depends on `levels` and on the font. */
  hinting?: 'font' | 'auto' | 'light' | 'none';
  advances: 'hinted' | 'linear';
  /** OpenType tags, such as `tnum`; `-liga` turns one off, and `salt=2` picks an alternate. */
  features: string[];
  language?: string;
  kerning: boolean;
  /** Absent, a monospaced face stays so. False lets hints give its glyphs different advances. */
  monospace?: boolean;
  /** Bakes the plain outlines behind COLR glyphs. */
  ignoresColors?: boolean;
  /** `line`, or the character whose height the size is. Absent for the em. */
  sizeOf?: string;
  /** CSS px. */
  outline: number;
  embolden: number;
  /** Degrees, leaning right. */
  slant: number;
  scaleX: number;
  scaleY: number;
  fill?: Fill;
  innerShadow?: InnerShadow;
  corrections: Correction[];
}

/** One font to bake. */
export interface FontJob {
  id: string;
  density: number;
  style: FontStyle;
  weight: FontWeight;
  /** CSS px. */
  size: number;
  /** Baked as outlines, for every size. Its own size and density are then only nominal. */
  isScalable?: boolean;
  /** The family's face, then its fallbacks in order. */
  faces: FaceSource[];
  characters: CharacterSet;
  /** PNG files that stand in for characters or clusters, by text. */
  pictures: Record<string, Uint8Array>;
  /** The PNG file that fills the glyphs. */
  pattern?: Uint8Array;
  look: Look;
  atlasFormat: AtlasFormat;
}
