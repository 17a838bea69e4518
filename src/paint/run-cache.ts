/** Runs that repeat, with their images, within a budget of bytes. */
import type { Run } from '../text/run.js';
import type { HostImage } from './host-canvas.js';
import { runPool } from './run-pool.js';

/** An estimate of what a host spends on an image beside its pixels, and of the run that is kept with it. */
const ENTRY_BYTES = 4096;
/** A key takes at most 1 KB, so one key for this many bytes leaves `seenOnce` an eighth of the budget. */
const BUDGET_PER_KEY = 8192;
/** What a run that finds the cache full adds to `spent`. */
const MISS_BYTES = 128;

/** By `cacheKey`. A run has an image for each way that it was handed over, such as at each opacity. */
const entries = new Map<Run['cacheKey'], { run: Run; images: Map<number, HostImage> }>();
/** The keys of runs that were drawn once, each with its kind of image. Most never come again. */
const seenOnce = new Set<string | undefined>();
let budget = 16_000_000;
let spent = 0;

export function clearRunCache(newBudget = budget): void {
  budget = newBudget;
  spent = 0;
  entries.clear();
  seenOnce.clear();
  runPool.runs = [];
}

/** A batch seldom draws from images, so it skips the look-up. */
export const cachedRun = (key: string) => (runPool.held ? undefined : entries.get(key)?.run);

/**
 * A run's image, which is made when it is asked for the second time. `kind` tells apart the images of one run.
 *
 * A full cache evicts nothing: a frame with more runs than it holds would then remake every image. Instead, each
 * run that finds it full counts a few bytes, and when those pass the budget too, it is emptied for the new runs.
 */
export function cachedImage(
  run: Run,
  kind: number,
  pixelCount: number,
  create: () => HostImage,
): HostImage | undefined {
  const key = run.cacheKey;
  const entry = entries.get(key);
  let image = entry?.images.get(kind);
  if (image) return image;
  if (seenOnce.size * BUDGET_PER_KEY >= budget) seenOnce.clear();
  const kindKey = kind ? `${kind};${key}` : key;
  if (!seenOnce.has(kindKey)) {
    seenOnce.add(kindKey);
    return undefined;
  }
  const bytes = pixelCount * 4 + ENTRY_BYTES;
  if (spent + bytes < (budget * 7) / 8) {
    image = create();
    entries.set(key, { run, images: (entry?.images ?? new Map()).set(kind, image) });
    // The run is the cache's now, and must not be filled again.
    runPool.runs = [];
  }
  spent += image ? bytes : MISS_BYTES;
  if (spent > budget) clearRunCache();
  return image;
}
