import type { ComponentChildren } from 'preact';
import { Button } from '../controls/buttons.js';
import { asOptions, Check, Segmented } from '../controls/choices.js';
import { ColorInput } from '../controls/inputs.js';
import { soundSet } from '../state/variants.js';
import { changeView, colors, type View, view } from '../state/view.js';

const ZOOMS = [1, 2, 3, 4, 8, 16];

export function ViewTools({ children }: { children?: ComponentChildren }) {
  const { zoom, hasGrid, colors: chosen } = view.value;
  const color = (name: keyof View['colors']) => ({
    value: colors.value[name],
    onValue: (value: string) => changeView({ colors: { ...chosen, [name]: value } }),
  });
  return (
    <div class="tools">
      <Segmented
        label="Zoom"
        options={asOptions(ZOOMS, '×')}
        value={zoom}
        onValue={(next) => changeView({ zoom: next })}
      />
      <Check
        label="Grid"
        value={hasGrid}
        onValue={(isOn) => changeView({ hasGrid: isOn, zoom: isOn ? Math.max(zoom, 4) : zoom })}
      />
      {children}
      <span class="spacer" />
      {Object.keys(chosen).length > 0 && (
        <Button kind="quiet" onClick={() => changeView({ colors: {} })}>
          Reset colours
        </Button>
      )}
      <ColorInput label="Text" {...color('text')} />
      {!!soundSet.value.outline && <ColorInput label="Outline" {...color('outline')} />}
      <ColorInput label="Background" {...color('background')} />
    </div>
  );
}

/** The style of a surface that fonts are drawn on. */
export const paperStyle = () => `--paper:${colors.value.background};--ink:${colors.value.text}`;
