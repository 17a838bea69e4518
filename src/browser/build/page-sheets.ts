/** Style sheets under `fonts`, in a page. It cannot see which files there are, so it takes each rule's first source. */
import type { BuildHost } from '../../builder/build-host.js';
import type { FaceEntry } from '../../builder/faces/declared-faces.js';
import { STYLE_SHEET_NAME } from '../../builder/faces/font-file.js';
import type { SheetHost } from '../../builder/faces/sheet-entries.js';

/** `fonts/../a.ttf` is `a.ttf`, as a caller would name it among `files`. */
export function joinPaths(sheet: string, path: string): string {
  const parts: string[] = [];
  for (const part of (path.startsWith('/') ? path : sheet.replace(/[^/]*$/, '') + path).split('/')) {
    if (part === '..' && parts.length && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** `expand` is for `findDeclared`. The `readFile` that comes with it also opens the fonts that sheets hold inline. */
export function withStyleSheets(readOwnFile: BuildHost['readFile']) {
  const inline = new Map<string, Uint8Array>();
  const known = new Map<string, Promise<FaceEntry[]>>();
  const host: SheetHost = {
    readFile: async (path) => inline.get(path) ?? readOwnFile(path),
    locate: (path, sheet) => joinPaths(sheet, path),
    keep(name, bytes) {
      const path = `inline\\${inline.size}\\${name}`;
      inline.set(path, bytes);
      return path;
    },
  };

  async function entriesIn(sheet: string, family: string): Promise<FaceEntry[]> {
    const { entriesInSheets, readSheets } = await import('../../builder/faces/sheet-entries.js');
    return entriesInSheets(await readSheets([sheet], sheet, host), family, host);
  }

  async function expand(file: string, family: string): Promise<FaceEntry[] | undefined> {
    if (/^@[^/]+\/[^/]+$|\*|\/$/.test(file)) {
      throw new Error(
        `A page cannot look into ${file}. Name its style sheet or its font files, or build in Node.`,
      );
    }
    if (!STYLE_SHEET_NAME.test(file)) return undefined;
    const key = JSON.stringify([file, family]);
    const entries = known.get(key) ?? entriesIn(file, family);
    known.set(key, entries);
    entries.catch(() => known.delete(key));
    return entries;
  }

  return { readFile: host.readFile, expand };
}
