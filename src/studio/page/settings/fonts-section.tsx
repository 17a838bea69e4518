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
  name: keyof Pick<NormalSet, 'sizes' | 'density' | 'weights'>;
  label: string;
  hint?: string;
  placeholder: string;
  /** Of a range that names none. */
  step: number;
}

const ListField = ({ name, step, placeholder, ...field }: ListProps) => (
  <SetField name={name} {...field}>
    <TextInput
      placeholder={placeholder}
      value={formatList(currentSet.value[name], step)}
      onValue={(text) => editSet({ [name]: parseList(text, step) })}
    />
  </SetField>
);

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
      <ListField name="weights" label="Weights" placeholder="normal, bold, 500-700" step={100} />
      <ListField
        name="sizes"
        label="Sizes"
        placeholder="12, 14, 16-24"
        step={1}
        hint="Ranges too: 12-24, or 12-24:0.5"
      />
      <ListField name="density" label="Densities" placeholder="1, 1.5, 2" step={1} />
    </Section>
  );
}
