import { FileButton, IconButton } from '../controls/buttons.js';
import { TextInput } from '../controls/inputs.js';
import { placeFiles } from '../drops/take-files.js';
import { currentSet, editSet } from '../state/spec.js';

/** The set's `glyphs`: PNG files that stand for characters. */
export function Pictures() {
  const pictures = Object.entries(currentSet.value.glyphs ?? {});
  function setPictures(next: [string, string][]) {
    const glyphs = Object.fromEntries(next);
    // A character that is typed on the way to another must not swallow a picture that has it already.
    if (Object.keys(glyphs).length === next.length) editSet({ glyphs: next.length ? glyphs : undefined });
  }
  return (
    <>
      {pictures.map(([character, file], index) => (
        <div class="row" key={file}>
          <TextInput
            class="number"
            label={`Character for ${file}`}
            value={character}
            onValue={(text) => setPictures(pictures.with(index, [text, file]))}
          />
          <span class="path">{file}</span>
          <IconButton
            icon="close"
            label={`Remove ${file}`}
            onClick={() => setPictures(pictures.toSpliced(index, 1))}
          />
        </div>
      ))}
      <FileButton kind="quiet" icon="add" accept="image/png" onFiles={placeFiles}>
        Add a PNG
      </FileButton>
    </>
  );
}
