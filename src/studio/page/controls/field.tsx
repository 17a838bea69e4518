import { type ComponentChildren, createContext } from 'preact';
import { useContext, useId } from 'preact/hooks';

interface Labelling {
  'aria-labelledby'?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
}

const FieldContext = createContext<Labelling>({});

/** The attributes that tie a control to its field's label and fault. A control may have a label of its own. */
export function useLabelling(label?: string) {
  const field = useContext(FieldContext);
  return label ? { ...field, 'aria-labelledby': undefined, 'aria-label': label } : field;
}

export interface FieldProps {
  label: string;
  hint?: string;
  fault?: string;
  /** Puts the label above the controls, and not beside them. */
  isWide?: boolean;
  children: ComponentChildren;
}

export function Field({ label, hint, fault, isWide, children }: FieldProps) {
  const id = useId();
  const labelling = {
    'aria-labelledby': `${id}-label`,
    'aria-describedby': fault || hint ? `${id}-note` : undefined,
    'aria-invalid': !!fault,
  };
  return (
    <div class={isWide ? 'field wide' : 'field'}>
      <span class="label" id={`${id}-label`}>
        {label}
      </span>
      <div class="controls">
        <FieldContext.Provider value={labelling}>{children}</FieldContext.Provider>
      </div>
      <p class={fault ? 'note fault' : 'note'} id={`${id}-note`} aria-live="polite">
        {fault ?? hint}
      </p>
    </div>
  );
}
