import { Check } from '../controls/choices.js';
import { TextInput } from '../controls/inputs.js';
import { currentSet, editSet, unlessEmpty } from '../state/spec.js';
import { FamilyList } from './family-list.js';
import { wordsOf } from './list-text.js';
import { Pictures } from './pictures.js';
import { Section, SetField } from './section.js';
import { TextField } from './set-fields.js';

export function TypographySection() {
  const {
    kerning = true,
    monospace = false,
    features = [],
    fallbacks = [],
    opticalSize,
    colorGlyphs = true,
  } = currentSet.value;
  return (
    <Section
      title="Typography"
      keys={[
        'kerning',
        'monospace',
        'opticalSize',
        'colorGlyphs',
        'features',
        'language',
        'fallbacks',
        'glyphs',
      ]}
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
      <SetField name="opticalSize" label="Glyphs">
        <div class="row wrap">
          <Check
            label="Optical size"
            value={opticalSize === 'auto'}
            onValue={(isOn) => editSet({ opticalSize: isOn ? 'auto' : undefined })}
          />
          <Check
            label="Own colours"
            value={colorGlyphs}
            onValue={(isOn) => editSet({ colorGlyphs: isOn ? undefined : false })}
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
          minCount={0}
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
