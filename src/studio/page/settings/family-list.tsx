import { useSignal } from '@preact/signals';
import { BUNDLED_FAMILIES } from '../../../browser/build/bundled-faces.js';
import { INVARIANT_FAMILY } from '../../../text/invariant.js';
import { Button, IconButton } from '../controls/buttons.js';
import { useLabelling } from '../controls/field.js';
import { TextInput } from '../controls/inputs.js';
import { installedFamilies } from '../state/project.js';
import { draft } from '../state/spec.js';

interface PickerProps {
  label: string;
  family: string;
  onFamily(family: string): void;
}

function FamilyPicker({ label, family, onFamily }: PickerProps) {
  const isTyping = useSignal(false);
  const labelling = useLabelling(label);
  const groups = {
    'Your files': Object.keys(draft.value.fonts),
    Bundled: [...BUNDLED_FAMILIES, INVARIANT_FAMILY],
    Installed: installedFamilies.value.filter((each) => !Object.hasOwn(draft.value.fonts, each)),
  };
  const isOther = isTyping.value || !Object.values(groups).flat().includes(family);
  function onChange({ currentTarget: { value } }: { currentTarget: HTMLSelectElement }) {
    isTyping.value = !value;
    if (value) onFamily(value);
  }
  return (
    <div class="stack">
      <select {...labelling} value={isOther ? '' : family} onChange={onChange}>
        {Object.entries(groups)
          .filter(([, families]) => families.length)
          .map(([title, families]) => (
            <optgroup key={title} label={title}>
              {families.map((each) => (
                <option key={each} value={each}>
                  {each}
                </option>
              ))}
            </optgroup>
          ))}
        <option value="">Another, by name…</option>
      </select>
      {isOther && (
        <TextInput
          label={`${label} by name`}
          value={family}
          onValue={(name) => {
            isTyping.value = true;
            onFamily(name);
          }}
        />
      )}
    </div>
  );
}

interface ListProps {
  noun: string;
  families: string[];
  minCount: number;
  onFamilies(families: string[]): void;
}

export function FamilyList({ noun, families, minCount, onFamilies }: ListProps) {
  const unused = [...BUNDLED_FAMILIES, ...installedFamilies.value].find((each) => !families.includes(each));
  return (
    <>
      {families.map((family, index) => (
        <div class="row top" key={index}>
          <FamilyPicker
            label={`${noun} ${index + 1}`}
            family={family}
            onFamily={(next) => onFamilies(families.with(index, next))}
          />
          {families.length > minCount && (
            <IconButton
              icon="close"
              label={`Remove ${family}`}
              onClick={() => onFamilies(families.toSpliced(index, 1))}
            />
          )}
        </div>
      ))}
      <Button kind="quiet" icon="add" onClick={() => onFamilies([...families, unused ?? ''])}>
        Add a {noun.toLowerCase()}
      </Button>
    </>
  );
}
