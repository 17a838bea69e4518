import { IconButton } from '../controls/buttons.js';
import { Select } from '../controls/choices.js';
import { currentSet, draft, replaceDraft, setIndex } from '../state/spec.js';
import { withEditsWritten } from '../state/spec-text.js';
import { changeView } from '../state/view.js';

/** A new set starts as this one at a size that the spec does not have yet, so the two cannot clash. */
function addSet(): void {
  const { fontSets } = draft.value;
  const sizes = fontSets.flatMap((set) => set.sizes.flat()).filter((size) => typeof size === 'number');
  const { name, description, corrections, ...kept } = currentSet.value;
  replaceDraft({ ...draft.value, fontSets: [...fontSets, { ...kept, sizes: [Math.max(8, ...sizes) + 8] }] });
  changeView({ setIndex: fontSets.length });
}

function removeSet(): void {
  const before = withEditsWritten(draft.value);
  replaceDraft(withEditsWritten({ ...before, fontSets: before.fontSets.toSpliced(setIndex.value, 1) }));
}

export function SetPicker() {
  const { fontSets } = draft.value;
  return (
    <div class="set-picker row">
      <Select
        label="Font set"
        options={fontSets.map(({ name }, index) => [index, `Set ${index + 1}${name ? `: ${name}` : ''}`])}
        value={setIndex.value}
        onValue={(index) => changeView({ setIndex: index })}
      />
      <IconButton icon="add" label="Add a set" onClick={addSet} />
      <IconButton icon="minus" label="Remove this set" disabled={fontSets.length < 2} onClick={removeSet} />
    </div>
  );
}
