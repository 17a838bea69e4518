/** Paths under a spec's `fonts` that stand for several files. Node and pages find the files, and read them alike here. */
import type { DeclaredFace } from '../build-host.js';
import { type FaceEntry, type FamilyRequest, isSameName } from './declared-faces.js';
import type { FaceInfo } from './face-info.js';
import { chooseFamily, familyInFolderOf } from './face-names.js';
import { FONT_FILE_NAME } from './font-file.js';
import type { StyleSheetFiles } from './style-sheet-entries.js';

/** Several font files, of one family or more. */
export interface FontGroup {
  families(): string[];
  /** Those of the family of that name, or of the only one. */
  entriesOf(family: string): FaceEntry[];
}

export const FONTSOURCE_PACKAGE = /^@fontsource(-variable)?\//;
/** The axes in a variable Fontsource package's `standard.css`. */
const STANDARD_AXES = ['wdth', 'slnt', 'opsz'];

/** The axes that a font needs besides the weight. They choose among a variable package's files. */
export function axesWantedBy(
  { variations = {} }: DeclaredFace,
  { style, opticalSize }: FamilyRequest,
): string[] {
  const axes = Object.keys(variations);
  if (opticalSize !== undefined) axes.push('opsz');
  if (style && style !== 'normal') axes.push('slnt');
  return axes;
}

/**
 * Which of the files in a Fontsource package's top folder to read. Its own entry has only one weight and style. A
 * static package has a style sheet for each. A variable one has one for each choice of axes, and the smallest that
 * has `axes` is used.
 */
export function fontsourceStyleSheets(names: string[], axes: string[]): string[] {
  const has = (name: string) => names.includes(`${name}.css`);
  const isItalic = (name: string) => name.endsWith('-italic.css');

  const byWeight = names.filter((name) => /^\d+(-italic)?\.css$/.test(name));
  if (byWeight.length) return byWeight.sort();
  const needed = [...new Set(axes.map((tag) => tag.toLowerCase()))].filter(
    (tag) => tag !== 'wght' && has(tag) && !(tag === 'slnt' && names.some(isItalic)),
  );
  const single = needed.length > 1 ? [] : [needed[0] ?? 'wght'];
  const standard = needed.every((tag) => STANDARD_AXES.includes(tag)) ? ['standard'] : [];
  const choice =
    [...single, ...standard, 'full'].find((name) => has(name) || has(`${name}-italic`)) ?? 'index';
  return names.filter((name) => name === `${choice}.css` || name === `${choice}-italic.css`).sort();
}

export async function groupOfStyleSheets(
  paths: string[],
  name: string,
  files: StyleSheetFiles,
): Promise<FontGroup> {
  // Only a spec that names a style sheet loads the CSS parser.
  const { entriesInStyleSheets, familiesInStyleSheets, readStyleSheets } = await import(
    './style-sheet-entries.js'
  );
  const styleSheets = await readStyleSheets(paths, name, files);
  return {
    families: () => familiesInStyleSheets(styleSheets),
    entriesOf: (family) => entriesInStyleSheets(styleSheets, family, files),
  };
}

export async function groupOfFontsource(
  paths: string[],
  name: string,
  files: StyleSheetFiles,
): Promise<FontGroup> {
  const group = await groupOfStyleSheets(paths, name, files);
  // Fontsource's ranges only save a page downloads. Kept, they would take a letter and its marks from different files.
  const entriesOf = (family: string) => group.entriesOf(family).map(({ unicodeRange: _, ...entry }) => entry);
  return { ...group, entriesOf };
}

/** Web fonts come in several formats side by side, and one is enough. */
export function withOneFormatEach(paths: string[]): string[] {
  const stemOf = (path: string) => path.replace(FONT_FILE_NAME, '');
  return paths.toSorted().filter((path, i, sorted) => !i || stemOf(path) !== stemOf(sorted[i - 1]));
}

export async function groupOfFontFiles(
  files: string[],
  name: string,
  readFaces: (file: string) => Promise<FaceInfo[]>,
): Promise<FontGroup> {
  if (!files.length) throw new Error(`There is no font file in ${name}.`);
  const faces: { family: string; entry: FaceEntry }[] = [];
  for (const file of files) {
    for (const face of await readFaces(file)) {
      faces.push({ family: familyInFolderOf(face, file), entry: { file, face: face.index } });
    }
  }
  const families = [...new Set(faces.map(({ family }) => family))];
  return {
    families: () => families,
    entriesOf(family) {
      const chosen = chooseFamily(families, family, name);
      return faces.filter((face) => isSameName(face.family, chosen)).map(({ entry }) => entry);
    },
  };
}
