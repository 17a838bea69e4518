// dist/THIRD-PARTY-LICENSES.txt. The licences of what is bundled ask that their notices travel with it.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { bundledFiles } from './bundlers.js';

/** Texts that no package brings, in scripts/licenses/. */
const OTHER_NOTICES = {
  'HarfBuzz, inside the WebAssembly of harfbuzzjs': 'harfbuzz.txt',
  'The Unicode Character Database, from which the character tables are made': 'unicode.txt',
  'The Apache License, for the code above that names it': 'apache-2.0.txt',
};

const keptText = (name) => join('scripts/licenses', name);

const notice = (title, path) => `${title}\n\n${readFileSync(path, 'utf8').trim()}\n`;

function bundledPackages() {
  const folders = [...bundledFiles].flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  // esbuild may put a namespace, such as `file:`, before a path.
  return [...new Set(folders.map((path) => resolve(path.replace(/^[\w-]{2,}:/, ''))))];
}

function noticeOf(packageFolder) {
  const { name, version } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  const own = readdirSync(packageFolder).find((each) => /^licen[cs]e/i.test(each));
  const path = own ? join(packageFolder, own) : keptText(`${basename(name)}.txt`);
  if (!existsSync(path))
    throw new Error(`${name} is bundled, and has no licence file. Put its text in ${path}`);
  return notice(`${name} ${version}`, path);
}

export function writeBundledLicenses(folder) {
  const notices = [
    ...bundledPackages().map(noticeOf).sort(),
    ...Object.entries(OTHER_NOTICES).map(([title, name]) => notice(title, keptText(name))),
  ];
  writeFileSync(join(folder, 'THIRD-PARTY-LICENSES.txt'), notices.join(`\n${'-'.repeat(79)}\n\n`));
}
