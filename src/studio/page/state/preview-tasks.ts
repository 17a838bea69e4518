/** Which fonts the preview wants, each as a spec of its own, so that an edit bakes only those that it changes. */
import { computed } from '@preact/signals';
import { isInScope } from '../../../builder/bake/corrections.js';
import { ANY_SIZE, fontsAlong, readSetAxes } from '../../../builder/spec/axes.js';
import { scalableSet } from '../../../builder/spec/scalable-options.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import type { FontProperties } from '../../../font/font-properties.js';
import { isScalableFace, scalableFaceOf } from '../../../font/scalable-id.js';
import { type BuildTask, idsOf } from '../engine/engine.js';
import { filesOf } from './files.js';
import { validSpec } from './spec.js';
import { bakedFontFor, fontCount, shownVariant, validSet, waterfallVariants } from './variants.js';
import { rasterizer } from './view.js';

/** Up to here the whole spec is baked in the background, for its size in bytes. */
export const MAX_PREVIEW_FONTS = 64;

export interface PreviewTask {
  id: string;
  /** Differs whenever the outcome may. */
  key: string;
  task: BuildTask;
}

function taskFor(set: NormalSet, font: FontProperties): PreviewTask {
  const { pixelDensity: density, fontSize: size } = font;
  const narrowed: NormalSet = {
    ...set,
    textOptions: undefined,
    name: undefined,
    description: undefined,
    density: [density],
    families: [font.fontFamily],
    styles: [font.fontStyle],
    weights: [font.fontWeight],
    sizes: [size],
    corrections: set.corrections?.filter((correction) => isInScope(correction, size, density)) ?? [],
  };
  // `antialias` stays as it is given, since an export has defaults of its own for it.
  const scalable: NormalSet = { ...scalableSet(narrowed), antialias: set.antialias, sizes: [ANY_SIZE] };
  const spec = { fonts: validSpec.value.fonts, fontSets: [isScalableFace(font) ? scalable : narrowed] };
  const files = filesOf(validSpec.value);
  const key = JSON.stringify([rasterizer.value, spec, idsOf(files)]);
  return { id: font.idString, key, task: { spec, files, target: 'pixels', rasterizer: rasterizer.value } };
}

/** The most urgent first. */
export const previewTasks = computed(() => {
  const tasks = [shownVariant.value, ...waterfallVariants.value].map((font) =>
    taskFor(validSet.value, bakedFontFor(font)),
  );
  for (const set of fontCount.value <= MAX_PREVIEW_FONTS ? validSpec.value.fontSets : []) {
    const { fixed, scalable } = readSetAxes(set, []);
    const fonts = [...fontsAlong(fixed), ...Array.from(fontsAlong(scalable), scalableFaceOf)];
    tasks.push(...fonts.map((font) => taskFor(set, font)));
  }
  return tasks.filter(({ id }, index) => tasks.findIndex((other) => other.id === id) === index);
});
