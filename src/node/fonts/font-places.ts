/** What a path under a spec's `fonts` stands for on disk: a font file, a style sheet, a package, a folder or a glob. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { MAX_INPUT_BYTES } from '../../builder/build-limits.js';
import { FONT_FILE_NAME, STYLE_SHEET_NAME } from '../../builder/faces/font-file.js';
import {
  type FontGroup,
  groupOfFontFiles,
  groupOfFontsource,
  groupOfStyleSheets,
  withOneFormatEach,
} from '../../builder/faces/font-groups.js';
import type { StyleSheetFiles } from '../../builder/faces/style-sheet-entries.js';
import { readInput } from '../build/read-input.js';
import {
  foldersAround,
  isFontsource,
  kindOf,
  packageNameIn,
  packagePlaces,
  styleSheetsOfFontsource,
  styleSheetsOfPackage,
} from './font-packages.js';
import { readFaces } from './read-font.js';

export interface Search {
  baseDirectory: string;
  /** Axes that are wanted besides the weight. They choose among a variable package's files. */
  axes?: string[];
  /** Told of each path that decides the result, whether it is there or not. For a folder or a glob, `list` searches again. */
  onInput?(path: string, list?: () => string[]): void;
}

const GLOB_SIGNS = /[*?[{]/;
/** Where a site's root is, in a project. */
const SITE_ROOTS = ['', 'public', 'static'];

/** A Mac finds a file whether its accents are composed or not, so a project made there may spell them either way. */
function resolveOnDisk(folder: string, path: string): string {
  const places = [path, path.normalize('NFC'), path.normalize('NFD')].map((each) => resolve(folder, each));
  return places.find(kindOf) ?? places[0];
}

let keptFolder: string | undefined;

/** Other processes bake a font, and they read it from a file. The folder goes when this process ends. */
function keep(name: string, bytes: Uint8Array): string {
  if (!keptFolder) {
    const folder = mkdtempSync(join(tmpdir(), 'bitmaptext-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    keptFolder = folder;
  }
  const path = join(mkdtempSync(join(keptFolder, 'font-')), name);
  writeFileSync(path, bytes);
  return path;
}

function styleSheetFilesOf({ onInput }: Search): StyleSheetFiles {
  return {
    keep,
    readFile(path) {
      onInput?.(path);
      return readInput(path, MAX_INPUT_BYTES);
    },
    locate(path, styleSheet) {
      const folder = dirname(styleSheet);
      // Bundlers read `@fontsource/inter/400.css`, and the same after a `~`, as a package's file.
      const inPackages = packageNameIn(path.replace(/^~/, ''))
        ? packagePlaces(path.replace(/^~/, ''), folder)
        : [];
      const places = path.startsWith('/')
        ? foldersAround(folder).flatMap((above) =>
            SITE_ROOTS.map((root) => resolveOnDisk(above, join('.', root, path))),
          )
        : [resolveOnDisk(folder, path), ...inPackages];
      for (const place of places) {
        onInput?.(place);
        if (kindOf(place) === 'file') return place;
        if (kindOf(place) === 'folder' && isFontsource(place)) return join(place, 'index.css');
      }
      return undefined;
    },
  };
}

const groupOfStyleSheetsOnDisk = (paths: string[], name: string, search: Search) =>
  groupOfStyleSheets(paths, name, styleSheetFilesOf(search));

/** In the order of their names' code units, whatever the file system and the locale. */
async function listFiles(folder: string, pattern: string, { onInput }: Search): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  const options = { cwd: folder, expandDirectories: false, ignore: ['**/node_modules/**/node_modules/**'] };
  const list = () =>
    globSync(pattern, options)
      .filter(
        (path) =>
          FONT_FILE_NAME.test(path) || (STYLE_SHEET_NAME.test(pattern) && STYLE_SHEET_NAME.test(path)),
      )
      .sort()
      .map((path) => resolve(folder, path));
  onInput?.(join(folder, pattern), list);
  return list();
}

async function groupOfFiles(paths: string[], name: string, search: Search): Promise<FontGroup> {
  if (paths.length && STYLE_SHEET_NAME.test(paths[0])) return groupOfStyleSheetsOnDisk(paths, name, search);
  const files = withOneFormatEach(paths);
  for (const file of files) search.onInput?.(file);
  return groupOfFontFiles(files, name, readFaces);
}

async function groupOfPackage(folder: string, name: string, search: Search): Promise<FontGroup> {
  search.onInput?.(join(folder, 'package.json'));
  if (isFontsource(folder)) {
    return groupOfFontsource(
      styleSheetsOfFontsource(folder, search.axes ?? []),
      name,
      styleSheetFilesOf(search),
    );
  }
  const styleSheets = styleSheetsOfPackage(folder);
  if (styleSheets.length) return groupOfStyleSheetsOnDisk(styleSheets, name, search);
  return groupOfFiles(await listFiles(folder, '**', search), name, search);
}

/** A path that is there, from `folder`, or else a glob that matches. Undefined if it is neither. */
async function findIn(folder: string, path: string, name: string, search: Search) {
  const full = resolveOnDisk(folder, path);
  const kind = kindOf(full);
  if (kind === 'folder') {
    if (isFontsource(full)) return groupOfPackage(full, name, search);
    return groupOfFiles(await listFiles(full, '**', search), name, search);
  }
  search.onInput?.(full);
  if (kind === 'file')
    return STYLE_SHEET_NAME.test(path) ? groupOfStyleSheetsOnDisk([full], name, search) : full;
  const matches = GLOB_SIGNS.test(path) ? await listFiles(folder, path, search) : [];
  return matches.length ? groupOfFiles(matches, name, search) : undefined;
}

/** The group of files that a path stands for, or the full path of a single font file, which may not be there. */
export async function findFonts(path: string, search: Search): Promise<FontGroup | string> {
  const baseDirectory = resolve(search.baseDirectory);
  if (/^(https?|ftp):\/\//i.test(path)) {
    throw new Error(`${(await import('../../builder/faces/style-sheet-entries.js')).remoteAdvice(path)}.`);
  }
  const local = await findIn(baseDirectory, path, path, search);
  if (local) return local;

  const packageName = packageNameIn(path) ?? '';
  for (const folder of packageName ? packagePlaces(packageName, baseDirectory) : []) {
    if (kindOf(folder) !== 'folder') {
      search.onInput?.(folder);
      continue;
    }
    const inside = path.slice(packageName.length + 1);
    const found = await (inside
      ? findIn(folder, inside, path, search)
      : groupOfPackage(folder, path, search));
    if (found) return found;
    throw new Error(`The package ${packageName} has no ${inside}.`);
  }

  if (packageName.startsWith('@')) {
    throw new Error(`The package ${packageName} is not installed. Run "npm install ${packageName}".`);
  }
  const full = resolve(baseDirectory, path);
  if (path.includes('*')) throw new Error(`No font file matches ${full}.`);
  if (path.endsWith('/')) throw new Error(`There is no folder ${full}.`);
  return STYLE_SHEET_NAME.test(path) ? groupOfStyleSheetsOnDisk([full], path, search) : full;
}
