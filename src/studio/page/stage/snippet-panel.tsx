import { useSignal } from '@preact/signals';
import { CopyButton } from '../controls/buttons.js';
import { Segmented } from '../controls/choices.js';
import type { PreviewFont } from '../state/previews.js';
import { soundSet } from '../state/variants.js';
import { colors, textOptions, view } from '../state/view.js';
import { layOutSample, linesOf } from './sample-layout.js';
import { type SnippetKind, snippetOf } from './snippets.js';

export function SnippetPanel({ font: { properties: font } }: { font: PreviewFont }) {
  const kind = useSignal<SnippetKind>('page');
  const [text] = linesOf(view.value.text);
  const layout = layOutSample([text], font, textOptions.value);
  const options = {
    textBaseline: 'alphabetic',
    // The theme's own colour may be white, which a blank page would not show.
    textColor: view.value.colors.text,
    outlineColor: soundSet.value.outline ? colors.value.outline : undefined,
    missingGlyph: layout.missing.length ? 'box' : undefined,
  };
  const snippet = snippetOf(kind.value, { ...layout, ...layout.lines[0], font, options });
  return (
    <section class="panel">
      <div class="tools">
        <h2>Draw with them</h2>
        <span class="spacer" />
        <Segmented<SnippetKind>
          label="Kind of snippet"
          options={[
            ['page', 'HTML'],
            ['module', 'Module'],
            ['node', 'Node'],
          ]}
          value={kind.value}
          onValue={(next) => (kind.value = next)}
        />
        <CopyButton text={snippet} what="snippet" />
      </div>
      <pre class="code">{snippet}</pre>
    </section>
  );
}
