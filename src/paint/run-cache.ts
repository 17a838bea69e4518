/** Images of runs that repeat, within a budget of bytes. */
import type { HostImage } from './host-canvas.js';

/** An estimate of what a host spends on an image beside its pixels. */
const IMAGE_BYTES = 2048;
export const LONGEST_CACHED_TEXT = 256;
/** The most that a key with such a text takes. */
const KEY_BYTES = 1024;
const REFUSAL_BYTES = 128;

const images = new Map<string, HostImage>();
/** Runs seen once: most never come again. They get an eighth of the budget. */
const seen = new Set<string>();
let budget = 16_000_000;
let spent = 0;

export function clearRunCache(newBudget = budget): void {
  budget = newBudget;
  spent = 0;
  images.clear();
  seen.clear();
}

/**
 * A run's image, made when it is asked for the second time. A full cache evicts nothing, as a frame larger
 * than it would then remake every image. Each refusal is charged instead, until the cache starts afresh.
 */
export function cachedImage(key: string, pixelCount: number, create: () => HostImage): HostImage | undefined {
  let image = images.get(key);
  if (image) return image;
  if (seen.size * KEY_BYTES * 8 >= budget) seen.clear();
  if (seen.size === seen.add(key).size) {
    const bytes = pixelCount * 4 + IMAGE_BYTES + KEY_BYTES;
    if (spent + bytes < (budget * 7) / 8) {
      image = create();
      images.set(key, image);
    }
    spent += image ? bytes : REFUSAL_BYTES;
    if (spent > budget) clearRunCache();
  }
  return image;
}
