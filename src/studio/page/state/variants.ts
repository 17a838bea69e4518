/** The fonts of the current set, and the one among them that is shown. */
import { computed } from '@preact/signals';
import { ANY_SIZE, readAxes } from '../../../builder/spec/axes.js';
import { FontSetGenerator } from '../../../builder/spec/font-set-generator.js';
import { FontProperties } from '../../../font/font-properties.js';
import { scalableFaceOf } from '../../../font/scalable-id.js';
import { setIndex, validSpec } from './spec.js';
import { type Variant, view } from './view.js';

/** In the order of a set's axes. */
const KEYS = ['pixelDensity', 'fontFamily', 'fontStyle', 'fontWeight', 'fontSize'] as const;
const MAX_CHOICES = 500;
const MAX_WATERFALL_ROWS = 16;
/** What a scalable face is shown at. */
const ANY_WATERFALL = [9, 10, 11, 12, 14, 16, 20, 24, 32, 48];
const ANY_DENSITIES = [...new Set([1, 1.25, 1.5, 2, 3, devicePixelRatio])].sort((a, b) => a - b);

export type Choices = { [Key in keyof Variant]: Variant[Key][] };

/** At most `count` of `length` places, evenly spread, with the first and the last. */
const spread = (length: number, count: number) =>
  Array.from({ length: Math.min(length, count) }, (_, i) =>
    length <= count ? i : Math.round((i * (length - 1)) / (count - 1)),
  );

export const validSet = computed(() => {
  const { fontSets } = validSpec.value;
  return fontSets[Math.min(setIndex.value, fontSets.length - 1)];
});

export const fontCount = computed(() => new FontSetGenerator(validSpec.value).getCount());

const setChoices = computed(() => {
  const lists = readAxes(validSet.value, []).map((axis) => [
    ...new Set(axis.flatMap((run) => spread(run.count, MAX_CHOICES).map(run.at))),
  ]);
  return Object.fromEntries(KEYS.map((key, i) => [key, lists[i]])) as Choices;
});

function nearest(values: (string | number)[], wanted?: string | number) {
  const distance = (value: string | number) => Math.abs(Number(value) - Number(wanted));
  if (wanted !== undefined && values.includes(wanted)) return wanted;
  return values.reduce((best, value) => (distance(value) < distance(best) ? value : best));
}

/** Whether the shown font is one of the set's scalable faces. */
export const isAnySizeShown = computed(
  () => nearest(setChoices.value.fontSize, view.value.variant.fontSize) === ANY_SIZE,
);

export const anySize = computed(() => view.value.anySize);

export const choices = computed(
  (): Choices =>
    isAnySizeShown.value ? { ...setChoices.value, pixelDensity: ANY_DENSITIES } : setChoices.value,
);

const shownKey = computed(() =>
  KEYS.map((key) =>
    key === 'fontSize' && isAnySizeShown.value
      ? anySize.value
      : nearest(choices.value[key], view.value.variant[key]),
  ).join(':'),
);

/** What the sample is drawn with. */
export const shownVariant = computed(() => FontProperties.fromKey(shownKey.value));

/** The font that has to be baked to draw the shown variant, or a row of its waterfall. */
export const bakedFontFor = (font: FontProperties) => (isAnySizeShown.value ? scalableFaceOf(font) : font);

export const waterfallVariants = computed(() => {
  const { pixelDensity, fontFamily, fontStyle, fontWeight } = shownVariant.value;
  const fixedSizes = choices.value.fontSize.filter((size) => size !== ANY_SIZE);
  const sizes = isAnySizeShown.value ? ANY_WATERFALL : fixedSizes.toSorted((a, b) => a - b);
  return spread(sizes.length, MAX_WATERFALL_ROWS).map(
    (i) => new FontProperties(pixelDensity, fontFamily, fontStyle, fontWeight, sizes[i]),
  );
});
