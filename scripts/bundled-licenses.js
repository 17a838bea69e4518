import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The folders of the packages that the source maps in `folder` have code from. */
function bundledPackages(folder) {
  const sources = readdirSync(folder)
    .filter((name) => name.endsWith('.map'))
    .flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).sources);
  const packages = sources.flatMap((source) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(source)?.[0] ?? []);
  return [...new Set(packages.map((path) => resolve(folder, path)))].sort();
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
    bundledPackages(folder)
      .map(noticeOf)
      .join(`\n${'-'.repeat(79)}\n\n`),
  );
