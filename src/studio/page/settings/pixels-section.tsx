import { ANY_SIZE } from '../../../builder/spec/axes.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { Segmented, Select } from '../controls/choices.js';
import { NumberInput } from '../controls/inputs.js';
import { currentSet, editSet } from '../state/spec.js';
import { Section, SetField } from './section.js';
import { bound } from './set-fields.js';

const isOnlyScalable = ({ sizes }: NormalSet) => sizes.length > 0 && sizes.every((size) => size === ANY_SIZE);

const SOME_LEVELS = 4;

function AntialiasField() {
  const usual = isOnlyScalable(currentSet.value) ? 'gray' : 'none';
  const { antialias = usual } = currentSet.value;
  const kind =
    antialias === 'none' ? 'none' : antialias === 'gray' || antialias === 'grey' ? 'gray' : SOME_LEVELS;
  return (
    <SetField name="antialias" label="Antialias">
      <Segmented<NormalSet['antialias']>
        options={[
          ['none', 'One bit'],
          ['gray', 'Gray'],
          [SOME_LEVELS, 'Levels'],
        ]}
        value={kind}
        onValue={(next) => editSet({ antialias: next === usual ? undefined : next })}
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

function FixedSizeFields() {
  const { advances, atlasFormat } = currentSet.value;
  return (
    <>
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
    </>
  );
}

export function PixelsSection() {
  const set = currentSet.value;
  // A scalable font takes none of these, but one that is set has to stay within reach.
  const hasFixedKeys = !isOnlyScalable(set) || set.hinting || set.advances || set.atlasFormat;
  return (
    <Section title="Pixels">
      <AntialiasField />
      {hasFixedKeys && <FixedSizeFields />}
    </Section>
  );
}
