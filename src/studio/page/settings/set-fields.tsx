/** Fields for one optional key of the current set. Choosing a key's default takes it out of the spec. */
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { Slider, TextInput } from '../controls/inputs.js';
import { currentSet, editSet } from '../state/spec.js';
import { SetField } from './section.js';

type KeysOf<Value> = {
  [Key in keyof NormalSet]-?: NormalSet[Key] extends Value | undefined ? Key : never;
}[keyof NormalSet];

export const bound = <Key extends keyof NormalSet>(name: Key) => ({
  value: currentSet.value[name],
  onValue: (value?: NormalSet[Key]) => editSet({ [name]: value }),
});

export const TextField = ({
  name,
  label,
  placeholder,
}: {
  name: KeysOf<string>;
  label: string;
  placeholder?: string;
}) => (
  <SetField name={name} label={label}>
    <TextInput
      placeholder={placeholder}
      value={currentSet.value[name] ?? ''}
      onValue={(text) => editSet({ [name]: text || undefined })}
    />
  </SetField>
);

export const SliderField = ({
  name,
  label,
  usual = 0,
  range,
}: {
  name: KeysOf<number>;
  label: string;
  usual?: number;
  range: [number, number, number];
}) => (
  <SetField name={name} label={label}>
    <Slider {...bound(name)} usual={usual} range={range} />
  </SetField>
);
