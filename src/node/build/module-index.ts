/** The `index.mjs` of an asset folder, by which a bundler finds each font's module. */
import { createHash } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { asciiJson } from '../../font/asset-file.js';
import { FontProperties } from '../../font/font-properties.js';
import type { ManifestFont } from '../../font/manifest.js';
import { writeFiles } from './atomic-files.js';
import { moduleFileName } from './extras.js';
import { readIfThere } from './folder-manifest.js';

const HEADER =
  '// Written by `bitmaptext build --module`. Import it once, and `BitmapText.loadFont` finds these fonts.';
const INDEX_NAMES = ['index.mjs', 'index.d.mts'];
const COPY_NAME = /^index-[\da-f]{16}\.mjs$/;
/** To Node and browsers an import is a URL, and to bundlers a path. These characters cannot be written so that both read them alike. */
const UNFIT_FOR_IMPORT = /[%#!]/;

export const shortDigestOf = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** The index's code, given what to import for each font's id. */
export function indexCode(imports: [id: string, specifier: string][]): string {
  const lines = imports.map(
    ([id, specifier]) => `  ${asciiJson(id)}: () => import(${asciiJson(specifier)}),\n`,
  );
  return `${HEADER}\nimport { BitmapText } from 'bitmaptext';\n\nBitmapText.registerFontImports({\n${lines.join('')}});\n`;
}

/** The index and its types, for the fonts that have a module. A module whose name cannot be imported gets a copy. */
export function indexFiles(
  fonts: ManifestFont[],
  read: (name: string) => Uint8Array | undefined,
): Record<string, Uint8Array> {
  const files: Record<string, Uint8Array> = {};
  const ids = fonts.filter(({ id, files }) => files.includes(moduleFileName(id))).map(({ id }) => id);
  if (!ids.length) return files;

  const imports = ids.map((id): [string, string] => {
    const name = moduleFileName(id);
    const bytes = UNFIT_FOR_IMPORT.test(name) && read(name);
    if (!bytes) return [id, `./${name}`];
    const copy = `index-${shortDigestOf(id)}.mjs`;
    files[copy] = bytes;
    return [id, `./${copy}`];
  });
  const families = new Set(ids.map((id) => asciiJson(FontProperties.fromIDString(id).fontFamily)));
  files['index.mjs'] = Buffer.from(indexCode(imports));
  files['index.d.mts'] = Buffer.from(`${HEADER}\nexport type FontFamily = ${[...families].join(' | ')};\n`);
  return files;
}

/** What must be written and removed for a folder's index to list `fonts`. */
export function indexChanges(directory: string, fonts: ManifestFont[]) {
  const read = (name: string) => readIfThere(join(directory, name));
  // Git may check a file out with CR LF.
  const textOf = (bytes?: Uint8Array) => bytes && Buffer.from(bytes).toString().replaceAll('\r\n', '\n');
  const isOurs = (name: string) =>
    COPY_NAME.test(name) || (INDEX_NAMES.includes(name) && !!textOf(read(name))?.startsWith(HEADER));

  const wanted = indexFiles(fonts, read);
  const present = readdirSync(directory);
  const foreign = present.filter((name) => Object.hasOwn(wanted, name) && !isOurs(name));
  const toWrite = Object.entries(wanted).filter(
    ([name, bytes]) => !foreign.length && textOf(read(name)) !== textOf(bytes),
  );
  const toRemove = present.filter((name) => !Object.hasOwn(wanted, name) && isOurs(name));
  return { toWrite: Object.fromEntries(toWrite), toRemove, foreign };
}

/** An `index.mjs` that the user wrote is left as it is. */
export function updateIndex(directory: string, fonts: ManifestFont[]): void {
  const { toWrite, toRemove } = indexChanges(directory, fonts);
  writeFiles(directory, toWrite);
  for (const name of toRemove) rmSync(join(directory, name), { force: true });
}
