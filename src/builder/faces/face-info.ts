import type { FontStyle } from '../../font/font-properties.js';

/** What is left once WOFF, WOFF2 and gzip are unwrapped. `sfnt` is TrueType, OpenType and their collections. */
export type FontFormat = 'sfnt' | 'bdf' | 'pcf';

/** The most that a font file may hold, packed or unpacked. */
export const MAX_FONT_BYTES = 512 * 2 ** 20;

export interface Axis {
  /** Such as `wght`. */
  tag: string;
  min: number;
  default: number;
  max: number;
}

/** What a font file's headers say of one face. */
export interface FaceInfo {
  /** Its place in a collection; else 0. */
  index: number;
  /** Such as `DejaVu Sans`. */
  family: string;
  /** Every name that the file gives its family, with narrower groups such as `DejaVu Sans Condensed`, and translations. */
  familyNames: string[];
  /** Such as `DejaVu Sans Condensed Bold`. */
  fullName: string;
  postScriptName?: string;
  style: FontStyle;
  /** 400 is normal and 700 bold. */
  weight: number;
  /** A percentage of the normal width. */
  width: number;
  /** Empty unless the face is variable. */
  axes: Axis[];
  /** The sizes of a face that has only bitmaps, in px; empty for one that scales. */
  pixelSizes: number[];
  /** True where its colours are only in an `SVG ` table, which no rasterizer here draws. */
  hasOnlySvgColor?: boolean;
  /** The encoding of a BDF or PCF font, such as `ISO10646-1`. */
  charset?: string;
  /** Why a BDF or PCF font may not be in the encoding that it declares, as a sentence for the user. */
  encodingDoubt?: string;
}
