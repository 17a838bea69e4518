/** What a dropped style sheet links to and declares. The spec names the style sheet itself, as it would on disk. */
import { joinPaths } from '../../../browser/build/page-font-groups.js';
import { isSameName } from '../../../builder/faces/declared-faces.js';
import type { FontFaceRule } from '../../../builder/faces/font-face-rule.js';
import { readStyleSheet } from '../../../builder/faces/style-sheet.js';
import {
  familiesInStyleSheets,
  pathInUrl,
  readStyleSheets,
  type StyleSheets,
} from '../../../builder/faces/style-sheet-entries.js';
import { messageOf } from '../../../builder/message-of.js';
import { nearestFaces } from '../../../font/face-matching.js';
import { baseName } from '../state/files.js';
import { declareFamily, namedWeight } from './declare.js';
import { bytesOf, type Drop, type Dropped } from './dropped-files.js';

const isLocal = (url: string) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);

/** See `KeptFile.links`. */
export function linksIn(bytes: Uint8Array, styleSheet: string): string[][] {
  try {
    const { rules, imports } = readStyleSheet(bytes);
    const filed = rules.map(({ urls }) => urls).filter(([first]) => !/^data:/i.test(first));
    return [...imports.map((url) => [url]), ...filed]
      .map((urls) => urls.filter(isLocal).map((url) => joinPaths(styleSheet, pathInUrl(url))))
      .filter((paths) => paths.length);
  } catch (cause) {
    throw new Error(`Cannot read the style sheet ${styleSheet}: ${messageOf(cause)}`, { cause });
  }
}

/** By its path, or else by its name, if only one file has that. */
export function findDropped(path: string, files: Dropped[]): Dropped | undefined {
  const namesakes = files.filter((each) => baseName(each.path) === baseName(path));
  return namesakes.find((each) => each.path === path) ?? (namesakes.length > 1 ? undefined : namesakes[0]);
}

/** Style sheets, with those of their imports that were dropped with them. */
export const readDropped = (paths: string[], name: string, files: Dropped[]) =>
  readStyleSheets(paths, name, {
    readFile: (each) => bytesOf(findDropped(each, files) as Dropped),
    locate: (url, from) => (findDropped(joinPaths(from, url), files) ? joinPaths(from, url) : undefined),
    keep: (inlineName) => inlineName,
  });

/** One that has no font is an error, unless it only lay in a dropped folder. */
export async function styleSheetsWithFonts(files: Dropped[], { all, onFault }: Drop) {
  const found = new Map<Dropped, StyleSheets>();
  for (const file of files) {
    try {
      const read = await readDropped([file.path], file.path, all);
      familiesInStyleSheets(read);
      found.set(file, read);
    } catch (error) {
      if (!file.isFromFolder) onFault(error);
    }
  }
  return found;
}

/** Each family joins the current set in its most regular face. The others can then be chosen by style and weight. */
export function declareStyleSheets(styleSheets: StyleSheets[]): void {
  const rules = styleSheets.flatMap((styleSheet) => styleSheet.rules);
  const families = styleSheets.length ? familiesInStyleSheets({ ...styleSheets[0], rules }) : [];
  for (const family of families) {
    const isOwn = (rule: FontFaceRule) => isSameName(rule.family, family);
    const faces = rules.filter(isOwn).map(({ descriptors: { weight = 400, style = 'normal' } }) => {
      const [min, max = min] = `${weight}`.split(' ').map(Number);
      return { style, weight: Math.min(Math.max(400, min), max) };
    });
    const [{ style, weight }] = nearestFaces(faces, { style: 'normal', weight: 400 });
    const paths = styleSheets.filter((styleSheet) => styleSheet.rules.some(isOwn)).map(({ name }) => name);
    declareFamily(paths, { family, style, weight: namedWeight(weight) });
  }
}
