/** The files that were given to the page, by their path in the spec. IndexedDB keeps them over a reload. */
import { computed, signal } from '@preact/signals';
import { createStore, delMany, entries, set } from 'idb-keyval';
import type { FaceInfo } from '../../../builder/faces/face-info.js';
import { pathsNamedBy } from '../../../builder/spec/named-paths.js';
import type { NormalSpec } from '../../../builder/spec/spec-types.js';
import type { HeldFile } from '../engine/engine.js';
import { complain } from './messages.js';
import { draft } from './spec.js';

export interface KeptFile extends HeldFile {
  /** Of a font. */
  faces?: FaceInfo[];
}

const store = createStore('bitmaptext-studio', 'files');

export const keptFiles = signal(new Map<string, KeptFile>());

export const missingPaths = computed(() =>
  pathsNamedBy(draft.value).filter((path) => !keptFiles.value.has(path)),
);

export const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

/** Paths that differ only in their folders. A page learns no folder, so the user must say which file is which. */
export const namesakes = computed(() => {
  const paths = pathsNamedBy(draft.value);
  return paths.filter((path) => paths.some((other) => other !== path && baseName(other) === baseName(path)));
});

export function filesOf(spec: NormalSpec): Record<string, HeldFile> {
  const named = pathsNamedBy(spec);
  const held = [...keptFiles.value].filter(([path]) => named.includes(path));
  return Object.fromEntries(held.map(([path, { id, blob }]) => [path, { id, blob }]));
}

export async function keepFile(path: string, blob: Blob, faces?: FaceInfo[]): Promise<void> {
  const file = { id: crypto.getRandomValues(new Uint32Array(4)).join('-'), blob, faces };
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
    const named = pathsNamedBy(draft.value);
    const all = await entries<string, KeptFile>(store);
    keptFiles.value = new Map(all.filter(([path]) => named.includes(path)));
    await delMany(
      all.map(([path]) => path).filter((path) => !named.includes(path)),
      store,
    );
  } catch {
    // Without storage nothing was kept, and the page asks for what the spec names.
  }
}
