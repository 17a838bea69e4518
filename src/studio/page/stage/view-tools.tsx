import type { ComponentChildren } from 'preact';
import { Button } from '../controls/buttons.js';
import { asOptions, Check, Segmented } from '../controls/choices.js';
import { Swatch } from '../controls/inputs.js';
import { changeView, colors, view } from '../state/view.js';

const ZOOMS = [1, 2, 3, 4, 8, 16];

export function ViewTools({ children }: { children?: ComponentChildren }) {
  const { zoom, hasGrid, colors: chosen } = view.value;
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
      {chosen.background && (
        <Button kind="quiet" onClick={() => changeView({ colors: {} })}>
          Reset
        </Button>
      )}
      <span class="check">
        <Swatch
          label="Background"
          value={colors.value.background}
          onValue={(background) => changeView({ colors: { background } })}
        />
        Background
      </span>
    </div>
  );
}

/** The style of a surface that fonts are drawn on. */
export const paperStyle = () =>
  `--sample-background:${colors.value.background};--sample-text:${colors.value.text}`;
