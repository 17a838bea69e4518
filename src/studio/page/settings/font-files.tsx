/** The spec's `fonts`: each family's files, with the face of a collection and the axes of a variable font. */
import type { DeclaredFace } from '../../../builder/build-host.js';
import { pathsNamedBy } from '../../../builder/spec/named-paths.js';
import { FileButton, IconButton } from '../controls/buttons.js';
import { Select } from '../controls/choices.js';
import { Field } from '../controls/field.js';
import { Slider } from '../controls/inputs.js';
import { fillPlace } from '../drops/place-file.js';
import { takeFiles } from '../drops/take-files.js';
import { keptFiles, missingPaths, namesakes } from '../state/files.js';
import { complain } from '../state/messages.js';
import { checked, draft, FIRST_SET, replaceDraft, unlessEmpty } from '../state/spec.js';

const MAX_LISTED_PATHS = 6;

function someOf(paths: string[]): string {
  const more = paths.length - MAX_LISTED_PATHS;
  return paths.slice(0, MAX_LISTED_PATHS).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Puts other names, or none, in the place of a family wherever a set uses it. */
function replaceFamily(family: string, names: string[]): void {
  const swap = (list: string[]) => list.flatMap((each) => (each === family ? names : each));
  const fonts = Object.entries(draft.value.fonts).flatMap(([each, faces]) =>
    swap([each]).map((name) => [name, faces]),
  );
  const fontSets = draft.value.fontSets.map((set) => ({
    ...set,
    families: unlessEmpty(swap(set.families)) ?? FIRST_SET.families,
    fallbacks: unlessEmpty(swap(set.fallbacks ?? [])),
  }));
  replaceDraft({ ...draft.value, fonts: Object.fromEntries(fonts), fontSets });
}

function rename(family: string, input: HTMLInputElement): void {
  const name = input.value.trim();
  if (name && !Object.hasOwn(draft.value.fonts, name)) replaceFamily(family, [name]);
  else input.value = family;
}

function setFaces(family: string, faces: DeclaredFace[]): void {
  if (faces.length)
    replaceDraft({ ...draft.value, fonts: { ...draft.value.fonts, [family]: faces } }, 'fonts');
  else replaceFamily(family, []);
}

function FileSettings({ entry, onEntry }: { entry: DeclaredFace; onEntry(entry: DeclaredFace): void }) {
  const faces = keptFiles.value.get(entry.file)?.faces ?? [];
  const chosen = faces.find(({ index, fullName, postScriptName }) =>
    [index, fullName, postScriptName ?? fullName].includes(entry.face ?? -1),
  );
  function setAxis(tag: string, value?: number) {
    const axes = Object.entries({ ...entry.variations, [tag]: value }).filter(
      ([, each]) => each !== undefined,
    );
    onEntry({
      ...entry,
      variations: axes.length ? (Object.fromEntries(axes) as Record<string, number>) : undefined,
    });
  }
  return (
    <>
      {faces.length > 1 && (
        <Field label="Face">
          <Select<number | undefined>
            options={[
              [undefined, 'By family and style'],
              ...faces.map(({ index, fullName }) => [index, fullName] as const),
            ]}
            value={chosen?.index}
            onValue={(face) => onEntry({ ...entry, face })}
          />
        </Field>
      )}
      {(chosen ?? faces[0])?.axes.map(({ tag, min, max, default: usual }) => (
        <Field key={tag} label={`Axis ${tag}`}>
          <Slider
            value={entry.variations?.[tag]}
            onValue={(value) => setAxis(tag, value)}
            usual={usual}
            range={[min, max, max - min > 20 ? 1 : 0.1]}
          />
        </Field>
      ))}
    </>
  );
}

function FamilyFiles({ family, faces }: { family: string; faces: DeclaredFace[] }) {
  const { fault } = checked.value;
  return (
    <div class="card">
      <input
        class="title"
        aria-label="Family name"
        value={family}
        spellcheck={false}
        onChange={({ currentTarget }) => rename(family, currentTarget)}
      />
      <div class="files">
        {faces.map((entry, index) => (
          <div key={entry.file} class="stack">
            <div class="row">
              <span class="path">{entry.file}</span>
              <IconButton
                icon="close"
                label={`Remove ${entry.file}`}
                onClick={() => setFaces(family, faces.toSpliced(index, 1))}
              />
            </div>
            <FileSettings entry={entry} onEntry={(next) => setFaces(family, faces.with(index, next))} />
          </div>
        ))}
      </div>
      {fault?.path[0] === 'fonts' && fault.path[1] === family && <p class="note fault">{fault.reason}</p>}
    </div>
  );
}

export function FontFiles() {
  const missing = missingPaths.value;
  return (
    <div class="stack">
      {Object.entries(draft.value.fonts).map(([family, faces]) => (
        <FamilyFiles key={family} family={family} faces={faces} />
      ))}
      <div class="drop-zone">
        <FileButton icon="upload" onFiles={takeFiles}>
          Add font files
        </FileButton>
        <p class={missing.length ? 'note fault' : 'note'}>
          {missing.length
            ? `The spec needs ${someOf(missing)}.`
            : 'or drop them, a style sheet or a folder anywhere'}
        </p>
      </div>
      {namesakes.value
        .filter((path) => missing.includes(path) || pathsNamedBy(draft.value).includes(path))
        .map((path) => (
          <FileButton key={path} icon="upload" onFiles={([file]) => fillPlace(file, path).catch(complain)}>
            <span class="clipped">
              {missing.includes(path) ? 'Choose' : 'Replace'} {path}
            </span>
          </FileButton>
        ))}
    </div>
  );
}
