import { useSignal } from '@preact/signals';
import { CopyButton } from '../controls/buttons.js';
import { Segmented } from '../controls/choices.js';
import { lookOptions, textOptions } from '../state/look.js';
import type { PreviewFont } from '../state/previews.js';
import { view } from '../state/view.js';
import { layOutSample, linesOf } from './sample-layout.js';
import { type SnippetKind, snippetOf } from './snippets.js';

export function SnippetPanel({ font: { properties: font } }: { font: PreviewFont }) {
  const kind = useSignal<SnippetKind>('page');
  const [text] = linesOf(view.value.text);
  const layout = layOutSample([text], font, textOptions.value);
  const options = {
    textBaseline: 'alphabetic',
    ...lookOptions.value,
    missingGlyph: layout.missing.length ? 'box' : undefined,
  };
  const snippet = snippetOf(kind.value, { ...layout, ...layout.lines[0], font, options });
  return (
    <section class="panel">
      <div class="tools">
        <h2>Draw with bitmaptext</h2>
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
