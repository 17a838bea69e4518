/** The files that were given to the page, by their path in the spec. IndexedDB keeps them over a reload. */
import { computed, signal } from '@preact/signals';
import { createStore, delMany, entries, set } from 'idb-keyval';
import type { FaceInfo } from '../../../builder/faces/face-info.js';
import { pathsNamedBy } from '../../../builder/spec/named-paths.js';
import type { NormalSpec } from '../../../builder/spec/spec-types.js';
import type { GivenFile } from '../engine/engine.js';
import { complain } from './messages.js';
import { draft } from './spec.js';

export interface KeptFile extends GivenFile {
  /** Of a font. */
  faces?: FaceInfo[];
  /**
   * Of a style sheet: the paths of each rule's sources, and of each import. A build reads the first of each list.
   * A folder is kept as an empty file, which links to those inside it.
   */
  links?: string[][];
}

const store = createStore('bitmaptext-studio', 'files');

export const keptFiles = signal(new Map<string, KeptFile>());

/** The files that a spec names, and those that they link to. */
function pathsNeededBy(spec: NormalSpec, kept = keptFiles.value): string[] {
  const paths = new Set(pathsNamedBy(spec));
  for (const path of paths) for (const [first] of kept.get(path)?.links ?? []) paths.add(first);
  return [...paths];
}

export const neededPaths = computed(() => pathsNeededBy(draft.value));
export const missingPaths = computed(() => neededPaths.value.filter((path) => !keptFiles.value.has(path)));

export const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

/** Paths that differ only in their folders. A file that is dropped by itself could be either. */
export const namesakes = computed(() => {
  const files = neededPaths.value.filter((path) => baseName(path).includes('.'));
  const counts = new Map<string, number>();
  for (const name of files.map(baseName)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return files.filter((path) => counts.get(baseName(path)) !== 1);
});

export function filesOf(spec: NormalSpec): Record<string, GivenFile> {
  const named = new Set(pathsNeededBy(spec));
  const held = [...keptFiles.value].filter(([path]) => named.has(path));
  return Object.fromEntries(held.map(([path, { id, blob }]) => [path, { id, blob }]));
}

export async function keepFile(path: string, content: Omit<KeptFile, 'id'>): Promise<void> {
  const file = { ...content, id: crypto.getRandomValues(new Uint32Array(4)).join('-') };
  try {
    await set(path, file, store);
  } catch {
    complain(`This browser does not let the page keep ${path}, so drop it again after a reload.`);
  }
  keptFiles.value = new Map(keptFiles.value).set(path, file);
}

/** Files that the spec no longer names were kept only for undoing, and go now. */
export async function restoreFiles(): Promise<void> {
  try {
    const all = await entries<string, KeptFile>(store);
    const named = pathsNeededBy(draft.value, new Map(all));
    keptFiles.value = new Map(all.filter(([path]) => named.includes(path)));
    await delMany(
      all.map(([path]) => path).filter((path) => !named.includes(path)),
      store,
    );
  } catch {
    // Without storage nothing was kept, and the page asks for what the spec names.
  }
}
