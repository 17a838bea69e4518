/** A scalable font is baked like any other, at the one size where a device px is a font unit. */
import type { FontJob } from '../font-job.js';
import type { Typeface } from '../rasterizer.js';
import { isInScope, scaledCorrection } from './corrections.js';

/** Points are stored as whole units, so a coarser grid would bend a slanted glyph or a fallback's. */
const MIN_UNITS_PER_EM = 1000;

/** Lengths that the look gives in px keep the part of the em that they have at the job's own size. */
export function inFontUnits(job: FontJob, typeface: Typeface): FontJob {
  const { look, density } = job;
  const designSize = typeface.designSize(look.sizeOf);
  const size = Math.round(designSize * Math.ceil(MIN_UNITS_PER_EM / typeface.designSize()));
  const unitsPerCss = size / job.size;
  const corrections = look.corrections
    .filter((correction) => isInScope(correction, job.size, density))
    .map((each) => ({
      ...scaledCorrection(each, unitsPerCss / density),
      sizes: undefined,
      density: undefined,
    }));
  return {
    ...job,
    size,
    density: 1,
    look: { ...look, advances: 'linear', embolden: look.embolden * unitsPerCss, corrections },
  };
}
