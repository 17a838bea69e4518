/** What a dropped style sheet links to and declares. The spec names the sheet itself, as it would on disk. */
import { joinPaths } from '../../../browser/build/page-sheets.js';
import { isSameName } from '../../../builder/faces/declared-faces.js';
import type { FontFaceRule } from '../../../builder/faces/font-face-rule.js';
import {
  familiesInSheets,
  pathInUrl,
  readSheets,
  type Sheets,
} from '../../../builder/faces/sheet-entries.js';
import { readStyleSheet } from '../../../builder/faces/style-sheet.js';
import { messageOf } from '../../../builder/message-of.js';
import { nearestFaces } from '../../../font/face-matching.js';
import { baseName } from '../state/files.js';
import { declareFamily, namedWeight } from './declare.js';
import { bytesOf, type Dropped } from './dropped-files.js';

const isLocal = (url: string) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);

/** See `KeptFile.links`. */
export function linksIn(bytes: Uint8Array, sheet: string): string[][] {
  try {
    const { rules, imports } = readStyleSheet(bytes);
    const filed = rules.map(({ urls }) => urls).filter(([first]) => !/^data:/i.test(first));
    return [...imports.map((url) => [url]), ...filed]
      .map((urls) => urls.filter(isLocal).map((url) => joinPaths(sheet, pathInUrl(url))))
      .filter((paths) => paths.length);
  } catch (cause) {
    throw new Error(`Cannot read the style sheet ${sheet}: ${messageOf(cause)}`, { cause });
  }
}

/** By its path, or else by its name, if only one file has that. */
export function findDropped(path: string, files: Dropped[]): Dropped | undefined {
  const namesakes = files.filter((each) => baseName(each.path) === baseName(path));
  return namesakes.find((each) => each.path === path) ?? (namesakes.length > 1 ? undefined : namesakes[0]);
}

/** A sheet with those of its imports that were dropped with it. */
const readDropped = ({ path }: Dropped, files: Dropped[]) =>
  readSheets([path], path, {
    readFile: (each) => bytesOf(findDropped(each, files) as Dropped),
    locate: (url, sheet) => (findDropped(joinPaths(sheet, url), files) ? joinPaths(sheet, url) : undefined),
    keep: (name) => name,
  });

const faceKeyOf = ({ family, descriptors: { weight, style } }: FontFaceRule) =>
  JSON.stringify([family, weight, style]);

/**
 * The sheets that have something of their own to add. A package of fonts has the same rules several times over:
 * by weight, and again by subset. A sheet with no font is an error, unless it only lay in a dropped folder.
 */
export async function usefulSheets(sheets: Dropped[], files: Dropped[], onFault: (error: unknown) => void) {
  const useful = new Map<Dropped, Sheets>();
  const seen = new Set<string>();
  const isIndex = ({ path }: Dropped) => baseName(path) === 'index.css';
  for (const sheet of sheets.toSorted((a, b) => +isIndex(b) - +isIndex(a))) {
    try {
      const read = await readDropped(sheet, files);
      familiesInSheets(read);
      const keys = read.rules.map((rule) => faceKeyOf(rule) + (rule.descriptors.unicodeRange ?? ''));
      if (keys.some((key) => !seen.has(key))) useful.set(sheet, read);
      for (const key of [...keys, ...read.rules.map(faceKeyOf)]) seen.add(key);
    } catch (error) {
      if (!sheet.isFromFolder) onFault(error);
    }
  }
  return useful;
}

/** Each family joins the current set in its most regular face. The others are there for the asking. */
export function declareSheets(sheets: Sheets[]): void {
  const rules = sheets.flatMap((sheet) => sheet.rules);
  const families = sheets.length ? familiesInSheets({ ...sheets[0], rules }) : [];
  for (const family of families) {
    const isOwn = (rule: FontFaceRule) => isSameName(rule.family, family);
    const faces = rules.filter(isOwn).map(({ descriptors: { weight = 400, style = 'normal' } }) => {
      const [min, max = min] = `${weight}`.split(' ').map(Number);
      return { style, weight: Math.min(Math.max(400, min), max) };
    });
    const [{ style, weight }] = nearestFaces(faces, { style: 'normal', weight: 400 });
    const paths = sheets.filter((sheet) => sheet.rules.some(isOwn)).map(({ name }) => name);
    declareFamily(paths, { family, style, weight: namedWeight(weight) });
  }
}
