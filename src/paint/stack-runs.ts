import type { Box } from '../font/box.js';
import type { PlacedRun } from './placed-run.js';

/** Only runs that share a band of 2^5 rows are compared. */
const BAND_SHIFT = 5;
/** After this many runs the stack starts afresh above all before, which bounds the comparing. */
const MAX_COMPARED_RUNS = 2048;

const overlap = (a: Box, b: Box) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * Sorts runs into tiers, from the bottom up. No two boxes in a tier overlap, and each run lies above the earlier
 * ones that it overlaps. Runs that do not show within `canvas` are left out.
 */
export function stackRuns(placedRuns: PlacedRun[], canvas: Box): PlacedRun[][] {
  const tiers: PlacedRun[][] = [];
  let bands: { box: Box; tier: number }[][] = [];
  let lowestTier = 0;
  placedRuns.forEach((placed, i) => {
    if (i % MAX_COMPARED_RUNS === 0) {
      bands = [];
      lowestTier = tiers.length;
    }
    const { box } = placed;
    if (!overlap(box, canvas)) return;
    const stacked = { box, tier: lowestTier };
    const lastBand = (Math.min(box.bottom, canvas.bottom) - 1) >> BAND_SHIFT;
    for (let band = Math.max(box.top, 0) >> BAND_SHIFT; band <= lastBand; band++) {
      bands[band] ??= [];
      for (const other of bands[band]) {
        if (overlap(box, other.box)) stacked.tier = Math.max(stacked.tier, other.tier + 1);
      }
      bands[band].push(stacked);
    }
    tiers[stacked.tier] ??= [];
    tiers[stacked.tier].push(placed);
  });
  return tiers;
}
