import type { CharactersItem as Item } from '../../../builder/characters-spec.js';
import { FileButton, IconButton } from '../controls/buttons.js';
import { type Options, Toggles } from '../controls/choices.js';
import { Field } from '../controls/field.js';
import { TextInput } from '../controls/inputs.js';
import { placeFiles } from '../drops/take-files.js';
import { faultAt } from '../state/faults.js';
import { currentSet, editSet } from '../state/spec.js';
import { wordsOf } from './list-text.js';
import { Section } from './section.js';

const PRESETS: Options<Item> = [
  ['default', 'Default'],
  ['ascii', 'ASCII'],
  ['latin1', 'Latin-1'],
  ['latin', 'Latin'],
  ['greek', 'Greek'],
  ['cyrillic', 'Cyrillic'],
  ['all', 'All'],
];

const isPreset = (item: Item) => PRESETS.some(([name]) => name === item);
const isName = (item: Item) => typeof item === 'string';
const isText = (item: Item) => typeof item === 'object' && 'text' in item;
const isFile = (item: Item) => typeof item === 'object' && 'file' in item;
const isIcons = (item: Item) => typeof item === 'object' && 'icons' in item;
const isExclusion = (item: Item) => typeof item === 'object' && 'exclude' in item;
const isRepertoire = (item: Item): item is { encoding: string } =>
  typeof item === 'object' && 'encoding' in item && !isFile(item);

/** All the fields make one key of the spec, so a fault goes to the one that its words are about. */
function faultOf(field: 'sets' | 'ranges' | 'files' | 'encodings' | 'icons'): string | undefined {
  const fault = faultAt('characters');
  const items = currentSet.value.characters ?? [];
  if (!fault) return undefined;
  if (!items.length) return field === 'sets' ? 'Choose some characters.' : undefined;
  if (items.some((item) => isFile(item) && fault.includes(item.file)))
    return field === 'files' ? fault : undefined;
  if (/\bicon/.test(fault)) return field === 'icons' ? fault : undefined;
  return field === (/encoding/.test(fault) ? 'encodings' : 'ranges') ? fault : undefined;
}

interface ItemsProps {
  items: Item[];
  onItems(items: Item[]): void;
  label?: string;
}

/** Each input owns the items of its kind, and leaves the others alone. */
const replacing = (items: Item[], isOwn: (item: Item) => boolean, own: Item[]) => [
  ...items.filter((item) => !isOwn(item)),
  ...own,
];

function NamesInput({ items, onItems, label, isOwn }: ItemsProps & { isOwn(item: Item): boolean }) {
  const onValue = (text: string) => {
    const names = text.split(/[,;]|\s+(?=U\+)/i).map((name) => name.trim());
    onItems(replacing(items, isOwn, names.filter(Boolean)));
  };
  return (
    <TextInput
      label={label}
      placeholder="hebrew, U+2190-21FF"
      value={items.filter(isOwn).join(', ')}
      onValue={onValue}
    />
  );
}

const PastedInput = ({ items, onItems, label, rows }: ItemsProps & { rows?: number }) => (
  <TextInput
    label={label}
    rows={rows}
    placeholder={rows ? 'Paste the text that you will show' : 'These very characters'}
    value={items
      .filter(isText)
      .map(({ text }) => text)
      .join('')}
    onValue={(text) => onItems(replacing(items, isText, text ? [{ text }] : []))}
  />
);

function TextFiles({ items, onItems }: ItemsProps) {
  return (
    <>
      {items.map(
        (item, index) =>
          isFile(item) && (
            <div class="row" key={item.file}>
              <span class="path">{item.file}</span>
              <TextInput
                class="number"
                label={`Encoding of ${item.file}`}
                placeholder="utf-8"
                value={item.encoding ?? ''}
                onValue={(encoding) =>
                  onItems(items.with(index, { ...item, encoding: encoding || undefined }))
                }
              />
              <IconButton
                icon="close"
                label={`Remove ${item.file}`}
                onClick={() => onItems(items.toSpliced(index, 1))}
              />
            </div>
          ),
      )}
      <FileButton kind="quiet" icon="add" onFiles={placeFiles}>
        Add a text file
      </FileButton>
    </>
  );
}

function RareFields({ items, onItems }: ItemsProps) {
  const excluded = items.filter(isExclusion).flatMap(({ exclude }) => exclude);
  const exclusion = {
    items: excluded,
    onItems: (exclude: Item[]) => onItems(replacing(items, isExclusion, exclude.length ? [{ exclude }] : [])),
  };
  return (
    <>
      <Field label="Files" fault={faultOf('files')}>
        <TextFiles items={items} onItems={onItems} />
      </Field>
      <Field label="Encodings" fault={faultOf('encodings')}>
        <TextInput
          placeholder="gbk, shift_jis"
          value={items
            .filter(isRepertoire)
            .map(({ encoding }) => encoding)
            .join(', ')}
          onValue={(text) =>
            onItems(
              replacing(
                items,
                isRepertoire,
                wordsOf(text).map((encoding) => ({ encoding })),
              ),
            )
          }
        />
      </Field>
      <Field label="Icons" fault={faultOf('icons')}>
        <TextInput
          placeholder="home, search"
          value={items
            .filter(isIcons)
            .flatMap(({ icons }) => icons)
            .join(', ')}
          onValue={(text) =>
            onItems(replacing(items, isIcons, wordsOf(text).length ? [{ icons: wordsOf(text) }] : []))
          }
        />
      </Field>
      <Field label="Leave out">
        <NamesInput {...exclusion} label="Ranges to leave out" isOwn={isName} />
        <PastedInput {...exclusion} label="Characters to leave out" />
      </Field>
    </>
  );
}

export function CharactersSection() {
  const list = {
    items: currentSet.value.characters ?? ['default'],
    onItems: (items: Item[]) => editSet({ characters: `${items}` === 'default' ? undefined : items }),
  };
  return (
    <Section title="Characters">
      <Field label="Sets" fault={faultOf('sets')}>
        <Toggles options={PRESETS} values={list.items} onValues={list.onItems} />
      </Field>
      <Field label="Ranges" fault={faultOf('ranges')}>
        <NamesInput {...list} isOwn={(item) => isName(item) && !isPreset(item)} />
      </Field>
      <Field label="Text">
        <PastedInput {...list} rows={2} />
      </Field>
      <details class="more" open={list.items.some((item) => !isName(item) && !isText(item)) || undefined}>
        <summary>Files, encodings, icons, exclusions</summary>
        <RareFields {...list} />
      </details>
    </Section>
  );
}
