import { listCharacters } from '../../../builder/missing-notice.js';
import { Button } from '../controls/buttons.js';
import { textOptions } from '../state/look.js';
import { type PreviewFont, pendingCount, shownFont } from '../state/previews.js';
import { currentSet, editSet } from '../state/spec.js';
import { view } from '../state/view.js';
import { Comparison } from './comparison.js';
import { NoFont } from './no-font.js';
import { NudgeBar } from './nudge-bar.js';
import { layOutSample, linesOf } from './sample-layout.js';
import { SampleText } from './sample-text.js';
import { ViewTools } from './view-tools.js';
import { Waterfall } from './waterfall.js';

function addCharacters(text: string): void {
  const { characters = ['default'] } = currentSet.value;
  editSet({ characters: [...characters, { text }] });
}

/** The sample's characters that draw as boxes: either the set does not ask for them, or the face lacks them. */
function Boxes({ missing, font }: { missing: string[]; font: PreviewFont }) {
  const lacking = missing.filter((character) => font.missing.some((each) => each.includes(character)));
  const unasked = missing.filter((character) => !lacking.includes(character));
  // Whole clusters, so that a flag or a letter with its marks becomes one glyph.
  const clusters = Array.from(
    new Intl.Segmenter().segment(unasked.length ? view.value.text : ''),
    ({ segment }) => segment,
  );
  const text = [...new Set(clusters)]
    .filter((cluster) => unasked.some((each) => cluster.includes(each)))
    .join('');
  return (
    <>
      {lacking.length > 0 && (
        <p class="callout">The font lacks {listCharacters(lacking)}. A fallback family can fill in.</p>
      )}
      {unasked.length > 0 && (
        <p class="callout">
          <span>Not among the set's characters: {listCharacters(unasked)}</span>
          <Button icon="add" disabled={pendingCount.value > 0} onClick={() => addCharacters(text)}>
            Add them
          </Button>
        </p>
      )}
    </>
  );
}

function Sample({ font }: { font: PreviewFont }) {
  const layout = layOutSample(linesOf(view.value.text), font.properties, textOptions.value);
  return (
    <>
      <div class="panel">
        <ViewTools />
        <Comparison font={font.properties} layout={layout} />
        {!font.isScalable && (
          <NudgeBar hint="Click a glyph to nudge its advance, or between two to kern them." />
        )}
      </div>
      <Boxes missing={layout.missing} font={font} />
    </>
  );
}

export const PreviewTab = () => (
  <>
    <SampleText />
    {shownFont.value ? <Sample font={shownFont.value} /> : <NoFont />}
    <Waterfall />
  </>
);
