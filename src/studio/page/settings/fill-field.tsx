/** What fills a set's glyphs: one colour, a gradient or a pattern. */
import { useSignal } from '@preact/signals';
import { FileButton } from '../controls/buttons.js';
import { Segmented } from '../controls/choices.js';
import { Field } from '../controls/field.js';
import { ColorInput, Slider } from '../controls/inputs.js';
import { takePattern } from '../drops/place-file.js';
import { faultAt } from '../state/faults.js';
import { flatColorOf, setFill, setFlatColor, textOptions } from '../state/look.js';
import { complain } from '../state/messages.js';
import { currentSet } from '../state/spec.js';
import { GradientStops } from './gradient-stops.js';

type FillKind = 'color' | 'gradient' | 'pattern';

const FIRST_GRADIENT = { gradient: ['#ffd84d 20%', '#f2542d 80%'] };

export function FillField() {
  const set = currentSet.value;
  const { fill } = set;
  const gradient = typeof fill === 'object' && 'gradient' in fill ? fill : undefined;
  const pattern = typeof fill === 'object' && 'pattern' in fill ? fill.pattern : undefined;
  // A pattern gets into the spec only with its file. Until then the fill before it stays.
  const awaitsPattern = useSignal<{ over: typeof fill } | undefined>(undefined);
  const isPattern = pattern || (awaitsPattern.value && awaitsPattern.value.over === fill);
  const kind = isPattern ? 'pattern' : gradient ? 'gradient' : 'color';

  function onKind(next: FillKind) {
    awaitsPattern.value = next === 'pattern' ? { over: fill } : undefined;
    if (next === 'gradient') setFill(gradient ?? FIRST_GRADIENT);
    if (next === 'color') setFlatColor(flatColorOf(set));
  }

  return (
    <>
      <Field label="Fill" fault={faultAt('fill') ?? faultAt('textOptions', 'textColor')}>
        <Segmented<FillKind>
          options={[
            ['color', 'Colour'],
            ['gradient', 'Gradient'],
            ['pattern', 'Pattern'],
          ]}
          value={kind}
          onValue={onKind}
        />
        {kind === 'color' && (
          <ColorInput
            label="Text colour"
            placeholder="given when it is drawn"
            usual={set.innerShadow ? 'white' : textOptions.value.textColor}
            value={flatColorOf(set)}
            onValue={setFlatColor}
          />
        )}
        {kind === 'gradient' && gradient && (
          <GradientStops
            stops={gradient.gradient}
            onStops={(stops) => setFill({ ...gradient, gradient: stops })}
          />
        )}
        {kind === 'pattern' && (
          <FileButton
            icon="upload"
            accept="image/png"
            onFiles={([file]) => takePattern(file).catch(complain)}
          >
            <span class="clipped">{pattern ?? 'Choose a PNG to tile'}</span>
          </FileButton>
        )}
      </Field>
      {kind === 'gradient' && gradient && (
        <Field label="Angle">
          <Slider
            value={gradient.angle as number}
            onValue={(angle) => setFill({ ...gradient, angle })}
            usual={180}
            range={[0, 360, 5]}
          />
        </Field>
      )}
    </>
  );
}
