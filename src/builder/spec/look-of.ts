import type { Look } from '../font-job.js';
import type { NormalOptions } from './spec-types.js';

const LEVELS = { none: 2, gray: 256, grey: 256 };

/** A set's look, with the defaults filled in. Sets that look the same give the same JSON. */
export function lookOf(options: NormalOptions): Look {
  const { antialias = 'none' } = options;
  return {
    levels: typeof antialias === 'number' ? antialias : LEVELS[antialias],
    hinting: options.hinting,
    advances: options.advances ?? 'hinted',
    features: (options.features ?? []).map((feature) => feature.replace(/^\+/, '')),
    language: options.language?.replaceAll('_', '-'),
    kerning: options.kerning ?? true,
    monospace: options.monospace,
    ignoresColors: options.colorGlyphs === false || undefined,
    sizeOf: options.sizeOf,
    outline: options.outline ?? 0,
    embolden: options.embolden ?? 0,
    slant: options.slant ?? 0,
    scaleX: options.scaleX ?? 1,
    scaleY: options.scaleY ?? 1,
    fill: options.fill,
    innerShadow: options.innerShadow,
    corrections: options.corrections ?? [],
  };
}
