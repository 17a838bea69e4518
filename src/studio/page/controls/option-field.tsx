/** A field for one option of an export or an import, from a row of a table. */
import { Check, type Options, Segmented, Select } from './choices.js';
import { Field } from './field.js';
import { ColorInput, NumberInput, TextInput } from './inputs.js';

/** `number`, `text`, `color` and `sides` give the placeholder. */
export type Control = { label: string } & (
  | { number: string }
  | { text: string }
  | { color: string }
  | { sides: string }
  | { flag: string }
  | { choices: Options<unknown> }
  | { menu: Options<unknown> }
);

interface Props {
  control: Control;
  value: unknown;
  fault?: string;
  onValue(value: unknown): void;
}

/** `8x12`, or one number for a square. What is no number is left for the option's own check to refuse. */
function parseSides(text: string): number[] | undefined {
  const [width, height = width] = text.split(/[\sx×,]+/i).filter(Boolean);
  return width === undefined ? undefined : [+width, +height];
}

export const OptionField = ({ control, value, fault, onValue }: Props) => (
  <Field label={control.label} fault={fault}>
    {'number' in control && (
      <NumberInput placeholder={control.number} value={value as number} onValue={onValue} />
    )}
    {'text' in control && (
      <TextInput
        placeholder={control.text}
        value={`${value ?? ''}`}
        onValue={(text) => onValue(text || undefined)}
      />
    )}
    {'color' in control && (
      <ColorInput
        label={control.label}
        placeholder={control.color}
        value={value as string}
        onValue={onValue}
      />
    )}
    {'sides' in control && (
      <TextInput
        placeholder={control.sides}
        value={[value ?? []].flat().join('x')}
        onValue={(text) => onValue(parseSides(text))}
      />
    )}
    {'flag' in control && (
      <Check label={control.flag} value={!!value} onValue={(isOn) => onValue(isOn || undefined)} />
    )}
    {'choices' in control && <Segmented options={control.choices} value={value} onValue={onValue} />}
    {'menu' in control && <Select options={control.menu} value={value} onValue={onValue} />}
  </Field>
);
