import type { HostImage } from './host-canvas.js';

interface Entry {
  /** Absent while the run has been seen only once: most such runs never come again. */
  image?: HostImage;
  bytes: number;
  wasUsed: boolean;
}

/** What an entry costs beside its pixels and its key, and what a host spends on an image. Both are estimates. */
const ENTRY_BYTES = 160;
const IMAGE_BYTES = 2048;

/** Images of runs that repeat, within a budget of bytes. The oldest entry goes first, unless it was used since. */
export class RunCache {
  budget = 16_000_000;
  bytes = 0;
  private readonly entries = new Map<string, Entry>();

  /** The run's image, made by `create` when it is asked for the second time. */
  find(key: string, pixelCount: number, create: () => HostImage): HostImage | undefined {
    const imageBytes = pixelCount * 4 + IMAGE_BYTES;
    const keyBytes = key.length * 2 + ENTRY_BYTES;
    if ((imageBytes + keyBytes) * 8 > this.budget) return undefined;
    const entry = this.entries.get(key);
    if (entry?.image) {
      entry.wasUsed = true;
      return entry.image;
    }
    this.trim(this.budget - (entry ? imageBytes : keyBytes));
    if (!this.entries.has(key)) {
      this.entries.set(key, { image: undefined, bytes: keyBytes, wasUsed: false });
      this.bytes += keyBytes;
    } else if (entry) {
      entry.image = create();
      entry.bytes += imageBytes;
      entry.wasUsed = true;
      this.bytes += imageBytes;
    }
    return entry?.image;
  }

  /** Drops entries until at most `bytes` are held. */
  trim(bytes: number): void {
    if (this.bytes <= bytes) return;
    for (const [key, entry] of this.entries) {
      // Going an eighth further makes these sweeps rare.
      if (this.bytes <= bytes * 0.875) break;
      this.entries.delete(key);
      if (entry.wasUsed) {
        entry.wasUsed = false;
        this.entries.set(key, entry);
      } else {
        this.bytes -= entry.bytes;
        entry.image?.close?.();
      }
    }
  }
}

export const runCache = new RunCache();
