import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { complain, tell } from '../state/messages.js';
import { Icon, type IconName } from './icon.js';

interface ButtonProps {
  kind?: 'primary' | 'quiet';
  icon?: IconName;
  disabled?: boolean;
  onClick(): unknown;
  children: ComponentChildren;
}

export const Button = ({ kind, icon, children, disabled, onClick }: ButtonProps) => (
  <button type="button" class={`button ${kind ?? ''}`} disabled={disabled} onClick={() => onClick()}>
    {icon && <Icon name={icon} />}
    {children}
  </button>
);

interface IconButtonProps extends Pick<ButtonProps, 'disabled' | 'onClick'> {
  icon: IconName;
  label: string;
}

export const IconButton = ({ icon, label, disabled, onClick }: IconButtonProps) => (
  <button
    type="button"
    class="button quiet square"
    aria-label={label}
    title={label}
    disabled={disabled}
    onClick={() => onClick()}
  >
    <Icon name={icon} />
  </button>
);

interface FileButtonProps extends Omit<ButtonProps, 'onClick'> {
  accept?: string;
  onFiles(files: File[]): unknown;
}

export function FileButton({ accept, onFiles, ...button }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  function onChange() {
    if (!input.current?.files) return;
    onFiles([...input.current.files]);
    // So that choosing the same file again counts as a change.
    input.current.value = '';
  }
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input ref={input} type="file" accept={accept} multiple hidden onChange={onChange} />
    </>
  );
}

export function CopyButton({ text, what }: { text: string; what: string }) {
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      tell(`Copied the ${what}.`);
    } catch {
      complain(`This browser does not let the page copy. Select the ${what}, and copy it from there.`);
    }
  }
  return (
    <Button icon="copy" onClick={copy}>
      Copy {what}
    </Button>
  );
}
