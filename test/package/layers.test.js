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

function foldersImportedBy(folder) {
  const files = readdirSync(join(ROOT, 'src', folder), { recursive: true }).filter((file) =>
    file.endsWith('.ts'),
  );
  return files.flatMap((file) => {
    const source = readFileSync(join(ROOT, 'src', folder, file), 'utf8');
    return Array.from(source.matchAll(/(?:from |import\()'(\.[^']+)'/g), ([, path]) => ({
      file,
      imported: posix.join(folder, file.replaceAll('\\', '/'), '..', path).split('/')[0],
    }));
  });
}

test.each(Object.entries(MAY_IMPORT))('src/%s imports only from %j', (folder, allowed) => {
  const imports = foldersImportedBy(folder);
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(({ imported }) => imported !== folder && !allowed.includes(imported))).toEqual([]);
});
