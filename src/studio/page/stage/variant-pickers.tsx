/** Which of the set's fonts is shown. A list of one leaves nothing to choose. */
import { ANY_SIZE } from '../../../builder/spec/axes.js';
import { Select } from '../controls/choices.js';
import { NumberInput } from '../controls/inputs.js';
import { anySize, choices, isAnySizeShown, shownVariant } from '../state/variants.js';
import { changeView, showVariant, type Variant } from '../state/view.js';

const PICKERS: [key: keyof Variant, label: string, unit?: string][] = [
  ['fontFamily', 'Shown family'],
  ['fontStyle', 'Shown style'],
  ['fontWeight', 'Shown weight'],
  ['fontSize', 'Shown size', ' px'],
  ['pixelDensity', 'Shown density', '× screen'],
];

const [MIN_SHOWN_SIZE, MAX_SHOWN_SIZE] = [6, 200];

function showSize(size = Number.NaN): void {
  if (size >= MIN_SHOWN_SIZE && size <= MAX_SHOWN_SIZE) changeView({ anySize: size });
}

const SizeSlider = () => (
  <div class="row size-slider">
    <input
      type="range"
      aria-label="Preview size"
      min={MIN_SHOWN_SIZE}
      max={MAX_SHOWN_SIZE}
      step={0.5}
      value={anySize.value}
      onInput={({ currentTarget }) => showSize(currentTarget.valueAsNumber)}
    />
    <NumberInput label="Preview size in px" value={anySize.value} onValue={showSize} />
    px
  </div>
);

function shownChoice(key: keyof Variant): string | number {
  if (key === 'fontSize' && isAnySizeShown.value) return ANY_SIZE;
  return choices.value[key].find((each) => `${each}` === `${shownVariant.value[key]}`) ?? '';
}

export const VariantPickers = () => (
  <div class="variants">
    {isAnySizeShown.value && <SizeSlider />}
    {PICKERS.filter(([key]) => choices.value[key].length > 1).map(([key, label, unit = '']) => (
      <Select<string | number>
        key={key}
        label={label}
        options={choices.value[key].map((each) => [
          each,
          unit && each === ANY_SIZE ? 'Any size' : `${each}${unit}`,
        ])}
        value={shownChoice(key)}
        onValue={(value) => showVariant({ [key]: value })}
      />
    ))}
  </div>
);
