import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/server.js';

const CORE = ['font', 'text', 'paint', 'runtime', 'builder', 'formats'];
const MAY_IMPORT = {
  font: [],
  text: ['font'],
  paint: ['font', 'text'],
  runtime: ['font', 'text', 'paint'],
  builder: ['font', 'text'],
  formats: ['font', 'paint'],
  node: [...CORE, 'browser'],
  browser: CORE,
};

/** The one import across layers: pictures in a spec are read by the importers' PNG reader. */
const PNG_READER = { file: 'bake/pictures.ts', path: '../../formats/images/png-reader.js' };

function foldersImportedBy(folder) {
  const files = readdirSync(join(ROOT, 'src', folder), { recursive: true }).filter((file) =>
    file.endsWith('.ts'),
  );
  return files.flatMap((file) => {
    const source = readFileSync(join(ROOT, 'src', folder, file), 'utf8');
    return Array.from(source.matchAll(/(?:from |import\()'(\.[^']+)'/g), ([, path]) => ({
      file,
      path,
      imported: posix.join(folder, file.replaceAll('\\', '/'), '..', path).split('/')[0],
    }));
  });
}

test.each(Object.entries(MAY_IMPORT))('src/%s imports only from %j', (folder, allowed) => {
  const imports = foldersImportedBy(folder);
  expect(imports.length).toBeGreaterThan(0);
  const across = imports.filter(({ imported }) => imported !== folder && !allowed.includes(imported));
  expect(across.map(({ file, path }) => ({ file: file.replaceAll('\\', '/'), path }))).toEqual(
    folder === 'builder' ? [PNG_READER] : [],
  );
});
