/** Fonts that are installed as packages. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { STYLE_SHEET_NAME } from '../../builder/faces/font-file.js';
import { FONTSOURCE_PACKAGE, fontsourceStyleSheets } from '../../builder/faces/font-groups.js';

const PACKAGE_PATH = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

export function kindOf(path: string): 'folder' | 'file' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** A folder and those above it. */
export const foldersAround = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersAround(dirname(folder))];

/** `@fontsource/inter` for `@fontsource/inter/400.css`. */
export const packageNameIn = (path: string) => PACKAGE_PATH.exec(path)?.[0];

/** Where Node would look for a package, the nearest first. */
export const packagePlaces = (name: string, from: string) =>
  foldersAround(from).map((folder) => join(folder, 'node_modules', name));

function packageJsonIn(folder: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')));
  } catch {
    return {};
  }
}

export const isFontsource = (folder: string) => FONTSOURCE_PACKAGE.test(`${packageJsonIn(folder).name}`);

/** The style sheet that a package's manifest names, or else those in its top folder. */
export function styleSheetsOfPackage(folder: string): string[] {
  const { style, main } = packageJsonIn(folder);
  const named = [style, main].find((name) => STYLE_SHEET_NAME.test(`${name}`));
  const names = named ? [`${named}`] : readdirSync(folder).filter((name) => STYLE_SHEET_NAME.test(name));
  return names.sort().map((name) => join(folder, name));
}

export const styleSheetsOfFontsource = (folder: string, axes: string[]) =>
  fontsourceStyleSheets(readdirSync(folder), axes).map((name) => join(folder, name));
