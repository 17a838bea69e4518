import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundledFiles } from './bundlers.js';

function bundledPackages() {
  const folders = [...bundledFiles].flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return [...new Set(folders.map((path) => resolve(path.replace(/^[\w-]{2,}:/, ''))))].sort();
}

function noticeOf(packageFolder) {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(packageFolder, 'package.json'), 'utf8'),
  );
  const file = readdirSync(packageFolder).find((each) => /^licen[cs]e/i.test(each));
  const text = file
    ? readFileSync(join(packageFolder, file), 'utf8')
    : `${license} licence, by ${author?.name ?? author}`;
  return `${name} ${version}\n\n${text.trim()}\n`;
}

/** Their licences ask that these notices travel with the code. */
export const writeBundledLicenses = (folder) =>
  writeFileSync(
    join(folder, 'THIRD-PARTY-LICENSES.txt'),
    bundledPackages()
      .map(noticeOf)
      .join(`\n${'-'.repeat(79)}\n\n`),
  );
