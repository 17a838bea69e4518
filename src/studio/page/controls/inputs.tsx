import { useSignal } from '@preact/signals';
import { toNumber } from '../../../builder/spec/axes.js';
import { alphaOf, tryParseColor } from '../../../paint/color.js';
import { useLabelling } from './field.js';

interface TextProps {
  value: string;
  onValue(text: string): void;
  label?: string;
  placeholder?: string;
  class?: string;
  /** More than one makes it a text area. */
  rows?: number;
  /** The id of a datalist. */
  list?: string;
}

/** Every keystroke counts at once, but what was typed stays as typed until the field is left. */
export function TextInput({ value, onValue, label, rows, list, ...rest }: TextProps) {
  const typed = useSignal<string | undefined>(undefined);
  const shared = {
    ...rest,
    ...useLabelling(label),
    value: typed.value ?? value,
    spellcheck: false,
    autocomplete: 'off',
    onInput({ currentTarget }: { currentTarget: { value: string } }) {
      typed.value = currentTarget.value;
      onValue(currentTarget.value);
    },
    onBlur() {
      typed.value = undefined;
    },
  };
  return rows ? <textarea {...shared} rows={rows} /> : <input {...shared} list={list} />;
}

interface NumberProps extends Omit<TextProps, 'value' | 'onValue'> {
  value?: number;
  onValue(value?: number): void;
}

/** What is no number is passed on as it is, for the spec's check to refuse in its own words. */
export const NumberInput = ({ value, onValue, ...rest }: NumberProps) => (
  <TextInput
    class="number"
    {...rest}
    value={`${value ?? ''}`}
    onValue={(text) => onValue(text.trim() ? (toNumber(text) as number) : undefined)}
  />
);

interface SliderProps extends NumberProps {
  /** Stands for a value that is left out. */
  usual: number;
  range: [min: number, max: number, step: number];
}

export function Slider({ value, onValue, usual, range: [min, max, step], label }: SliderProps) {
  return (
    <div class="row">
      <input
        type="range"
        {...useLabelling(label)}
        {...{ min, max, step }}
        value={value ?? usual}
        onInput={({ currentTarget: { valueAsNumber } }) =>
          onValue(valueAsNumber === usual ? undefined : valueAsNumber)
        }
      />
      <NumberInput value={value} onValue={onValue} label={label} placeholder={`${usual}`} />
    </div>
  );
}

const hexOf = (byte: number) => (byte & 255).toString(16).padStart(2, '0');

interface SwatchProps {
  label: string;
  /** Any CSS colour. */
  value: string;
  onValue(color: string): void;
}

/** The browser's colour picker. It knows no alpha, so a colour keeps the one that it has. */
export function Swatch({ label, value, onValue }: SwatchProps) {
  const color = tryParseColor(value) ?? -1;
  const alpha = alphaOf(color) < 255 ? hexOf(alphaOf(color)) : '';
  return (
    <input
      type="color"
      aria-label={label}
      value={`#${hexOf(color)}${hexOf(color >> 8)}${hexOf(color >> 16)}`}
      onInput={({ currentTarget }) => onValue(currentTarget.value + alpha)}
    />
  );
}

interface ColorProps {
  label: string;
  value?: string;
  /** What stands for a colour that is left out: in words, and in the swatch. */
  placeholder?: string;
  usual?: string;
  onValue(color?: string): void;
}

export const ColorInput = ({ label, value, placeholder, usual = 'white', onValue }: ColorProps) => (
  <div class="row color">
    <Swatch label={`Pick: ${label}`} value={value ?? usual} onValue={onValue} />
    <TextInput
      label={label}
      placeholder={placeholder}
      value={value ?? ''}
      onValue={(text) => onValue(text || undefined)}
    />
  </div>
);
