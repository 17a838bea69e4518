/** Controls that choose among given values. They are the browser's own inputs, and so work by keyboard. */
import { useId } from 'preact/hooks';
import { useLabelling } from './field.js';

export type Options<Value> = readonly (readonly [value: Value, text: string])[];

export const asOptions = <Value,>(values: readonly Value[], unit = ''): Options<Value> =>
  values.map((value) => [value, `${value}${unit}`]);

interface ChoiceProps<Value> {
  options: Options<Value>;
  value: Value;
  onValue(value: Value): void;
  label?: string;
}

export function Segmented<Value>({ options, value, onValue, label }: ChoiceProps<Value>) {
  const name = useId();
  return (
    <div class="segmented" role="radiogroup" {...useLabelling(label)}>
      {options.map(([each, text]) => (
        <label key={text} class="choice">
          <input type="radio" name={name} checked={each === value} onChange={() => onValue(each)} />
          {text}
        </label>
      ))}
    </div>
  );
}

export function Select<Value>({ options, value, onValue, label }: ChoiceProps<Value>) {
  return (
    <select
      {...useLabelling(label)}
      value={options.findIndex(([each]) => each === value)}
      onChange={({ currentTarget }) => onValue(options[currentTarget.selectedIndex][0])}
    >
      {options.map(([, text], index) => (
        <option key={text} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface TogglesProps<Item> {
  options: Options<Item>;
  /** It may hold other items too, which are kept. */
  values: Item[];
  onValues(values: Item[]): void;
}

export function Toggles<Item>({ options, values, onValues }: TogglesProps<Item>) {
  const toggle = (item: Item) =>
    onValues(values.includes(item) ? values.filter((each) => each !== item) : [...values, item]);
  return (
    <fieldset class="toggles" {...useLabelling()}>
      {options.map(([item, text]) => (
        <label key={text} class="choice">
          <input type="checkbox" checked={values.includes(item)} onChange={() => toggle(item)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

interface CheckProps {
  label: string;
  /** For a box whose field shows the label already. */
  isLabelHidden?: boolean;
  value: boolean;
  onValue(value: boolean): void;
}

export const Check = ({ label, isLabelHidden, value, onValue }: CheckProps) => (
  <label class="check">
    <input
      type="checkbox"
      aria-label={label}
      checked={value}
      onChange={({ currentTarget }) => onValue(currentTarget.checked)}
    />
    {!isLabelHidden && label}
  </label>
);
