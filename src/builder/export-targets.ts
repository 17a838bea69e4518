/** How a spec's fonts are baked for each kind of export. */
import { FontProperties, type FontWeight } from '../font/font-properties.js';
import { scalableFaceOf } from '../font/scalable-id.js';
import { oversamplingAt } from '../raster/oversampling.js';
import { scaledCorrection } from './bake/corrections.js';
import type { FontJob } from './font-job.js';
import { fontsAlong, readSetAxes } from './spec/axes.js';
import type { NormalSet, NormalSpec } from './spec/spec-types.js';

export { exportColorsOf } from './looks/text-options.js';

/**
 * What a format is made from: `pixels` as a build has them, their `coverage` alone, fine coverage to measure
 * `distances` on, the same for a `map`, or `outlines` for multi-channel distances.
 */
export type ExportTarget = 'pixels' | 'coverage' | 'distances' | 'map' | 'outlines';

export function targetOf(format: string, { sdf, msdf }: { sdf?: boolean; msdf?: boolean }): ExportTarget {
  if (format === 'pbf') return 'map';
  if (format === 'c') return 'coverage';
  if (msdf) return 'outlines';
  return sdf ? 'distances' : 'pixels';
}

/** A field is drawn at any size, so it starts from the true outline, unless the set says otherwise. */
function unhinted(set: NormalSet): NormalSet {
  const antialias = set.antialias ?? 'gray';
  const isOneBit = antialias === 'none' || antialias === 2;
  const hinting = set.hinting ?? (isOneBit ? undefined : 'none');
  const advances = set.advances ?? (hinting === 'none' ? 'linear' : undefined);
  return { ...set, antialias, hinting, advances };
}

export function setFor(target: ExportTarget, set: NormalSet, onNotice?: (notice: string) => void): NormalSet {
  if (target === 'pixels') return set;
  const { fill, innerShadow, ...plain } = set;
  if (fill || innerShadow) onNotice?.('The format has no colours, so fill and innerShadow are left out.');
  if (target === 'coverage' || target === 'outlines') return plain;
  if (target === 'distances') return unhinted(plain);
  return { ...unhinted(plain), characters: set.characters ?? ['all'], kerning: false };
}

/** Hinted or one-bit glyphs are other shapes at another size, so they are not enlarged. */
export function oversamplingOf({ look, size, density, isScalable }: FontJob): number {
  return isScalable || look.hinting !== 'none' || look.levels === 2 ? 1 : oversamplingAt(size * density);
}

export function enlarged(job: FontJob, times: number): FontJob {
  const corrections = job.look.corrections.map((correction) => ({
    ...scaledCorrection(correction, times),
    density: correction.density && correction.density * times,
  }));
  return { ...job, density: job.density * times, look: { ...job.look, corrections } };
}

/** The job to bake in place of a planned one, and how many times too large its glyphs come out. */
export function jobFor(target: ExportTarget, planned: FontJob): { job: FontJob; oversampling: number } {
  const oversampling = target === 'distances' ? oversamplingOf(planned) : 1;
  const job = target === 'outlines' ? { ...planned, isScalable: true } : enlarged(planned, oversampling);
  return { job, oversampling };
}

/** The set of each job of a spec, by the job's id. Of several, the first counts. */
export function setsById({ fontSets }: NormalSpec): Map<string, NormalSet> {
  const sets = new Map<string, NormalSet>();
  for (const [index, set] of fontSets.entries()) {
    const { fixed, scalable } = readSetAxes(set, ['fontSets', index]);
    for (const { idString } of [...fontsAlong(fixed), ...Array.from(fontsAlong(scalable), scalableFaceOf)]) {
      if (!sets.has(idString)) sets.set(idString, set);
    }
  }
  return sets;
}

const WEIGHT_KEYWORDS: Record<string, FontWeight> = { 400: 'normal', 700: 'bold' };

/** A scalable face at one size. Its weight becomes a keyword again, so that files are named as other fonts' are. */
export const faceAtSize = (
  { fontFamily, fontStyle, fontWeight }: FontProperties,
  size: number,
  density: number,
) => new FontProperties(density, fontFamily, fontStyle, WEIGHT_KEYWORDS[fontWeight] ?? fontWeight, size);
