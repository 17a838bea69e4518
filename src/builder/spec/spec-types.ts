/** A font set spec, as people write it and as the builder reads it once it is checked. */
import type { AtlasFormat } from '../../font/font-encoder.js';
import type { FontStyle, FontWeight } from '../../font/font-properties.js';
import type { DeclaredFace } from '../build-host.js';
import type { CharactersItem } from '../characters-spec.js';
import type { Correction, Fill, InnerShadow, Look } from '../font-job.js';
import type { SetTextOptions } from '../looks/text-options.js';

type OneOrMore<Item> = Item | readonly Item[];

/** Inclusive. */
export type NumberRange = readonly [start: number, stop: number, step: number];

/** CSS px, or `any` for a scalable font. */
export type Size = number | 'any';

/** The optional keys of a font set. */
export interface SetOptions {
  characters?: OneOrMore<CharactersItem>;
  /** One bit, 256 levels, or a number of levels. */
  antialias?: 'none' | 'gray' | 'grey' | number;
  hinting?: Look['hinting'];
  advances?: Look['advances'];
  /** OpenType tags, such as `tnum`, `-liga` or `salt=2`. */
  features?: OneOrMore<string>;
  language?: string;
  kerning?: boolean;
  /** Families baked in for what the font lacks. */
  fallbacks?: OneOrMore<string>;
  /** PNG files as characters, such as `{ 'U+E000': 'coin.png' }`. */
  glyphs?: Record<string, string>;
  monospace?: boolean;
  /** False bakes a colour font's plain outlines, which take the text's colour. */
  colorGlyphs?: boolean;
  /** `line`, or the character whose height `sizes` gives. */
  sizeOf?: string;
  /** `auto` sets a variable font's `opsz` axis to the size. */
  opticalSize?: 'auto' | 'none';
  /** CSS px. */
  outline?: number;
  /** CSS px. */
  embolden?: number;
  /** Degrees, leaning right. */
  slant?: number;
  scaleX?: number;
  scaleY?: number;
  fill?: Fill;
  innerShadow?: InnerShadow;
  textOptions?: SetTextOptions;
  corrections?: OneOrMore<Correction>;
  atlasFormat?: AtlasFormat;
}

/** The cross product of five lists. */
export interface FontSet extends SetOptions {
  name?: string;
  description?: string;
  density?: number | readonly (number | NumberRange)[];
  families: OneOrMore<string>;
  styles?: OneOrMore<FontStyle>;
  weights?: FontWeight | readonly (FontWeight | NumberRange)[];
  sizes: Size | readonly (Size | NumberRange)[];
}

export interface FontSetSpec {
  $schema?: string;
  description?: string;
  /** Font files by family, relative to the spec. */
  fonts?: Record<string, OneOrMore<string | DeclaredFace>>;
  fontSets: OneOrMore<FontSet>;
}

/** As TypeScript types the same value in an imported JSON file: any string for a keyword, and a list for a range. */
type AsJson<Value> = Value extends string
  ? string
  : Value extends readonly (infer Item)[]
    ? readonly AsJson<Item>[]
    : Value extends object
      ? { [Key in keyof Value]: AsJson<Value[Key]> | (string extends Key ? undefined : never) }
      : Value;

/** A spec written in code, or imported from its file. Either is checked when it is used. */
export type GivenSpec = FontSetSpec | AsJson<FontSetSpec>;

/** Lists are lists, numbers are numbers, paths have forward slashes, and `glyphs` is keyed by text. */
export interface NormalOptions extends SetOptions {
  characters?: CharactersItem[];
  features?: string[];
  fallbacks?: string[];
  corrections?: Correction[];
}

export interface NormalSet extends NormalOptions {
  name?: string;
  description?: string;
  density: (number | NumberRange)[];
  families: string[];
  styles: FontStyle[];
  weights: (FontWeight | NumberRange)[];
  sizes: (Size | NumberRange)[];
}

/** A checked spec in one spelling. It is a valid spec itself. */
export interface NormalSpec {
  fonts: Record<string, DeclaredFace[]>;
  fontSets: NormalSet[];
}
