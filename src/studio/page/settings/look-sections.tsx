/** The optional keys of a set. Choosing a key's default takes it out of the spec. */
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { Check, Segmented, Select } from '../controls/choices.js';
import { NumberInput, Slider, TextInput } from '../controls/inputs.js';
import { currentSet, editSet, unlessEmpty } from '../state/spec.js';
import { FamilyList } from './family-list.js';
import { wordsOf } from './list-text.js';
import { Pictures } from './pictures.js';
import { Section, SetField } from './section.js';

type KeysOf<Value> = {
  [Key in keyof NormalSet]-?: NormalSet[Key] extends Value | undefined ? Key : never;
}[keyof NormalSet];

const bound = <Key extends keyof NormalSet>(name: Key) => ({
  value: currentSet.value[name],
  onValue: (value?: NormalSet[Key]) => editSet({ [name]: value }),
});

const TextField = ({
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

const SliderField = ({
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

const SOME_LEVELS = 4;

function AntialiasField() {
  const { antialias = 'none' } = currentSet.value;
  const kind =
    antialias === 'none' ? undefined : antialias === 'gray' || antialias === 'grey' ? 'gray' : SOME_LEVELS;
  return (
    <SetField name="antialias" label="Antialias">
      <Segmented<NormalSet['antialias']>
        options={[
          [undefined, 'One bit'],
          ['gray', 'Gray'],
          [SOME_LEVELS, 'Levels'],
        ]}
        value={kind}
        onValue={bound('antialias').onValue}
      />
      {kind === SOME_LEVELS && (
        <NumberInput
          label="Number of levels"
          value={antialias as number}
          onValue={(levels = SOME_LEVELS) => editSet({ antialias: levels })}
        />
      )}
    </SetField>
  );
}

export function PixelsSection() {
  const { advances, atlasFormat } = currentSet.value;
  return (
    <Section title="Pixels">
      <AntialiasField />
      <SetField name="hinting" label="Hinting">
        <Select<NormalSet['hinting']>
          {...bound('hinting')}
          options={[
            [undefined, 'Best for the font'],
            ['font', "The font's own"],
            ['auto', 'Automatic'],
            ['light', 'Light'],
            ['none', 'None'],
          ]}
        />
      </SetField>
      <SetField name="advances" label="Advances">
        <Segmented<'linear' | undefined>
          {...bound('advances')}
          value={advances === 'linear' ? advances : undefined}
          options={[
            [undefined, 'Hinted'],
            ['linear', 'Linear'],
          ]}
        />
      </SetField>
      <SetField name="atlasFormat" label="Atlas format">
        <Segmented<'qoi' | undefined>
          {...bound('atlasFormat')}
          value={atlasFormat === 'qoi' ? atlasFormat : undefined}
          options={[
            [undefined, 'Packed'],
            ['qoi', 'QOI'],
          ]}
        />
      </SetField>
    </Section>
  );
}

export const ShapeSection = () => (
  <Section title="Shape" keys={['outline', 'embolden', 'slant', 'scaleX', 'scaleY', 'sizeOf']}>
    <SliderField name="outline" label="Outline" range={[0, 6, 0.5]} />
    <SliderField name="embolden" label="Embolden" range={[0, 4, 0.25]} />
    <SliderField name="slant" label="Slant" range={[-30, 30, 1]} />
    <SliderField name="scaleX" label="Width" usual={1} range={[0.5, 2, 0.05]} />
    <SliderField name="scaleY" label="Height" usual={1} range={[0.5, 2, 0.05]} />
    <TextField name="sizeOf" label="Size of" placeholder="the em; or line, or X" />
  </Section>
);

export function TypographySection() {
  const { kerning = true, monospace = false, features = [], fallbacks = [] } = currentSet.value;
  return (
    <Section
      title="Typography"
      keys={['kerning', 'monospace', 'features', 'language', 'fallbacks', 'glyphs']}
    >
      <SetField name="kerning" label="Spacing">
        <div class="row wrap">
          <Check
            label="Kerning"
            value={kerning}
            onValue={(isOn) => editSet({ kerning: isOn ? undefined : false })}
          />
          <Check
            label="Monospace"
            value={monospace}
            onValue={(isOn) => editSet({ monospace: isOn || undefined })}
          />
        </div>
      </SetField>
      <SetField name="features" label="Features">
        <TextInput
          placeholder="tnum, liga, salt=2"
          value={features.join(', ')}
          onValue={(text) => editSet({ features: unlessEmpty(wordsOf(text)) })}
        />
      </SetField>
      <TextField name="language" label="Language" placeholder="sr, zh-Hant" />
      <SetField name="fallbacks" label="Fallbacks">
        <FamilyList
          noun="Fallback"
          least={0}
          families={fallbacks}
          onFamilies={(next) => editSet({ fallbacks: unlessEmpty(next) })}
        />
      </SetField>
      <SetField name="glyphs" label="Pictures">
        <Pictures />
      </SetField>
    </Section>
  );
}

export const NotesSection = () => (
  <Section title="Notes" keys={['name', 'description']}>
    <TextField name="name" label="Set name" />
    <TextField name="description" label="Description" />
  </Section>
);
