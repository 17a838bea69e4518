/** Bounds on a build, far above real use. They turn a typo into a quick refusal. */

export const MAX_FONTS = 100_000;
/** Size times density. */
export const MAX_DEVICE_PIXEL_SIZE = 2048;
/** The em squares of all one font's glyphs, in device px: 512 glyphs at 2,048 px, and 32,768 at 256. */
export const MAX_EM_PIXELS = 2 ** 31;
/** For sizes and densities alike. */
export const MIN_SIZE = 0.01;
export const MAX_DENSITY = 16;
/** In UTF-8. File systems stop at 255 bytes, and an id's other parts need some. */
export const MAX_FILE_NAME_BYTES = 240;
export const MAX_SPEC_BYTES = 16 * 2 ** 20;
/** A text file or a picture that a spec names. */
export const MAX_INPUT_BYTES = 256 * 2 ** 20;
