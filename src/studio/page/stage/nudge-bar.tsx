import { Button, IconButton } from '../controls/buttons.js';
import { Segmented } from '../controls/choices.js';
import { nudge, nudgeAmount, type Target, target } from '../state/nudges.js';
import { shownVariant } from '../state/variants.js';
import { changeView, view } from '../state/view.js';

const shown = (text: string) => (text.trim() ? text : 'space');

export function describeTarget(chosen?: Target): string {
  if (!chosen) return 'Nothing chosen';
  return 'characters' in chosen
    ? `Advance of ${shown(chosen.characters)}`
    : `Kerning of ${shown(chosen.left)} ${shown(chosen.right)}`;
}

export function NudgeBar({ hint }: { hint: string }) {
  if (!target.value) {
    return (
      <p class="nudge-bar note">
        {hint}
        <span class="keys">
          <kbd>←</kbd> <kbd>→</kbd> choose <kbd>−</kbd> <kbd>+</kbd> nudge
        </span>
      </p>
    );
  }
  const amount = nudgeAmount.value;
  const { fontSize, pixelDensity } = shownVariant.value;
  return (
    <div class="nudge-bar">
      <strong>{describeTarget(target.value)}</strong>
      <div class="stepper">
        <IconButton icon="minus" label="Tighter" onClick={() => nudge(-1)} />
        <output>{`${amount > 0 ? '+' : amount < 0 ? '−' : ''}${Math.abs(amount)} px`}</output>
        <IconButton icon="add" label="Looser" onClick={() => nudge(1)} />
      </div>
      <Segmented
        label="The nudge holds for"
        options={
          [
            ['size', `${fontSize} px at ${pixelDensity}×`],
            ['all', 'Every size'],
          ] as const
        }
        value={view.value.nudgeScope}
        onValue={(nudgeScope) => changeView({ nudgeScope })}
      />
      <Button kind="quiet" disabled={!amount} onClick={() => nudge(-amount)}>
        Reset
      </Button>
    </div>
  );
}
