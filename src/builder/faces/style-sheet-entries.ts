/** From style sheets to the font files of one family. */
import { binaryToBytes, decodeBase64 } from '../../font/asset-file.js';
import { messageOf } from '../message-of.js';
import { type FaceEntry, isSameName } from './declared-faces.js';
import { chooseFamily } from './face-names.js';
import type { FontFaceRule } from './font-face-rule.js';
import { readStyleSheet } from './style-sheet.js';

/** Access to style sheets and their fonts: on disk, or from a page. */
export interface StyleSheetFiles {
  /** Rejects with the path and the cause. */
  readFile(path: string): Promise<Uint8Array>;
  /** The file that a path in a style sheet leads to, if there is one. */
  locate(path: string, styleSheet: string): string | undefined;
  /** Makes a file of a font that a style sheet holds in a `data:` address, and returns its path. */
  keep(name: string, bytes: Uint8Array): string;
}

interface PlacedRule extends FontFaceRule {
  styleSheet: string;
  isEncodingGuessed: boolean;
}

export interface StyleSheets {
  /** For messages. */
  name: string;
  rules: PlacedRule[];
  /** Why a style sheet that one of these imports was not read. */
  unreadImports: string[];
}

const isRemote = (url: string) => /^(https?:|ftp:)?\/\//i.test(url);
const isData = (url: string) => /^data:/i.test(url);

export const remoteAdvice = (url: string) =>
  `${url} is remote, and a build fetches nothing. Download the font, or install its package (such as @fontsource/inter), and name that`;

/** An address without its query and fragment, and with its `%20` read. As in a browser, a backslash is a slash. */
export function pathInUrl(url: string): string {
  const path = url.replace(/[?#].*/s, '').replaceAll('\\', '/');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The rules of some style sheets and of all that they import, in the order of the cascade. */
export async function readStyleSheets(
  paths: string[],
  name: string,
  files: StyleSheetFiles,
): Promise<StyleSheets> {
  const styleSheets: StyleSheets = { name, rules: [], unreadImports: [] };
  const visited = new Set<string>();

  async function add(styleSheet: string): Promise<void> {
    if (visited.has(styleSheet)) return;
    visited.add(styleSheet);
    const { rules, imports, isEncodingGuessed } = await files.readFile(styleSheet).then((bytes) => {
      try {
        return readStyleSheet(bytes);
      } catch (cause) {
        throw new Error(`Cannot read the style sheet ${styleSheet}: ${messageOf(cause)}`, { cause });
      }
    });
    for (const url of imports) {
      const imported = isRemote(url) || isData(url) ? undefined : files.locate(pathInUrl(url), styleSheet);
      if (imported) await add(imported);
      else
        styleSheets.unreadImports.push(
          isRemote(url) ? remoteAdvice(url) : `${url.slice(0, 200)} is not there`,
        );
    }
    for (const rule of rules) styleSheets.rules.push({ ...rule, styleSheet, isEncodingGuessed });
  }

  for (const path of paths) await add(path);
  return styleSheets;
}

/** The families that have a file. A rule of `local()` alone only tunes an installed fallback. */
export function familiesInStyleSheets({ name, rules, unreadImports }: StyleSheets): string[] {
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
function sourceOf(rule: PlacedRule, files: StyleSheetFiles): Pick<FaceEntry, 'file' | 'face' | 'nextFile'> {
  const { urls, styleSheet, line } = rule;
  const [first, next] = urls.flatMap((url) => {
    const file = isRemote(url) ? undefined : isData(url) ? url : files.locate(pathInUrl(url), styleSheet);
    return file ? [{ url, file }] : [];
  });
  if (first && isData(first.url))
    return { file: files.keep(styleSheet.replace(/^.*[\\/]/, ''), bytesInUrl(first.url)) };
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
  const advice = isGarbled
    ? '. The style sheet is not UTF-8, and was read as Windows-1252: save it as UTF-8'
    : '';
  throw new Error(`there is no file ${pathInUrl(urls[0])}${advice}`);
}

/** The files of the family of that name, or of the only one. Later rules come first, since in CSS they win. */
export function entriesInStyleSheets(
  styleSheets: StyleSheets,
  family: string,
  files: StyleSheetFiles,
): FaceEntry[] {
  const families = familiesInStyleSheets(styleSheets);
  const remote = styleSheets.unreadImports.find((cause) => isRemote(cause));
  if (remote && !families.some((each) => isSameName(each, family))) {
    throw new Error(
      `${styleSheets.name} has no family ${JSON.stringify(family)} of its own. Its import ${remote}.`,
    );
  }
  const chosen = chooseFamily(families, family, styleSheets.name);
  const rules = styleSheets.rules.filter((rule) => isSameName(rule.family, chosen)).reverse();
  // Where one rule gives a weight, a rule without one means 400. Where none does, the files' own weights count.
  const defaults = {
    weight: rules.some(({ descriptors }) => descriptors.weight) ? 400 : undefined,
    style: rules.some(({ descriptors }) => descriptors.style) ? ('normal' as const) : undefined,
  };
  return rules.map((rule) => {
    const place = `${rule.styleSheet}, line ${rule.line}`;
    const notices = rule.ignored.map((what) => `${rule.styleSheet}: ${what}.`);
    try {
      return { ...defaults, ...rule.descriptors, ...sourceOf(rule, files), notices };
    } catch (cause) {
      // As in a browser, a broken rule is an error only once it is used.
      return {
        ...defaults,
        ...rule.descriptors,
        file: rule.styleSheet,
        fault: `${place}: ${messageOf(cause)}.`,
      };
    }
  });
}
