/** The spec as the user has it, faults and all, and its history. */
import { batch, computed, effect, signal } from '@preact/signals';
import { normalizeSpec } from '../../../builder/spec/normalize-spec.js';
import type { NormalSet, NormalSpec } from '../../../builder/spec/spec-types.js';
import { faultOf } from '../../build-events.js';
import type { Fault } from '../../protocol.js';
import { HAS_FREETYPE } from '../surroundings.js';
import { membersOf } from './json-format.js';
import type { Draft } from './spec-text.js';
import { stored } from './stored.js';
import { view } from './view.js';

export const FIRST_SET: NormalSet = {
  density: [1, 2],
  families: ['DejaVu Sans'],
  styles: ['normal'],
  weights: ['normal'],
  sizes: [11, 12, 14, 16, 18, 24, 32],
  // Only FreeType hints for one bit. Without it, small text looks its best in gray.
  ...(HAS_FREETYPE ? {} : { antialias: 'gray' }),
};
export const FIRST_SPEC: Draft = { fonts: {}, fontSets: [FIRST_SET] };

const MAX_UNDO_STEPS = 200;
/** Edits of one field that follow within this are undone together. */
const SAME_EDIT_MS = 1000;

export const draft = stored('spec', FIRST_SPEC);
export const history = signal({ past: [] as Draft[], future: [] as Draft[] });
let lastEdit = { field: '', at: 0 };

export function replaceDraft(next: Draft, field = ''): void {
  const { past } = history.value;
  const isSameEdit = field && field === lastEdit.field && performance.now() - lastEdit.at < SAME_EDIT_MS;
  lastEdit = { field, at: performance.now() };
  batch(() => {
    history.value = { past: isSameEdit ? past : [...past, draft.value].slice(-MAX_UNDO_STEPS), future: [] };
    draft.value = next;
  });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const reached = history.value[from].at(-1);
  if (!reached) return;
  lastEdit.field = '';
  batch(() => {
    history.value = {
      ...history.value,
      [from]: history.value[from].slice(0, -1),
      [to]: [...history.value[to], draft.value],
    };
    draft.value = reached;
  });
}

export const undo = () => travel('past', 'future');
export const redo = () => travel('future', 'past');

export const setIndex = computed(() => Math.min(view.value.setIndex, draft.value.fontSets.length - 1));
export const currentSet = computed(() => draft.value.fontSets[setIndex.value]);

/** The draft with some keys of the current set changed. One that is undefined goes, and so takes its default. */
export function withSet(changes: Partial<NormalSet>, spec = draft.value): Draft {
  const set = unlessBlank({ ...spec.fontSets[setIndex.value], ...changes }) as NormalSet;
  return { ...spec, fontSets: spec.fontSets.with(setIndex.value, set) };
}

export const editSet = (changes: Partial<NormalSet>) =>
  replaceDraft(withSet(changes), Object.keys(changes).join());

export const unlessEmpty = <Item>(items: Item[]) => (items.length ? items : undefined);

/** An object without its undefined keys, or nothing if it has no others. */
export function unlessBlank<Value extends object>(value: Value): Value | undefined {
  const members = membersOf(value);
  return members.length ? (Object.fromEntries(members) as Value) : undefined;
}

/** Text in the Spec tab that does not parse, with the draft that it was typed over. */
export const brokenText = signal<{ text: string; fault: string; over: Draft } | undefined>(undefined);
/** It counts until the spec changes in some other way. */
export const typedFault = computed(() =>
  brokenText.value?.over === draft.value ? brokenText.value : undefined,
);

/** Throws rather than let an earlier spec pass for the one that was typed. */
export function checkTyped(): void {
  if (typedFault.value) throw new Error(`The Spec tab has a fault: ${typedFault.value.fault}`);
}

export const checked = computed((): { spec?: NormalSpec; fault?: Fault } => {
  try {
    const { source, ...spec } = draft.value;
    return { spec: normalizeSpec(spec) };
  } catch (error) {
    return { fault: faultOf(error) };
  }
});

/** The last draft that had no fault: the preview stays on it while a field is half typed. */
export const validSpec = signal<NormalSpec>(FIRST_SPEC);
effect(() => {
  validSpec.value = checked.value.spec ?? validSpec.peek();
});
