import type { Correction } from '../../../builder/font-job.js';
import { toNumber } from '../../../builder/spec/axes.js';
import { Button, IconButton } from '../controls/buttons.js';
import { NumberInput, TextInput } from '../controls/inputs.js';
import { faultAt } from '../state/faults.js';
import { amountOf } from '../state/nudges.js';
import { currentSet, editSet, unlessEmpty } from '../state/spec.js';
import { Section } from './section.js';

function parseSizes(text: string): Correction['sizes'] {
  const [from, to = from] = text.split(/[-–]/).map(toNumber) as number[];
  return text.trim() ? [from, to] : undefined;
}

interface RowProps {
  correction: Correction;
  onChange(changes: object): void;
  onRemove(): void;
}

function CorrectionRow({ correction, onChange, onRemove }: RowProps) {
  const isPair = 'kern' in correction;
  return (
    <div class="correction">
      <div class="row">
        {isPair ? (
          <>
            <TextInput
              label="Left characters"
              value={correction.left}
              onValue={(left) => onChange({ left })}
            />
            <TextInput
              label="Right characters"
              value={correction.right}
              onValue={(right) => onChange({ right })}
            />
          </>
        ) : (
          <TextInput
            label="Characters"
            value={correction.characters}
            onValue={(characters) => onChange({ characters })}
          />
        )}
      </div>
      <NumberInput
        label="Device px to add"
        value={amountOf(correction)}
        onValue={(amount = 0) => onChange({ [isPair ? 'kern' : 'advance']: amount })}
      />
      <TextInput
        label="At sizes"
        placeholder="all"
        value={[...new Set(correction.sizes)].join('-')}
        onValue={(text) => onChange({ sizes: parseSizes(text) })}
      />
      <NumberInput
        label="At density"
        placeholder="all"
        value={correction.density}
        onValue={(density) => onChange({ density })}
      />
      <IconButton icon="close" label="Remove this correction" onClick={onRemove} />
    </div>
  );
}

export function CorrectionsSection() {
  const { corrections = [] } = currentSet.value;
  const setCorrections = (next: Correction[]) => editSet({ corrections: unlessEmpty(next) });
  const fault = faultAt('corrections');
  return (
    <Section title="Corrections" keys={['corrections']}>
      {corrections.length > 0 && (
        <div class="correction label" aria-hidden="true">
          <span>Pair or glyph</span>
          <span>px</span>
          <span>Sizes</span>
          <span>Density</span>
        </div>
      )}
      {corrections.map((correction, index) => (
        <CorrectionRow
          key={index}
          correction={correction}
          onChange={(changes) => setCorrections(corrections.with(index, { ...correction, ...changes }))}
          onRemove={() => setCorrections(corrections.toSpliced(index, 1))}
        />
      ))}
      <p class={fault ? 'note fault' : 'note'} aria-live="polite">
        {fault ?? 'Nudges from the preview land here. A side may list several characters, or be "any".'}
      </p>
      <div class="row">
        <Button
          kind="quiet"
          icon="add"
          onClick={() => setCorrections([...corrections, { left: 'A', right: 'V', kern: 0 }])}
        >
          Kerning
        </Button>
        <Button
          kind="quiet"
          icon="add"
          onClick={() => setCorrections([...corrections, { characters: 'A', advance: 0 }])}
        >
          Advance
        </Button>
      </div>
    </Section>
  );
}
