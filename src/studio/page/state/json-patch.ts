/** Carries the difference between two values over to the text of the first. */
import type { Node } from 'jsonc-parser';
import { isObject } from '../../../builder/spec/axes.js';
import { JsonEditor, type Path } from './json-editor.js';
import { membersOf } from './json-format.js';

/** As JSON, whatever the order of their keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const members = membersOf(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    members.length === membersOf(b).length &&
    members.every(([key, item]) => isSame(item, Object.getOwnPropertyDescriptor(b, key)?.value))
  );
}

function patchList(json: JsonEditor, path: Path, before: unknown[], after: unknown[]): void {
  const shorter = Math.min(before.length, after.length);
  let same = 0;
  // What the lists end in alike stays in place. The first item is always matched, so there is one to insert after.
  const maxSame = after.length > before.length ? shorter - 1 : shorter;
  while (same < maxSame && isSame(before.at(-1 - same), after.at(-1 - same))) same++;
  const [oldCount, newCount] = [before.length - same, after.length - same];
  const nodeAt = (index: number) => json.nodeAt([...path, index]) as Node;
  for (let i = 0; i < Math.min(oldCount, newCount); i++) patch(json, [...path, i], before[i], after[i]);
  for (let i = oldCount; i < newCount; i++) json.insertAfter(nodeAt(i - 1), undefined, after[i]);
  for (let i = oldCount; i > newCount; i--) json.remove(nodeAt(i - 1));
}

function patchObject(json: JsonEditor, path: Path, before: object, after: object): void {
  const [old, next] = [before, after].map((value) => new Map(membersOf(value)));
  const nodeAt = (key: string) => json.nodeAt([...path, key]);
  const removed = new Set([...old.keys()].filter((key) => !next.has(key)));
  for (const [key, value] of next) {
    if (isSame(old.get(key), value)) continue;
    const renamed = [...removed].find((each) => typeof value === 'object' && isSame(old.get(each), value));
    if (nodeAt(key)) patch(json, [...path, key], old.get(key), value);
    else if (renamed !== undefined && removed.delete(renamed)) json.rename(nodeAt(renamed) as Node, key);
    else json.insertAfter(json.nodeAt(path)?.children?.at(-1) as Node, key, value);
  }
  for (const key of removed) json.remove(nodeAt(key) as Node);
}

/** Not where the text spells a key in another way, as then the key cannot be found. */
function canPatchObject(
  json: JsonEditor,
  path: Path,
  before: object,
  after: Record<string, unknown>,
): boolean {
  const { type, children: members = [] } = json.nodeAt(path) as Node;
  if (type !== 'object' || !members.length) return false;
  return (
    members.every(
      ({ children }) => Object.hasOwn(before, children?.[0].value) || children?.[1].type === 'null',
    ) && membersOf(before).every(([key]) => after[key] !== undefined || json.nodeAt([...path, key]))
  );
}

function patchAnyList(json: JsonEditor, path: Path, before: unknown[], after: unknown[]): void {
  const node = json.nodeAt(path) as Node;
  // A list of one may be spelt as its item.
  if (node.type === 'object' && after.length === 1) patch(json, path, before[0], after[0]);
  else if (node.type === 'object' && after.length) {
    json.wrapInList(node);
    patchList(json, path, before, after);
  } else if (node.type === 'array' && before.length && node.children?.length === before.length) {
    patchList(json, path, before, after);
  } else json.replace(node, after);
}

function patch(json: JsonEditor, path: Path, before: unknown, after: unknown): void {
  if (isSame(before, after)) return;
  if (Array.isArray(before) && Array.isArray(after)) patchAnyList(json, path, before, after);
  else if (isObject(before) && isObject(after) && canPatchObject(json, path, before, after)) {
    patchObject(json, path, before, after);
  } else json.replace(json.nodeAt(path) as Node, after);
}

/** `text` means `before`, perhaps in a looser spelling. Gives it with the fewest changes that make it mean `after`. */
export function patchJson(text: string, before: object, after: object): string {
  const json = new JsonEditor(text.replace(/\r\n?/g, '\n'));
  patch(json, [], before, after);
  return text.includes('\r\n') ? json.text.replaceAll('\n', '\r\n') : json.text;
}
