/** Distances are measured on glyphs of about this em, beyond which they get no truer in eight bits. */
const FINE_EM = 192;
const MAX_OVERSAMPLING = 8;

/** How many times too large a glyph is rasterized before its distance field is measured. */
export const oversamplingAt = (emDevice: number) =>
  Math.max(1, Math.min(MAX_OVERSAMPLING, Math.floor(FINE_EM / emDevice)));
