/** `sizeOf` a character: the em at which it is as high as the job's size. */
import type { StrikeJob } from '../bake/synthetic-style.js';
import type { Look } from '../font-job.js';

export interface Fit {
  emDevice: number;
  look: Look;
}

const WHOLE_STEPS = [0, -1, 1, -2, 2];
const SMALL_STEPS = [0, -0.25, 0.25, -0.5, 0.5, -0.75, 0.75, -1, 1];

/**
 * Hinting rounds a letter's height either way, so the ems around the design's are tried. Hints may also skip a
 * height altogether; then, unless the look names its hinting, another kind is tried.
 */
export function fitHeight(
  { size, density, look }: StrikeJob,
  designEm: number,
  heightAt: (fit: Fit) => number | undefined,
): Fit {
  const isOneBit = look.levels === 2;
  const wholeEms = WHOLE_STEPS.map((step) => Math.round(designEm) + step);
  const nearEms = SMALL_STEPS.map((step) => designEm + step);
  // Linear advances are alike at every density only if the em is.
  const ems = look.advances === 'linear' ? [designEm] : isOneBit ? wholeEms : nearEms;
  const hintings = look.hinting ? [look.hinting] : isOneBit ? [undefined, 'auto' as const] : [undefined];
  const fits = hintings.flatMap((hinting) =>
    ems.map((emDevice): Fit => ({ emDevice, look: { ...look, hinting } })),
  );
  const unstyled = { scaleX: 1, scaleY: 1, embolden: 0 };
  const hits = (fit: Fit) =>
    fit.emDevice > 0 &&
    heightAt({ ...fit, look: { ...fit.look, ...unstyled } }) === Math.round(size * density);
  return fits.find(hits) ?? { emDevice: designEm, look: { ...look, hinting: look.hinting ?? 'none' } };
}
