/** How a spec's fonts are baked for an export: as they are, or for a distance field. */
import type { FontJob } from './font-job.js';
import type { NormalSet } from './spec/spec-types.js';

export type ExportTarget = 'pixels' | 'distances' | 'map';

/** Distances are measured on glyphs of about this em, beyond which they get no truer in eight bits. */
const FINE_EM = 192;
const MAX_OVERSAMPLING = 8;

/** A field is drawn at any size, so it starts from the true outline, unless the set says otherwise. */
export function setFor(target: ExportTarget, set: NormalSet): NormalSet {
  if (target === 'pixels') return set;
  const antialias = set.antialias ?? 'gray';
  const isOneBit = antialias === 'none' || antialias === 2;
  const hinting = set.hinting ?? (isOneBit ? undefined : 'none');
  const advances = set.advances ?? (hinting === 'none' ? 'linear' : undefined);
  const forMaps = target === 'map' && { characters: set.characters ?? ['all'], kerning: false };
  return { ...set, antialias, hinting, advances, ...forMaps };
}

/** Hinted or one-bit glyphs are other shapes at another size, so they are not enlarged. */
export function oversamplingOf({ look, size, density }: FontJob): number {
  if (look.hinting !== 'none' || look.levels === 2) return 1;
  return Math.max(1, Math.min(MAX_OVERSAMPLING, Math.floor(FINE_EM / (size * density))));
}

export function enlarged(job: FontJob, times: number): FontJob {
  const corrections = job.look.corrections.map((correction) => ({
    ...correction,
    density: correction.density && correction.density * times,
    ...('kern' in correction ? { kern: correction.kern * times } : { advance: correction.advance * times }),
  }));
  return { ...job, density: job.density * times, look: { ...job.look, corrections } };
}
