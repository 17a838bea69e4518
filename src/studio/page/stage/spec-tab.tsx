import { messageOf } from '../../../builder/message-of.js';
import { Button, CopyButton } from '../controls/buttons.js';
import { Field } from '../controls/field.js';
import { TextInput } from '../controls/inputs.js';
import { brokenText, checked, draft, FIRST_SPEC, replaceDraft, typedFault } from '../state/spec.js';
import { readSpec, writeSpec } from '../state/spec-text.js';

export function SpecTab() {
  const typed = typedFault.value;
  const text = typed?.text ?? writeSpec(draft.value);
  function onValue(next: string) {
    try {
      replaceDraft(readSpec(next), 'spec');
    } catch (error) {
      brokenText.value = { text: next, fault: messageOf(error), over: draft.value };
    }
  }
  return (
    <>
      <Field
        isWide
        label="The spec"
        hint='Edit it here or on the side; comments stay. "bitmaptext build" takes it, with its files beside it.'
        fault={typed?.fault ?? checked.value.fault?.message}
      >
        <TextInput
          class="code"
          rows={Math.min(28, text.split('\n').length + 1)}
          value={text}
          onValue={onValue}
        />
      </Field>
      <div class="row">
        <CopyButton text={text} what="spec" />
        <Button kind="quiet" onClick={() => replaceDraft({ ...FIRST_SPEC })}>
          Start afresh
        </Button>
      </div>
    </>
  );
}
