import { TextInput } from '../controls/inputs.js';
import { changeView, view } from '../state/view.js';

export const SampleText = () => (
  <TextInput
    class="sample"
    label="Sample text"
    placeholder="Type something"
    rows={Math.min(4, view.value.text.split('\n').length)}
    value={view.value.text}
    onValue={(text) => changeView({ text })}
  />
);
