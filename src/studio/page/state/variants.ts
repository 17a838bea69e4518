/** The fonts of the current set, and the one among them that is shown. */
import { computed } from '@preact/signals';
import { readAxes } from '../../../builder/spec/axes.js';
import { FontSetGenerator } from '../../../builder/spec/font-set-generator.js';
import { FontProperties } from '../../../font/font-properties.js';
import { setIndex, soundSpec } from './spec.js';
import { type Variant, view } from './view.js';

/** In the order of a set's axes. */
const KEYS = ['pixelDensity', 'fontFamily', 'fontStyle', 'fontWeight', 'fontSize'] as const;
const MAX_CHOICES = 500;
const WATERFALL_ROWS = 16;

export type Choices = { [Key in keyof Variant]: Variant[Key][] };

/** At most `count` of `length` places, evenly spread, with the first and the last. */
const spread = (length: number, count: number) =>
  Array.from({ length: Math.min(length, count) }, (_, i) =>
    length <= count ? i : Math.round((i * (length - 1)) / (count - 1)),
  );

export const soundSet = computed(() => {
  const { fontSets } = soundSpec.value;
  return fontSets[Math.min(setIndex.value, fontSets.length - 1)];
});

export const fontCount = computed(() => new FontSetGenerator(soundSpec.value).getCount());

export const choices = computed(() => {
  const lists = readAxes(soundSet.value, []).map((axis) => [
    ...new Set(axis.flatMap((run) => spread(run.count, MAX_CHOICES).map(run.at))),
  ]);
  return Object.fromEntries(KEYS.map((key, i) => [key, lists[i]])) as Choices;
});

function nearest(values: (string | number)[], wanted?: string | number) {
  const distance = (value: string | number) =>
    value === wanted ? -1 : Math.abs(Number(value) - Number(wanted));
  return values.reduce((best, value) =>
    value === wanted || distance(value) < distance(best) ? value : best,
  );
}

const shownKey = computed(() =>
  KEYS.map((key) => nearest(choices.value[key], view.value.variant[key])).join(':'),
);

export const shownVariant = computed(() => FontProperties.fromKey(shownKey.value));

export const waterfallVariants = computed(() => {
  const { pixelDensity, fontFamily, fontStyle, fontWeight } = shownVariant.value;
  const sizes = choices.value.fontSize.toSorted((a, b) => a - b);
  return spread(sizes.length, WATERFALL_ROWS).map(
    (i) => new FontProperties(pixelDensity, fontFamily, fontStyle, fontWeight, sizes[i]),
  );
});
