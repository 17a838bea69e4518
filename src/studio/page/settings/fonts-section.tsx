/** The five lists whose cross product a set is. */
import { STYLES } from '../../../builder/spec/axes.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { asOptions, Toggles } from '../controls/choices.js';
import { TextInput } from '../controls/inputs.js';
import { currentSet, editSet } from '../state/spec.js';
import { FamilyList } from './family-list.js';
import { FontFiles } from './font-files.js';
import { formatList, parseList } from './list-text.js';
import { Section, SetField } from './section.js';

interface ListProps {
  name: keyof Pick<NormalSet, 'sizes' | 'density'>;
  label: string;
  hint?: string;
  placeholder: string;
}

const ListField = ({ name, placeholder, ...field }: ListProps) => (
  <SetField name={name} {...field}>
    <TextInput
      placeholder={placeholder}
      value={formatList(currentSet.value[name])}
      onValue={(text) => editSet({ [name]: parseList(text) })}
    />
  </SetField>
);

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
          least={1}
          families={set.families}
          onFamilies={(families) => editSet({ families })}
        />
      </SetField>
      <SetField name="styles" label="Styles">
        <Toggles options={asOptions(STYLES)} values={set.styles} onValues={(styles) => editSet({ styles })} />
      </SetField>
      <WeightsField />
      <ListField
        name="sizes"
        label="Sizes"
        placeholder="12, 14, 16-24"
        hint="Ranges too: 12-24, or 12-24:0.5"
      />
      <ListField name="density" label="Densities" placeholder="1, 1.5, 2" />
    </Section>
  );
}
