/** The chosen glyph or pair, and the correction in the spec that nudges it. */
import { computed, signal } from '@preact/signals';
import type { Correction } from '../../../builder/font-job.js';
import { currentSet, editSet, unlessEmpty } from './spec.js';
import { shownVariant } from './variants.js';
import { view } from './view.js';

export type Target = { left: string; right: string } | { characters: string };

export const target = signal<Target | undefined>(undefined);

/** A correction names characters, so it cannot single out a ligature. */
export const isLigature = (text: string) => /^[ -~]{2}|.\p{L}/u.test(text);

export const keyOfTarget = (each: Target) =>
  JSON.stringify('characters' in each ? [each.characters] : [each.left, each.right]);

const scope = computed(() => {
  const { fontSize, pixelDensity: density } = shownVariant.value;
  return view.value.nudgeScope === 'size' ? { sizes: [fontSize, fontSize] as [number, number], density } : {};
});

const correctionIndex = computed(() => {
  const { sizes, density } = scope.value;
  const key = target.value && keyOfTarget(target.value);
  return (currentSet.value.corrections ?? []).findIndex(
    (each) => keyOfTarget(each) === key && `${each.sizes}` === `${sizes}` && each.density === density,
  );
});

export const amountOf = (correction: Correction) =>
  'kern' in correction ? correction.kern : correction.advance;

/** Device px. */
export const nudgeAmount = computed(() => {
  const correction = currentSet.value.corrections?.[correctionIndex.value];
  return (correction && Number(amountOf(correction))) || 0;
});

export function nudge(by: number): void {
  const chosen = target.value;
  if (!chosen) return;
  const amount = nudgeAmount.value + by;
  const correction = {
    ...('characters' in chosen ? { ...chosen, advance: amount } : { ...chosen, kern: amount }),
    ...scope.value,
  };
  const { corrections = [] } = currentSet.value;
  const at = correctionIndex.value < 0 ? corrections.length : correctionIndex.value;
  editSet({ corrections: unlessEmpty(corrections.toSpliced(at, 1, ...(amount ? [correction] : []))) });
}
