/** Bounds far above real use. They turn a mistake or a lying file into a quick refusal. */

export const MAX_GLYPHS = 200_000;
/** The widest or tallest glyph, in device px. */
export const MAX_GLYPH_SIDE = 8192;
/** The same in a scalable font, in font units. */
export const MAX_GLYPH_UNITS = 2 ** 20;
export const MAX_UNITS_PER_EM = 2 ** 16;
/** The points of a scalable glyph's contours, and those of all glyphs on one atlas page. */
export const MAX_GLYPH_POINTS = 2 ** 16;
export const MAX_PAGE_POINTS = 2 ** 22;
export const MAX_COLOR_LAYERS = 1024;
/** In device px. */
export const MAX_OUTLINE_RADIUS = 1024;
/** The pixels of all glyphs on one atlas page. */
export const MAX_PAGE_PIXELS = 2 ** 26;
export const MAX_KERNING_CELLS = 2 ** 24;
/** Code points in one grapheme cluster. */
export const MAX_CLUSTER_LENGTH = 32;
/** Code points in one glyph's text. Icons' names are the longest. */
export const MAX_GLYPH_TEXT = 64;
/** Every run of operators up to this long is baked as the font shapes it. */
export const MAX_OPERATOR_RUN = 3;
/** Other spellings of one glyph's text. */
export const MAX_ALIASES = 64;
/** UTF-16 units in one call that draws, measures or lays out text. */
export const MAX_TEXT_LENGTH = 2 ** 24;
/** Of the built-in canvas, in device px. */
export const MAX_CANVAS_SIDE = 32767;

/** Checks a count or a size that a font's files hold, and returns it. */
export function atMost(limit: number, value: number): number {
  if (!(value >= 0 && value <= limit)) throw new RangeError(`it holds ${value} where the limit is ${limit}`);
  return value;
}
