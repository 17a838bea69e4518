/** What `bitmaptext init` finds in the working directory, and the spec that suits it. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { FontSetSpec } from '../builder/spec/spec-types.js';
import { decodeText } from '../font/text-decoding.js';
import { fileError } from '../node/build/file-errors.js';
import { createFamilyFinder } from '../node/fonts/face-finder.js';
import { kindOf } from '../node/fonts/font-packages.js';
import { findFonts } from '../node/fonts/font-places.js';

export const SPEC_FILE = 'fonts.json';

/** What runs the project's code: Vite, another bundler, a plain page, or Node. */
export type ProjectKind = 'vite' | 'bundler' | 'page' | 'node';

const BUNDLERS =
  /^(webpack|esbuild|rollup|rolldown|parcel|next|react-scripts|@rspack\/core|@rsbuild\/core|@angular\/cli)$/;
const FONT_PACKAGE = /^(@fontsource(-variable)?\/|@expo-google-fonts\/|typeface-)/;
const FONT_FOLDERS = ['', 'src/', 'public/', 'static/', 'assets/', 'src/assets/'].map(
  (parent) => `${parent}fonts/`,
);
const FALLBACK_FAMILY = 'DejaVu Sans';

export const viteConfigFile = () => readdirSync('.').find((name) => /^vite\.config\.[cm]?[jt]s$/.test(name));

function readPackageJson(): { type?: string; dependencies?: object; devDependencies?: object } {
  if (!existsSync('package.json')) return {};
  try {
    return Object(JSON.parse(decodeText(readFileSync('package.json'))));
  } catch (error) {
    throw fileError('read', 'package.json', error);
  }
}

/** The names of the packages that the project depends on. */
export function dependencyNames(): string[] {
  const { dependencies, devDependencies } = readPackageJson();
  return Object.keys({ ...dependencies, ...devDependencies });
}

/** The ending that makes a file an ES module in this project. */
export const moduleExtension = () => (readPackageJson().type === 'module' ? 'js' : 'mjs');

export function kindOfProject(dependencies: string[]): ProjectKind {
  if (viteConfigFile() || dependencies.includes('vite')) return 'vite';
  if (dependencies.some((name) => BUNDLERS.test(name))) return 'bundler';
  return existsSync('index.html') ? 'page' : 'node';
}

/** Each family of the project's font packages and folders, with the first path that has it. */
export async function findProjectFonts(dependencies: string[], onNotice: (text: string) => void) {
  const paths = [
    ...dependencies.filter((name) => FONT_PACKAGE.test(name)),
    ...FONT_FOLDERS.filter((folder) => kindOf(folder) === 'folder'),
  ];
  const fonts = new Map<string, string>();
  for (const path of paths) {
    try {
      const found = await findFonts(path, { baseDirectory: '.' });
      for (const family of typeof found === 'string' ? [] : found.families()) {
        if (!fonts.has(family)) fonts.set(family, path);
      }
    } catch (error) {
      onNotice(`${path} is left out. ${(error as Error).message}`);
    }
  }
  return fonts;
}

interface PlannedSet {
  families: [string];
  weights: number[];
  sizes: 'any' | number[];
}

/** Scalable, in regular and in bold where the family has one. A bitmap font has only its own sizes. */
async function setFor(family: string, path?: string): Promise<PlannedSet> {
  const declared = path ? { [family]: [{ file: path }] } : {};
  const find = createFamilyFinder('.');
  const regular = (await find({ family, declared, style: 'normal', weight: 400 })).candidates;
  const bold = (await find({ family, declared, style: 'normal', weight: 700 })).candidates;
  const hasBold = bold.some(({ weight, axes }) => weight >= 600 || axes.some(({ tag }) => tag === 'wght'));
  const pixelSizes = [...new Set(regular.flatMap((face) => face.pixelSizes))].sort((a, b) => a - b);
  return {
    families: [family],
    weights: hasBold ? [400, 700] : [400],
    sizes: pixelSizes.length ? pixelSizes : 'any',
  };
}

export async function specFor(fonts: Map<string, string>) {
  const sets: PlannedSet[] = [];
  for (const [family, path] of fonts) sets.push(await setFor(family, path));
  return {
    $schema: './node_modules/bitmaptext/dist/spec.schema.json',
    ...(fonts.size > 0 && { fonts: Object.fromEntries(fonts) }),
    fontSets: sets.length ? sets : [await setFor(FALLBACK_FAMILY)],
  } satisfies FontSetSpec;
}
