import { useEffect } from 'preact/hooks';
import { formatBytes } from '../../builder/format-bytes.js';
import { plural } from '../../builder/missing-notice.js';
import { Button, IconButton } from './controls/buttons.js';
import { Select } from './controls/choices.js';
import { progress } from './state/builds.js';
import { exportPreview } from './state/export-preview.js';
import { importOutcome } from './state/imports.js';
import { message } from './state/messages.js';
import { drawable, pendingCount, previewFaults, shownFont, totalBytes } from './state/previews.js';
import { checked } from './state/spec.js';
import { fontCount } from './state/variants.js';
import { changeView, rasterizer, view } from './state/view.js';
import { HAS_FREETYPE, HAS_SERVER, RASTERIZERS } from './surroundings.js';

const GOOD_NEWS_MS = 6000;

const RASTERIZER_NAMES = {
  freetype: 'FreeType rasterizer',
  portable: 'Portable rasterizer',
  browser: 'Browser rasterizer',
};
const NO_FREETYPE =
  'FreeType is missing, so glyphs are not hinted, and "bitmaptext build" needs --rasterizer portable. "npm install --include=optional" installs it.';

/** What was substituted or went wrong, for any font of the preview. */
function Notices() {
  const faults = new Set(
    [checked.value.fault?.message ?? [], previewFaults.value.map(({ reason }) => reason)].flat(),
  );
  const notices = new Set([...drawable.value.values()].flatMap((font) => font.notices));
  if (HAS_SERVER && !HAS_FREETYPE) notices.add(NO_FREETYPE);
  const shown = shownFont.value;
  if (shown?.missing.length && view.value.tab !== 'atlas') {
    notices.add(
      `${shown.properties.fontFamily} lacks ${plural(shown.missing.length, 'character')} of the set. The Atlas tab lists them.`,
    );
  }
  return (
    <ul class="notices" aria-label="Notices">
      {[...faults, ...notices].map((text) => (
        <li key={text} class={faults.has(text) ? 'fault' : undefined}>
          {text}
        </li>
      ))}
    </ul>
  );
}

export function StatusBar() {
  const bytes = totalBytes.value;
  const pending = pendingCount.value;
  return (
    <footer
      class="status-bar"
      aria-busy={pending > 0 || exportPreview.value.isPending || importOutcome.value.isPending}
    >
      <Notices />
      <div class="row">
        <span class="light" />
        <span>
          {plural(fontCount.value, 'font')}
          {pending ? `, ${pending} to go` : bytes && `, ${formatBytes(bytes)} to ship`}
        </span>
        <span class="spacer" />
        <Select
          label="Rasterizer"
          options={RASTERIZERS.map((name) => [name, RASTERIZER_NAMES[name]])}
          value={rasterizer.value}
          onValue={(next) => changeView({ rasterizer: next })}
        />
        <a href="index.html">Demos</a>
      </div>
    </footer>
  );
}

/** A build's progress, and then its outcome. */
export function Toast() {
  const running = progress.value;
  const said = message.value;
  useEffect(() => {
    if (said?.kind !== 'done' || said.details?.length) return;
    const timer = setTimeout(() => (message.value = undefined), GOOD_NEWS_MS);
    return () => clearTimeout(timer);
  }, [said]);
  return (
    <div class="toasts">
      {running && (
        <div class="toast">
          <label class="stack">
            {running.total
              ? `Built ${running.done} of ${plural(running.total, 'font')}`
              : 'Starting the build'}
            <progress max={running.total || 1} value={running.done} />
          </label>
          <Button onClick={running.cancel}>Cancel</Button>
        </div>
      )}
      <div role="status">
        {said && (
          <div class={`toast ${said.kind}`}>
            <div class="stack">
              {[said.text, ...(said.details ?? [])].map((line) => (
                <p key={line}>{line}</p>
              ))}
            </div>
            <IconButton icon="close" label="Dismiss" onClick={() => (message.value = undefined)} />
          </div>
        )}
      </div>
    </div>
  );
}
