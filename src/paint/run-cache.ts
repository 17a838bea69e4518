/** Images of runs that repeat, within a budget of bytes. */
import type { HostImage } from './host-canvas.js';

/** Estimates of what an entry costs beside its key, and of what a host spends on an image beside its pixels. */
const ENTRY_BYTES = 160;
const IMAGE_BYTES = 2048;
/** Images leave the rest of the budget to keys. */
const IMAGES_SHARE = 7 / 8;

/** False for a run seen only once: most such runs never come again. */
const images = new Map<string, HostImage | false>();
let budget = 16_000_000;
let spent = 0;

export function clearRunCache(newBudget = budget): void {
  budget = newBudget;
  spent = 0;
  images.clear();
}

/**
 * A run's image, made when it is asked for the second time. A full cache evicts nothing, as a frame larger
 * than it would then remake every image. Each miss is charged instead, until the cache starts afresh.
 */
export function cachedImage(key: string, pixelCount: number, create: () => HostImage): HostImage | false {
  let image = images.get(key);
  if (image) return image;
  const imageBytes = pixelCount * 4 + IMAGE_BYTES;
  image = image === false && spent + imageBytes < budget * IMAGES_SHARE && create();
  images.set(key, image);
  spent += key.length * 2 + ENTRY_BYTES + (image ? imageBytes : 0);
  if (spent > budget) clearRunCache();
  return image;
}
