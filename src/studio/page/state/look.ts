/** The colours of the current set: what the preview draws with, the snippet passes and an export paints. */
import { computed } from '@preact/signals';
import type { InnerShadow } from '../../../builder/font-job.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import type { TextOptions } from '../../../runtime/index.js';
import { currentSet, editSet, unlessBlank } from './spec.js';
import { validSet } from './variants.js';
import { colors } from './view.js';

type SetTextOptions = NonNullable<NormalSet['textOptions']>;

/** For a font with no look: the page's own text colour stands for the one that an app or an engine will give. */
export const plainOptions = computed(
  (): TextOptions => ({ textBaseline: 'alphabetic', textColor: colors.value.text, missingGlyph: 'box' }),
);

/** The set's own options, with what an export assumes for those that are left out. */
export const lookOptions = computed((): SetTextOptions => {
  const { outline, fill, textOptions: given = {} } = validSet.value;
  const outlineColor = outline ? given.outlineColor : undefined;
  const isWhite = !fill && (outlineColor || given.shadow);
  return {
    textColor: given.textColor ?? (isWhite ? 'white' : undefined),
    outlineColor,
    shadow: given.shadow,
  };
});

export const textOptions = computed(
  (): TextOptions => ({ ...plainOptions.value, ...unlessBlank(lookOptions.value) }),
);

const withTextOptions = (changes: SetTextOptions) => ({
  textOptions: unlessBlank({ ...currentSet.value.textOptions, ...changes }),
});

/** The colour of a set that has no gradient or pattern. */
export const flatColorOf = ({ fill, textOptions }: NormalSet) =>
  typeof fill === 'string' ? fill : textOptions?.textColor;

/** An inner shadow is baked into the fill, so with one the colour has to be baked too. */
const withFlatColor = (color: string | undefined, innerShadow?: InnerShadow) => ({
  fill: innerShadow && color,
  ...withTextOptions({ textColor: innerShadow ? undefined : color }),
});

export const setFlatColor = (color?: string) => editSet(withFlatColor(color, currentSet.value.innerShadow));

export const setFill = (fill: NormalSet['fill']) =>
  editSet({ fill, ...withTextOptions({ textColor: undefined }) });

export function setInnerShadow(innerShadow?: InnerShadow): void {
  const set = currentSet.value;
  editSet({ innerShadow, ...(typeof set.fill !== 'object' && withFlatColor(flatColorOf(set), innerShadow)) });
}

/** A font's first outline or shadow would turn its text white, so that keeps the colour that it is shown in. */
function withEffect(changes: SetTextOptions) {
  const { fill, innerShadow, textOptions } = currentSet.value;
  const isFirst = !fill && !innerShadow && !textOptions && unlessBlank(changes);
  return withTextOptions({ ...(isFirst && { textColor: colors.value.text }), ...changes });
}

export const setShadow = (shadow: SetTextOptions['shadow']) => editSet(withEffect({ shadow }));

export const setOutlineColor = (outlineColor?: string) => editSet(withEffect({ outlineColor }));

export function setOutline(outline?: number): void {
  const { outlineColor = colors.value.outline } = currentSet.value.textOptions ?? {};
  editSet({ outline, ...withEffect({ outlineColor: outline === undefined ? undefined : outlineColor }) });
}
