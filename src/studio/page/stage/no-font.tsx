import { Button } from '../controls/buttons.js';
import { retryPreviews, shownOutcome } from '../state/previews.js';

/** Stands where the font would be shown, until it is baked or when it cannot be. */
export function NoFont() {
  const fault = shownOutcome.value?.fault;
  return (
    <div class="panel no-font">
      {fault ? (
        <>
          <h2>This font cannot be built</h2>
          <p role="alert">{fault.reason}</p>
          <Button onClick={retryPreviews}>Try again</Button>
        </>
      ) : (
        <p>Building the font…</p>
      )}
    </div>
  );
}
