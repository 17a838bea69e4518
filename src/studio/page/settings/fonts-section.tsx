/** The five lists whose cross product a set is. */
import { ANY_SIZE, isAnySize, STYLES } from '../../../builder/spec/axes.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { asOptions, Check, Toggles } from '../controls/choices.js';
import { TextInput } from '../controls/inputs.js';
import { currentSet, editSet, FIRST_SET, unlessEmpty } from '../state/spec.js';
import { shownVariant } from '../state/variants.js';
import { changeView, showVariant } from '../state/view.js';
import { FamilyList } from './family-list.js';
import { FontFiles } from './font-files.js';
import { formatList, parseList } from './list-text.js';
import { Section, SetField } from './section.js';

const ListInput = ({ name, placeholder }: { name: 'sizes' | 'density'; placeholder: string }) => (
  <TextInput
    placeholder={placeholder}
    value={formatList(currentSet.value[name])}
    onValue={(text) => editSet({ [name]: parseList(text) })}
  />
);

/** For when "Any size" is switched off again. */
let sizesBeforeAny = FIRST_SET.sizes;

function setAnySize(isOn: boolean): void {
  const fixedSizes = unlessEmpty(currentSet.value.sizes.filter((size) => !isAnySize(size)));
  sizesBeforeAny = fixedSizes ?? sizesBeforeAny;
  if (isOn) changeView({ anySize: shownVariant.value.fontSize });
  editSet({ sizes: isOn ? [ANY_SIZE] : sizesBeforeAny });
  if (isOn) showVariant({ fontSize: ANY_SIZE });
}

function SizeFields() {
  const { sizes } = currentSet.value;
  const isScalable = sizes.some(isAnySize);
  return (
    <>
      <SetField
        name="sizes"
        label="Sizes"
        hint={isScalable ? 'One file draws every size and density.' : 'Sizes take ranges: 12-24, 12-24:0.5'}
      >
        <ListInput name="sizes" placeholder="12, 14, 16-24" />
        <Check label="Any size" value={isScalable} onValue={setAnySize} />
      </SetField>
      {!(isScalable && sizes.length === 1) && (
        <SetField name="density" label="Densities">
          <ListInput name="density" placeholder="1, 1.5, 2" />
        </SetField>
      )}
    </>
  );
}

const WEIGHT_STEP = 100;
const NAMED_WEIGHTS: NormalSet['weights'] = ['normal', 'bold'];

function WeightsField() {
  const { weights } = currentSet.value;
  const isNamed = (weight: (typeof weights)[number]) => NAMED_WEIGHTS.includes(weight);
  return (
    <SetField name="weights" label="Weights">
      <div class="row">
        <Toggles
          options={asOptions(NAMED_WEIGHTS)}
          values={weights}
          onValues={(next) => editSet({ weights: next })}
        />
        <div class="stack">
          <TextInput
            label="Other weights"
            placeholder="300, 500-700"
            value={formatList(
              weights.filter((weight) => !isNamed(weight)),
              WEIGHT_STEP,
            )}
            onValue={(text) =>
              editSet({
                weights: [...new Set([...weights.filter(isNamed), ...parseList<number>(text, WEIGHT_STEP)])],
              })
            }
          />
        </div>
      </div>
    </SetField>
  );
}

export function FontsSection() {
  const set = currentSet.value;
  return (
    <Section title="Fonts">
      <FontFiles />
      <SetField name="families" label="Families">
        <FamilyList
          noun="Family"
          minCount={1}
          families={set.families}
          onFamilies={(families) => editSet({ families })}
        />
      </SetField>
      <SetField name="styles" label="Styles">
        <Toggles options={asOptions(STYLES)} values={set.styles} onValues={(styles) => editSet({ styles })} />
      </SetField>
      <WeightsField />
      <SizeFields />
    </Section>
  );
}
