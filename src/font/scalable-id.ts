/** A scalable face goes by the id of a font of size 0, as in X11. Every release reads a manifest that lists one. */
import { numericWeight } from './face-matching.js';
import { FontProperties } from './font-properties.js';

/** The size at which a scalable face is listed: CSS's default. */
export const LISTED_SIZE = 16;

/** The scalable face that can draw a font. `bold` and `700` name the same one. */
export const scalableFaceOf = ({
  fontFamily,
  fontStyle,
  fontWeight,
}: Pick<FontProperties, 'fontFamily' | 'fontStyle' | 'fontWeight'>) =>
  new FontProperties(1, fontFamily, fontStyle, numericWeight(fontWeight), 0);

export const isScalableFace = (font: FontProperties) => font.fontSize === 0;

/** A font that a caller can draw with: a scalable face at its listed size, and any other as it is. */
export const listedFont = (font: FontProperties) =>
  isScalableFace(font)
    ? new FontProperties(1, font.fontFamily, font.fontStyle, font.fontWeight, LISTED_SIZE)
    : font;
