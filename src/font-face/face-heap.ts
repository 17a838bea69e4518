/**
 * A face's own WebAssembly instance. Chromium allows a process only 125 of those, and a page may have more faces,
 * as one CJK web font comes in 120 subsets. So the face that was used longest ago is closed until it is next needed.
 */
import { HarfBuzzFont } from '../shaping/harfbuzz.js';
import type { ShapePlan } from '../shaping/shape-plan.js';
import type { HarfBuzz, HarfBuzzModules } from '../shaping/wasm.js';

/** It leaves room for the app's own WebAssembly, and for its workers. */
const MAX_OPEN_HEAPS = 32;

/** A font, with all that is lost when its heap closes. */
export interface OpenFace {
  font: HarfBuzzFont;
  plans: ShapePlan[];
  /** Where the font stands on its axes. */
  variations?: Record<string, number>;
}

/** Held weakly, so that a face goes once the store drops it. */
let openHeaps: { deref(): FaceHeap | undefined }[] = [];
let useCount = 0;

/** workerd has `WeakRef` only from a compatibility date of May 2025. */
const weakly = (heap: FaceHeap) =>
  typeof WeakRef === 'function' ? new WeakRef(heap) : { deref: () => heap };

export class FaceHeap {
  /** The file is in just one of these two places, and in neither once it is released. */
  private face?: OpenFace;
  private bytes?: Uint8Array;
  private lastUse = 0;

  /** It opens at once, which copies `bytes` unless `instance` holds them. */
  constructor(
    bytes: Uint8Array,
    private readonly faceIndex: number,
    private readonly modules: HarfBuzzModules,
    instance?: HarfBuzz,
  ) {
    this.bytes = bytes;
    this.open(instance?.holds(bytes) ? instance : modules);
  }

  get isReleased(): boolean {
    return !this.face && !this.bytes;
  }

  /** Do not keep the result, or its heap stays. */
  open(harfBuzz: HarfBuzz | HarfBuzzModules = this.modules): OpenFace {
    this.lastUse = ++useCount;
    if (this.face) return this.face;
    if (!this.bytes) throw new Error('The font face has been released');
    FaceHeap.makeRoom();
    this.face = { font: new HarfBuzzFont(this.bytes, this.faceIndex, harfBuzz), plans: [] };
    this.bytes = undefined;
    openHeaps.push(weakly(this));
    return this.face;
  }

  release(): void {
    this.face = undefined;
    this.bytes = undefined;
  }

  private static makeRoom(): void {
    openHeaps = openHeaps.filter((each) => each.deref()?.face);
    if (openHeaps.length < MAX_OPEN_HEAPS) return;
    const heaps = openHeaps.map((each) => each.deref() as FaceHeap);
    const oldest = heaps.reduce((a, b) => (a.lastUse < b.lastUse ? a : b));
    oldest.bytes = oldest.face?.font.copyOfFile();
    oldest.face = undefined;
  }
}
