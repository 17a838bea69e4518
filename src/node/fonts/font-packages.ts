/** Fonts that are installed as packages. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { STYLE_SHEET_NAME } from '../../builder/faces/font-file.js';

const PACKAGE_PATH = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;
/** The axes in a variable Fontsource package's `standard.css`. */
const STANDARD_AXES = ['wdth', 'slnt', 'opsz'];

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

export const isFontsource = (folder: string) =>
  /^@fontsource(-variable)?\//.test(`${packageJsonIn(folder).name}`);

/** The sheet that a package's manifest names, or else those in its top folder. */
export function sheetsOfPackage(folder: string): string[] {
  const { style, main } = packageJsonIn(folder);
  const named = [style, main].find((name) => STYLE_SHEET_NAME.test(`${name}`));
  const names = named ? [`${named}`] : readdirSync(folder).filter((name) => STYLE_SHEET_NAME.test(name));
  return names.sort().map((name) => join(folder, name));
}

/**
 * Fontsource's own entry has one weight and style. A static package has a sheet for each. A variable one has a
 * sheet for each choice of axes, and the smallest that has `axes` is used.
 */
export function sheetsOfFontsource(folder: string, axes: string[]): string[] {
  const names = readdirSync(folder).sort();
  const has = (name: string) => names.includes(`${name}.css`);
  const isItalic = (name: string) => name.endsWith('-italic.css');

  let chosen = names.filter((name) => /^\d+(-italic)?\.css$/.test(name));
  if (!chosen.length) {
    const needed = [...new Set(axes.map((tag) => tag.toLowerCase()))].filter(
      (tag) => tag !== 'wght' && has(tag) && !(tag === 'slnt' && names.some(isItalic)),
    );
    const single = needed.length > 1 ? [] : [needed[0] ?? 'wght'];
    const standard = needed.every((tag) => STANDARD_AXES.includes(tag)) ? ['standard'] : [];
    const choice =
      [...single, ...standard, 'full'].find((name) => has(name) || has(`${name}-italic`)) ?? 'index';
    chosen = names.filter((name) => name === `${choice}.css` || name === `${choice}-italic.css`);
  }
  return chosen.map((name) => join(folder, name));
}
