import { keepFile } from '../state/files.js';
import type { Drop, Dropped } from './dropped-files.js';
import { contentOf } from './place-file.js';
import { findDropped } from './style-sheets.js';

/** Keeps a file under a path, and with a style sheet the dropped files that it links to. */
export async function keepWithLinks(
  file: Dropped,
  path: string,
  drop: Drop,
  visited = new Set<string>(),
): Promise<void> {
  if (visited.has(path)) return;
  visited.add(path);
  drop.left.delete(file);
  const content = await contentOf(file, path);
  for (const sources of content.links ?? []) {
    const found = sources.flatMap((source) => findDropped(source, drop.all) ?? []);
    for (const each of found) drop.left.delete(each);
    if (found[0]) await keepWithLinks(found[0], sources[0], drop, visited).catch(drop.onFault);
  }
  await keepFile(path, content);
}
