/**
 * The font model: what the builder and the importers make, and what the runtime and the exporters read.
 * Lengths are in device pixels, or in a scalable font in font units. y grows downward from the alphabetic baseline.
 *
 *          left   width
 *         |<-->|<------->|
 *         |    +---------+  <- top (negative above the baseline)
 *         |    |   ink   |
 *     pen o----|---------|---o next pen      baseline, y = 0
 *         |    +---------+   |
 *         |<--- advance ---->|
 */
import type { Box } from './box.js';
import type { Matrix } from './matrix.js';
import type { Path } from './path.js';

/** A rectangle of pixels, placed from the pen. A stored one is tight: no edge row or column is clear. */
export interface Sprite {
  left: number;
  top: number;
  /** Width and height are both 0 where there is no ink, as in a space. */
  width: number;
  height: number;
  /** True for RGBA pixels, not premultiplied and never tinted; else one byte of coverage a pixel. */
  isColor?: boolean;
  /** Row by row. One-bit ink is 0 or 255. Absent while only the metrics are loaded. */
  pixels?: Uint8Array;
}

export type DrawnSprite = Sprite & { pixels: Uint8Array };

/** Levels of coverage in a byte. */
export const FULL_LEVELS = 256;

/** Bits of `Glyph.form`: 0 is the isolated form, 1 the final, 2 the initial and 3 the medial one. */
export const JOINED_TO_PREVIOUS = 1;
export const JOINED_TO_NEXT = 2;

/** Bits of `Glyph.traits`. They are baked in so that the runtime needs no Unicode tables. */
export const JOINS_PREVIOUS = 1;
export const JOINS_NEXT = 2;
/** A combining mark: it stays on its base, and kerning, spacing and joining pass over it. */
export const MARK = 4;
/** A letter of a right-to-left script. */
export const RIGHT_TO_LEFT = 8;
/** An icon, drawn by typing its name. Unlike an optional ligature, it stays under letter spacing. */
export const ICON = 16;
/** A mark that is right only in a baked cluster. After any other letter it counts as missing. */
export const NEEDS_CLUSTER = 32;
/** A word, or a run of operators, that the face shapes this way only where it is no part of a longer one. */
export const STANDS_ALONE = 64;

/** Advances and kerning are stored to this fraction of a pixel. */
export const SUBPIXELS = 1024;

/** A path filled with one colour: the bytes R, G, B, A as a little-endian integer. */
export interface ColorLayer {
  path: Path;
  color: number;
}

/** What a scalable glyph has in place of pixels. All but the first kind are for colour glyphs. */
export type Drawing =
  | { path: Path }
  /** From the bottom up, as in COLRv0. */
  | { layers: ColorLayer[] }
  /** Stretched over the glyph's box. */
  | { picture: RgbaImage }
  /** Gives the RGBA pixels of `area`, under a matrix from font units to device px. No asset holds one. */
  | { render(matrix: Matrix, area: Box): Uint8Array };

/** In a scalable font, the sprite is only the box around the drawing, and has no pixels. */
export interface Glyph extends Sprite {
  /** In a scalable font. Absent where there is no ink, and while only the metrics are loaded. */
  drawing?: Drawing;
  /** A character or a cluster, such as `A`, `ffi` or `👍🏽`. Empty for the font's own missing-character glyph. */
  text: string;
  /** Other spellings that draw this glyph, such as `e\u0301` for `é`. */
  aliases?: string[];
  /** Which contextual form of `text` this is. Every text has a form 0, which is the default. */
  form?: number;
  traits?: number;
  advance: number;
  /** The glyph's row in `Kerning` when it stands on the left of a pair. 0, the default, never kerns. */
  kernRow?: number;
  /** Its column when it stands on the right. 0, the default, never kerns. */
  kernColumn?: number;
  /** Coverage of the glyph grown by the outline's width, drawn under it in `outlineColor`. */
  outline?: Sprite;
}

/** Kerning between classes of glyphs, in the order that the eye sees them, whatever the script. */
export interface Kerning {
  /** The number of columns, the zero column included. */
  columns: number;
  /** `values[left.kernRow * columns + right.kernColumn]` is added to the left glyph's advance. */
  values: Float32Array;
}

/** In the order of the metrics file. */
export const LINE_METRIC_NAMES = [
  'ascent',
  'descent',
  'lineGap',
  'top',
  'hanging',
  'middle',
  'ideographic',
  'bottom',
  'underlineTop',
  'underlineThickness',
  'strikethroughTop',
  'strikethroughThickness',
] as const;

/**
 * Whole pixels. `ascent` and `descent` are both positive and bound the line box. The five baselines and
 * the two `…Top`s are y positions, so `top` is negative: -14 for DejaVu Sans at 18 px.
 */
export type LineMetrics = Record<(typeof LINE_METRIC_NAMES)[number], number>;

/** What the runtime needs in order to make pixels that a font does not store. */
export interface Rendering {
  /** Present in a scalable font, and only there. Its boxes and line metrics are whole font units. */
  unitsPerEm?: number;
  /** By how much glyphs grow to make their outlines: in device px, but in a scalable font in CSS px at any size. */
  outlineWidth?: number;
  /** How many levels of coverage those pixels have. `FULL_LEVELS` by default. */
  levels?: number;
}

export interface Font extends Rendering {
  line: LineMetrics;
  /** No two have the same text and form. */
  glyphs: Glyph[];
  kerning: Kerning;
}

/** A font as its metrics file holds it: glyphs in the order of the atlas pages, with no pixels yet. */
export interface PagedFont extends Font {
  /** How many glyphs each atlas page holds, such as `[256, 256, 31]`. */
  pageSizes: number[];
  /** Of the metrics. Each atlas page names the metrics that it was made for. */
  checksum?: number;
}

/** RGBA, row by row, not premultiplied. */
export interface RgbaImage {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}
