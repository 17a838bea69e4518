/** A set's fill, outline and shadows. */
import type { InnerShadow } from '../../../builder/font-job.js';
import { Check } from '../controls/choices.js';
import { Field } from '../controls/field.js';
import { ColorInput, NumberInput, Slider } from '../controls/inputs.js';
import { faultAt } from '../state/faults.js';
import { setInnerShadow, setOutline, setOutlineColor, setShadow } from '../state/look.js';
import { currentSet } from '../state/spec.js';
import { applyLook, hasLook, STARTING_LOOKS, type StartingLook } from '../state/starting-looks.js';
import { FillField } from './fill-field.js';
import { Section } from './section.js';

/** A look in small, drawn by CSS. The preview has the real thing. */
function LookButton({ name, look }: { name: string; look: StartingLook }) {
  const { fill, textOptions: { textColor, outlineColor, shadow } = {} } = look;
  const flat = typeof fill === 'string' ? fill : (textColor ?? 'currentcolor');
  const { x = 0, y = 0, blur = 0, color = 'transparent' } = shadow ?? {};
  const style = {
    '--fill': `linear-gradient(${typeof fill === 'object' && 'gradient' in fill ? fill.gradient : [flat, flat]})`,
    '--outline': outlineColor ?? 'transparent',
    '--shadow': `${x * 0.6}px ${y * 0.6}px ${blur * 0.4}px ${color}`,
  };
  return (
    <button
      type="button"
      aria-label={`${name} look`}
      aria-pressed={hasLook(look)}
      onClick={() => applyLook(look)}
    >
      <span class="letters" style={style} />
      {name}
    </button>
  );
}

interface ShadowProps {
  label: string;
  value?: InnerShadow;
  /** What it starts as. */
  first: InnerShadow;
  fault?: string;
  onValue(shadow?: InnerShadow): void;
}

function ShadowField({ label, value, first, fault, onValue }: ShadowProps) {
  const length = (key: 'x' | 'y' | 'blur') => (
    <span class="row note" key={key}>
      {key}
      <NumberInput
        label={`${label} ${key}`}
        placeholder="0"
        value={value?.[key]}
        onValue={(next) => onValue({ ...value, [key]: next })}
      />
    </span>
  );
  return (
    <Field label={label} fault={fault}>
      <div class="row">
        <Check
          label={label}
          isLabelHidden
          value={!!value}
          onValue={(isOn) => onValue(isOn ? first : undefined)}
        />
        {value && (
          <ColorInput
            label={`${label} colour`}
            placeholder="black"
            usual="black"
            value={value.color}
            onValue={(color) => onValue({ ...value, color })}
          />
        )}
      </div>
      {value && <div class="lengths">{(['x', 'y', 'blur'] as const).map(length)}</div>}
    </Field>
  );
}

export function LookSection() {
  const { outline, innerShadow, textOptions: { outlineColor, shadow } = {} } = currentSet.value;
  return (
    <Section title="Look">
      <div class="looks">
        {Object.entries(STARTING_LOOKS).map(([name, look]) => (
          <LookButton key={name} name={name} look={look} />
        ))}
      </div>
      <FillField />
      <Field
        label="Outline"
        fault={faultAt('outline') ?? faultAt('textOptions', 'outlineColor')}
        hint={outline && !outlineColor ? 'It shows once it has a colour.' : undefined}
      >
        <Slider value={outline} onValue={setOutline} usual={0} range={[0, 6, 0.5]} />
        {!!outline && (
          <ColorInput
            label="Outline colour"
            placeholder="none"
            value={outlineColor}
            onValue={setOutlineColor}
          />
        )}
      </Field>
      <ShadowField
        label="Shadow"
        value={shadow}
        first={{ x: 1, y: 2, blur: 2, color: '#00000080' }}
        fault={faultAt('textOptions', 'shadow')}
        onValue={setShadow}
      />
      <ShadowField
        label="Inner shadow"
        value={innerShadow}
        first={{ y: 2, blur: 2, color: '#00000080' }}
        fault={faultAt('innerShadow')}
        onValue={setInnerShadow}
      />
    </Section>
  );
}
