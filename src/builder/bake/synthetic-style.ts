import type { FaceSource, FontJob } from '../font-job.js';

export type StrikeJob = Pick<FontJob, 'size' | 'density' | 'look'>;

/** FreeType's own measures for a made-up italic and bold. */
const ITALIC_DEGREES = 12;
const BOLD_SHARE_OF_EM = 1 / 24;

export interface SyntheticStyle {
  /** How far right a point moves for each pixel that it is above the baseline. */
  shear: number;
  /** Device px by which stems and advances grow, unrounded. Horizontal strokes grow by half of it. */
  boldness: number;
}

/** The look's `slant` and `embolden`, with those that stand in for a face that the family lacks. */
export function syntheticStyle(
  source: FaceSource,
  { density, look }: StrikeJob,
  emDevice: number,
): SyntheticStyle {
  const tangent = (degrees: number) => Math.tan((degrees * Math.PI) / 180);
  return {
    shear: tangent(look.slant) + (source.syntheticItalic ? tangent(ITALIC_DEGREES) : 0),
    boldness: look.embolden * density + (source.syntheticBold ? emDevice * BOLD_SHARE_OF_EM : 0),
  };
}

/** A length in whole pixels, of which a little is one. */
export const wholePixels = (length: number) => (length > 0 ? Math.max(1, Math.round(length)) : 0);
