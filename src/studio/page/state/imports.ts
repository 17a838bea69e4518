/** The BMFont or sheet of the Import tab. It is no part of the spec. */
import { signal } from '@preact/signals';
import { baseNameOf } from '../../../formats/common/file-names.js';
import { findDescriptor } from '../../../formats/find-descriptor.js';
import { type ImportSettings, type ImportTask, readOptionsFor } from '../engine/import-files.js';
import { resultOf } from '../engine/workers.js';
import { latestResult } from './latest-result.js';
import { sideFont } from './side-font.js';
import { changeView } from './view.js';

interface Import extends ImportTask {
  /** The descriptors or sheets that came in one drop. `file` is one of them. */
  choices: string[];
}

export const currentImport = signal<Import | undefined>(undefined);

export const importOutcome = latestResult(() => {
  const task = currentImport.value;
  return task && ((stop) => resultOf({ import: task }, stop));
});

export const importedFont = sideFont('The import', () => importOutcome.value.result?.font.data);

export function changeImport(changes: Partial<Import>): void {
  if (currentImport.value) currentImport.value = { ...currentImport.value, ...changes };
}

export const changeImportOptions = (changes: ImportSettings) =>
  changeImport({ options: { ...currentImport.value?.options, ...changes } });

/** `choices` are among `dropped`. Earlier files stay, as a descriptor's pages may have come before it. */
export function startImport(choices: string[], dropped: Map<string, Uint8Array>): void {
  const files = new Map([...(currentImport.value?.files ?? []), ...dropped]);
  currentImport.value = { file: choices[0], choices, files, options: {} };
  changeView({ tab: 'import' });
}

/** Takes an image that is a page of the current import's descriptor, and says whether it is one. */
export async function addPage(path: string, bytes: Uint8Array): Promise<boolean> {
  const current = currentImport.value;
  if (!current) return false;
  const descriptor = new Map([[baseNameOf(current.file), current.files.get(current.file) as Uint8Array]]);
  if (!(await findDescriptor(readOptionsFor(path, descriptor)))) return false;
  changeImport({ files: new Map(current.files).set(path, bytes) });
  changeView({ tab: 'import' });
  return true;
}
