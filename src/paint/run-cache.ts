/** Runs that repeat, with their images, within a budget of bytes. */
import type { Run } from '../text/run.js';
import type { HostImage } from './host-canvas.js';
import { runPool } from './run-pool.js';

/** An estimate of what a host spends on an image beside its pixels, and of the run that is kept with it. */
const ENTRY_BYTES = 4096;
/** A key takes at most 1 KB, so this leaves the keys of `seen` an eighth of the budget. */
const BUDGET_PER_KEY = 8192;
const REFUSAL_BYTES = 128;

const entries = new Map<Run['cacheKey'], [HostImage, Run]>();
/** Runs seen once: most never come again. */
const seen = new Set<Run['cacheKey']>();
let budget = 16_000_000;
let spent = 0;

export function clearRunCache(newBudget = budget): void {
  budget = newBudget;
  spent = 0;
  entries.clear();
  seen.clear();
  runPool.runs = [];
}

/** A batch seldom draws from images, so it is spared the look-up. */
export const cachedRun = (key: string) => (runPool.held ? undefined : entries.get(key)?.[1]);

/**
 * A run's image, made when it is asked for the second time. A full cache evicts nothing, as a frame larger
 * than it would then remake every image. Each refusal is charged instead, until the cache starts afresh.
 */
export function cachedImage(run: Run, pixelCount: number, create: () => HostImage): HostImage | undefined {
  let image = entries.get(run.cacheKey)?.[0];
  if (image) return image;
  if (seen.size * BUDGET_PER_KEY >= budget) seen.clear();
  if (seen.size === seen.add(run.cacheKey).size) {
    const bytes = pixelCount * 4 + ENTRY_BYTES;
    if (spent + bytes < (budget * 7) / 8) {
      image = create();
      entries.set(run.cacheKey, [image, run]);
      // The run is the cache's now, and must not be filled again.
      runPool.runs = [];
    }
    spent += image ? bytes : REFUSAL_BYTES;
    if (spent > budget) clearRunCache();
  }
  return image;
}
