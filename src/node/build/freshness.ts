/** Whether an asset folder already holds what a job would give. */
import type { ManifestFont } from '../../font/manifest.js';
import type { AssetFolder } from './asset-folder.js';
import { digestOfFiles } from './digests.js';
import { type Extras, extrasAmong } from './extras.js';

export type Freshness = { files: Record<string, Uint8Array>; entry: ManifestFont } | { reason: string };

/** An app may import a module that an earlier build wrote, so a font keeps its extras, up to date, until pruned. */
export function extrasToKeep(folder: AssetFolder, id: string, wanted: Extras): Extras {
  const present = extrasAmong((folder.fonts.get(id)?.files ?? []).filter((name) => folder.has(name)));
  return { images: wanted.images || present.images, module: wanted.module || present.module };
}

/** Git may check a file out with CR LF. An asset is one line, and loads either way. */
const withUnixLineEnd = (bytes: Buffer) =>
  bytes.at(-2) === 13 && bytes.at(-1) === 10
    ? Buffer.concat([bytes.subarray(0, -2), bytes.subarray(-1)])
    : bytes;

export function freshnessOf(folder: AssetFolder, id: string, inputs: string, extras: Extras): Freshness {
  const entry = folder.fonts.get(id);
  if (!entry) return { reason: 'it is not built' };
  if (entry.inputs !== inputs) return { reason: 'its inputs have changed' };

  const files: Record<string, Uint8Array> = {};
  for (const name of entry.files) {
    const bytes = folder.read(name);
    if (!bytes) return { reason: `${name} is missing` };
    files[name] = name.endsWith('js') ? withUnixLineEnd(bytes) : bytes;
  }
  if (digestOfFiles(files) !== entry.outputs) return { reason: 'one of its files is damaged or was edited' };

  const present = extrasAmong(entry.files);
  for (const extra of ['images', 'module'] as const) {
    if (present[extra] !== !!extras[extra]) {
      return { reason: `it was built ${present[extra] ? 'with' : 'without'} --${extra}` };
    }
  }
  return { files, entry };
}
