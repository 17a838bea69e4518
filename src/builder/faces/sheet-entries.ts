/** From style sheets to the font files of one family. */
import { binaryToBytes, decodeBase64 } from '../../font/asset-file.js';
import { messageOf } from '../message-of.js';
import { type FaceEntry, isSameName } from './declared-faces.js';
import { chooseFamily } from './face-names.js';
import type { FontFaceRule } from './font-face-rule.js';
import { readStyleSheet } from './style-sheet.js';

/** Where sheets and their fonts lie: on disk, or behind a page's address. */
export interface SheetHost {
  /** Rejects with the path and the cause. */
  readFile(path: string): Promise<Uint8Array>;
  /** The file that a path in a sheet leads to, if there is one. */
  locate(path: string, sheet: string): string | undefined;
  /** Makes a file of a font that a sheet holds in a `data:` address, and returns its path. */
  keep(name: string, bytes: Uint8Array): string;
}

interface PlacedRule extends FontFaceRule {
  sheet: string;
  isEncodingGuessed: boolean;
}

export interface Sheets {
  /** For messages. */
  name: string;
  rules: PlacedRule[];
  /** Why a sheet that one of these imports was not read. */
  unreadImports: string[];
}

const isRemote = (url: string) => /^(https?:|ftp:)?\/\//i.test(url);
const isData = (url: string) => /^data:/i.test(url);

export const remoteAdvice = (url: string) =>
  `${url} is remote, and a build fetches nothing. Download the font, or install its package (such as @fontsource/inter), and name that`;

/** An address without its query and fragment, and with its `%20` read. */
export function pathInUrl(url: string): string {
  const path = url.replace(/[?#].*/s, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The rules of some sheets and of all that they import, in the order of the cascade. */
export async function readSheets(paths: string[], name: string, host: SheetHost): Promise<Sheets> {
  const sheets: Sheets = { name, rules: [], unreadImports: [] };
  const visited = new Set<string>();

  async function add(sheet: string): Promise<void> {
    if (visited.has(sheet)) return;
    visited.add(sheet);
    const { rules, imports, isEncodingGuessed } = await host.readFile(sheet).then((bytes) => {
      try {
        return readStyleSheet(bytes);
      } catch (cause) {
        throw new Error(`Cannot read the style sheet ${sheet}: ${messageOf(cause)}`, { cause });
      }
    });
    for (const url of imports) {
      const imported = isRemote(url) || isData(url) ? undefined : host.locate(pathInUrl(url), sheet);
      if (imported) await add(imported);
      else sheets.unreadImports.push(isRemote(url) ? remoteAdvice(url) : `${url.slice(0, 200)} is not there`);
    }
    for (const rule of rules) sheets.rules.push({ ...rule, sheet, isEncodingGuessed });
  }

  for (const path of paths) await add(path);
  return sheets;
}

/** The families that have a file. A rule of `local()` alone only tunes an installed fallback. */
export function familiesInSheets({ name, rules, unreadImports }: Sheets): string[] {
  const all = rules.filter(({ family, urls }) => family && urls.length).map(({ family }) => family);
  const families = all.filter((family, i) => all.findIndex((other) => isSameName(other, family)) === i);
  if (families.length) return families;
  const [faulty] = rules.flatMap(({ ignored }) => ignored);
  const cause = unreadImports.length ? `. Its import ${unreadImports[0]}` : faulty ? `: ${faulty}` : '';
  throw new Error(`${name} has no @font-face rule with a family and a TTF, OTF, WOFF or WOFF2 file${cause}.`);
}

function bytesInUrl(url: string): Uint8Array {
  const [, header = '', data = ''] = /^([^,]*),(.*)$/s.exec(url) ?? [];
  const binary = data.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return binaryToBytes(/;\s*base64\s*$/i.test(header) ? decodeBase64(binary) : binary);
}

/** The first source that is there, as in a browser. */
function sourceOf(rule: PlacedRule, host: SheetHost): Pick<FaceEntry, 'file' | 'face' | 'nextFile'> {
  const { urls, sheet, line } = rule;
  const [first, next] = urls.flatMap((url) => {
    const file = isRemote(url) ? undefined : isData(url) ? url : host.locate(pathInUrl(url), sheet);
    return file ? [{ url, file }] : [];
  });
  if (first && isData(first.url))
    return { file: host.keep(sheet.replace(/^.*[\\/]/, ''), bytesInUrl(first.url)) };
  if (first) {
    // In a collection, the fragment is a face's PostScript name.
    const face = /\.[ot]tc(?:\?[^#]*)?#(.+)/i.exec(first.url)?.[1];
    return { file: first.file, face, nextFile: next && !isData(next.url) ? next.file : undefined };
  }
  const remote = urls.find(isRemote);
  if (remote) throw new Error(remoteAdvice(remote));
  if (!urls.length)
    throw new Error(rule.ignored[0] ?? `the rule on line ${line} names no TTF, OTF, WOFF or WOFF2 file`);
  const isGarbled = rule.isEncodingGuessed && /[^ -~]/.test(urls[0]);
  const advice = isGarbled ? '. The sheet is not UTF-8, and was read as Windows-1252: save it as UTF-8' : '';
  throw new Error(`there is no file ${pathInUrl(urls[0])}${advice}`);
}

/** The files of the family of that name, or of the only one. Later rules come first, since in CSS they win. */
export function entriesInSheets(sheets: Sheets, family: string, host: SheetHost): FaceEntry[] {
  const families = familiesInSheets(sheets);
  const remote = sheets.unreadImports.find((cause) => isRemote(cause));
  if (remote && !families.some((each) => isSameName(each, family))) {
    throw new Error(
      `${sheets.name} has no family ${JSON.stringify(family)} of its own. Its import ${remote}.`,
    );
  }
  const chosen = chooseFamily(families, family, sheets.name);
  const rules = sheets.rules.filter((rule) => isSameName(rule.family, chosen)).reverse();
  // Beside a rule that says bold, one that says nothing is normal. Where none says, the files know best.
  const defaults = {
    weight: rules.some(({ descriptors }) => descriptors.weight) ? 400 : undefined,
    style: rules.some(({ descriptors }) => descriptors.style) ? ('normal' as const) : undefined,
  };
  return rules.map((rule) => {
    const place = `${rule.sheet}, line ${rule.line}`;
    const notices = rule.ignored.map((what) => `${rule.sheet}: ${what}.`);
    try {
      return { ...defaults, ...rule.descriptors, ...sourceOf(rule, host), notices };
    } catch (cause) {
      // As in a browser, a rule that is not used costs nothing.
      return { ...defaults, ...rule.descriptors, file: rule.sheet, fault: `${place}: ${messageOf(cause)}.` };
    }
  });
}
