/** Which fonts the preview wants, each as a spec of its own, so that an edit bakes only those that it changes. */
import { computed } from '@preact/signals';
import { isInScope } from '../../../builder/bake/corrections.js';
import { FontSetGenerator } from '../../../builder/spec/font-set-generator.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import type { FontProperties } from '../../../font/font-properties.js';
import { type BuildTask, idsOf } from '../engine/engine.js';
import { filesOf } from './files.js';
import { soundSpec } from './spec.js';
import { fontCount, shownVariant, soundSet, waterfallVariants } from './variants.js';
import { rasterizer } from './view.js';

/** Up to here the whole spec is baked in the background, for its size in bytes. */
export const MAX_WEIGHED = 64;

export interface PreviewTask {
  id: string;
  /** Tells all that decides the outcome. */
  key: string;
  task: BuildTask;
}

function taskFor(set: NormalSet, font: FontProperties): PreviewTask {
  const { pixelDensity: density, fontSize: size } = font;
  const narrowed = {
    ...set,
    name: undefined,
    description: undefined,
    density: [density],
    families: [font.fontFamily],
    styles: [font.fontStyle],
    weights: [font.fontWeight],
    sizes: [size],
    corrections: set.corrections?.filter((correction) => isInScope(correction, size, density)) ?? [],
  };
  const spec = { fonts: soundSpec.value.fonts, fontSets: [narrowed] };
  const files = filesOf(soundSpec.value);
  const key = JSON.stringify([rasterizer.value, spec, idsOf(files)]);
  return { id: font.idString, key, task: { spec, files, target: 'pixels' } };
}

/** The most urgent first. */
export const previewTasks = computed(() => {
  const tasks = [shownVariant.value, ...waterfallVariants.value].map((font) => taskFor(soundSet.value, font));
  for (const set of fontCount.value <= MAX_WEIGHED ? soundSpec.value.fontSets : []) {
    for (const font of new FontSetGenerator({ fontSets: [set] }).iterator()) tasks.push(taskFor(set, font));
  }
  return tasks.filter(({ id }, index) => tasks.findIndex((other) => other.id === id) === index);
});
