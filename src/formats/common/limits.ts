/** Bounds far above real use. They turn a lying header into a quick refusal. */

/** Of a descriptor or an image. */
export const MAX_FILE_BYTES = 2 ** 28;
export const MAX_IMAGE_SIDE = 32_768;
export const MAX_IMAGE_PIXELS = 2 ** 26;
export const MAX_PAGES = 1024;
/** Of all pages of one font, and of all its glyphs. */
export const MAX_FONT_PIXELS = 2 ** 28;
/** Glyphs may share pixels, but a small page may not yield glyphs of more than this many times its area. */
export const MAX_PIXEL_REUSE = 64;
export const MAX_KERNING_PAIRS = 2 ** 21;
/** Any coordinate, offset, advance or size, either side of zero: what a binary BMFont can hold. */
export const MAX_LENGTH = 32_767;
