import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { Field, type FieldProps } from '../controls/field.js';
import { faultAt } from '../state/faults.js';
import { currentSet } from '../state/spec.js';

interface SectionProps {
  title: string;
  /** The optional keys that it edits. Such a section starts closed, unless the set uses one. */
  keys?: (keyof NormalSet)[];
  children: ComponentChildren;
}

export function Section({ title, keys, children }: SectionProps) {
  const details = useRef<HTMLDetailsElement>(null);
  const isUsed = !keys || keys.some((key) => currentSet.value[key] !== undefined);
  const hasFault = keys?.some((key) => faultAt(key));
  useEffect(() => {
    if (details.current && (isUsed || hasFault)) details.current.open = true;
  }, [isUsed, hasFault]);
  return (
    <details class="section" ref={details}>
      <summary>
        <h2>{title}</h2>
      </summary>
      {children}
    </details>
  );
}

/** The field for one key of the current set. */
export const SetField = ({ name, ...field }: FieldProps & { name: keyof NormalSet }) => (
  <Field {...field} fault={faultAt(name)} />
);
