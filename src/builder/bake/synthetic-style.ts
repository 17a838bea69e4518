import { SYNTHETIC_BOLD_EMS, SYNTHETIC_ITALIC_SHEAR } from '../../raster/synthetic-style.js';
import { cosine, sine } from '../../raster/trigonometry.js';
import type { FaceSource, FontJob } from '../font-job.js';

export type StrikeJob = Pick<FontJob, 'size' | 'density' | 'look' | 'isScalable'>;

export interface SyntheticStyle {
  /** How far right a point moves for each pixel that it is above the baseline. */
  shear: number;
  /** Device px by which stems and advances grow, unrounded. Bars grow by half of it. */
  boldness: number;
}

/** The look's `slant` and `embolden`, plus the synthetic italic or bold of a face that the family lacks. */
export function syntheticStyle(
  source: FaceSource,
  { density, look }: StrikeJob,
  emDevice: number,
): SyntheticStyle {
  return {
    shear: sine(look.slant) / cosine(look.slant) + (source.syntheticItalic ? SYNTHETIC_ITALIC_SHEAR : 0),
    boldness: look.embolden * density + (source.syntheticBold ? emDevice * SYNTHETIC_BOLD_EMS : 0),
  };
}

/** Rounds a length to whole pixels. Any length over 0 gives at least one. */
export const wholePixels = (length: number) => (length > 0 ? Math.max(1, Math.round(length)) : 0);
