/**
 * Style sheets, packages and folders under `fonts`, in a page. It cannot list a server's files, so it takes each
 * rule's first source, and knows a folder only by the files that it was given.
 */
import type { BuildHost, DeclaredFace } from '../../builder/build-host.js';
import type { FaceEntry, FamilyRequest } from '../../builder/faces/declared-faces.js';
import type { FaceInfo } from '../../builder/faces/face-info.js';
import { FONT_FILE_NAME, STYLE_SHEET_NAME } from '../../builder/faces/font-file.js';
import {
  axesWantedBy,
  FONTSOURCE_PACKAGE,
  type FontGroup,
  fontsourceStyleSheets,
  groupOfFontFiles,
  groupOfFontsource,
  groupOfStyleSheets,
  withOneFormatEach,
} from '../../builder/faces/font-groups.js';
import type { StyleSheetFiles } from '../../builder/faces/style-sheet-entries.js';

export interface PageFiles {
  readFile: BuildHost['readFile'];
  /** Of the files that are at hand. */
  paths: string[];
}

/** `fonts/../a.ttf` is `a.ttf`, as a caller would name it among `files`. */
export function joinPaths(styleSheet: string, path: string): string {
  const parts: string[] = [];
  for (const part of (path.startsWith('/') ? path : styleSheet.replace(/[^/]*$/, '') + path).split('/')) {
    if (part === '..' && parts.length && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** What the paths of a folder's files start with. */
export const folderPrefixOf = (folder: string) => folder.replace(/\/?$/, '/');

/** The name in a `package.json`, if it is that of a Fontsource package. */
export function fontsourceNameIn(manifest: Uint8Array): string | undefined {
  try {
    const { name } = JSON.parse(new TextDecoder().decode(manifest));
    return FONTSOURCE_PACKAGE.test(name) ? name : undefined;
  } catch {
    return undefined;
  }
}

/** `expand` is for `findDeclared`. The `readFile` that comes with it also opens the fonts that style sheets hold inline. */
export function withFontGroups(given: PageFiles, readFaces: (file: string) => Promise<FaceInfo[]>) {
  const inline = new Map<string, Uint8Array>();
  const known = new Map<string, Promise<FaceEntry[] | undefined>>();
  const host: StyleSheetFiles = {
    readFile: async (path) => inline.get(path) ?? given.readFile(path),
    locate: (path, styleSheet) => joinPaths(styleSheet, path),
    keep(name, bytes) {
      const path = `inline\\${inline.size}\\${name}`;
      inline.set(path, bytes);
      return path;
    },
  };

  /** Undefined for a single font file. */
  async function groupAt(path: string, axes: string[]): Promise<FontGroup | undefined> {
    if (path.includes('*')) {
      throw new Error(`A page cannot match ${path}. Name its folder or its files, or build in Node.`);
    }
    if (STYLE_SHEET_NAME.test(path)) return groupOfStyleSheets([path], path, host);
    const prefix = folderPrefixOf(path);
    const inside = given.paths.filter((each) => each.startsWith(prefix) && each !== prefix);
    if (!inside.length) {
      if (!/^@[^/]+\/[^/.]+$|\/$/.test(path)) return undefined;
      throw new Error(`The page was given no files of ${path}, and cannot look into it.`);
    }
    const manifest = `${prefix}package.json`;
    if (inside.includes(manifest) && fontsourceNameIn(await given.readFile(manifest))) {
      const names = inside.map((each) => each.slice(prefix.length));
      const styleSheets = fontsourceStyleSheets(names, axes).map((name) => prefix + name);
      return groupOfFontsource(styleSheets, path, host);
    }
    const files = withOneFormatEach(inside.filter((each) => FONT_FILE_NAME.test(each)));
    return groupOfFontFiles(files, path, readFaces);
  }

  function expand(declared: DeclaredFace, request: FamilyRequest): Promise<FaceEntry[] | undefined> {
    const axes = axesWantedBy(declared, request);
    const key = JSON.stringify([declared.file, request.family, axes]);
    const entries =
      known.get(key) ?? groupAt(declared.file, axes).then((group) => group?.entriesOf(request.family));
    known.set(key, entries);
    entries.catch(() => known.delete(key));
    return entries;
  }

  return { readFile: host.readFile, expand };
}
