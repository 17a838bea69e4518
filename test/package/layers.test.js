import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/server.js';

const RUNTIME = ['font', 'raster', 'text', 'paint', 'runtime'];
const CORE = [...RUNTIME, 'layout', 'canvas', 'shaping', 'font-face', 'builder', 'formats'];
const MAY_IMPORT = {
  font: [],
  raster: ['font'],
  text: ['font'],
  paint: ['font', 'raster', 'text'],
  runtime: RUNTIME,
  layout: RUNTIME,
  canvas: RUNTIME,
  'font-face': [...RUNTIME, 'shaping', 'builder'],
  shaping: ['font', 'raster'],
  builder: ['font', 'raster', 'text', 'paint', 'shaping'],
  formats: ['font', 'raster', 'paint'],
  node: [...CORE, 'browser'],
  browser: CORE,
};

/** Single files that a folder may import across the layers. */
const EXCEPTIONS = {
  // Pictures in a spec and in colour fonts.
  builder: ['formats/images/png-reader'],
  'font-face': ['formats/images/png-reader'],
  // msdfgen takes only font files, so each outline is wrapped as one.
  formats: ['builder/faces/sfnt-writer'],
};

/** Each source file's imports, those of types too. All are paths from `src/`, without their endings. */
const importsOf = new Map(
  readdirSync(join(ROOT, 'src'), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => {
      const name = file.replaceAll('\\', '/').replace(/\.tsx?$/, '');
      const found = readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(
        /(?:from |import\(?\s*)'(\.[^']+)\.js'/g,
      );
      const paths = Array.from(found, ([, path]) => posix.join(name, '..', path));
      return [name, paths.filter((path) => !path.startsWith('../node_modules/'))];
    }),
);

const folderOf = (file) => file.split('/')[0];

test.each(Object.entries(MAY_IMPORT))('src/%s imports only from %j', (folder, allowed) => {
  const files = [...importsOf.keys()].filter((file) => folderOf(file) === folder);
  expect(files.length).toBeGreaterThan(0);
  const isAllowed = (imported) =>
    [folder, ...allowed].includes(folderOf(imported)) || EXCEPTIONS[folder]?.includes(imported);
  const across = files.flatMap((file) =>
    importsOf.get(file).flatMap((imported) => (isAllowed(imported) ? [] : `${file} imports ${imported}`)),
  );
  expect(across).toEqual([]);
});

test('no file imports itself through others', () => {
  const cycles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const imported of importsOf.get(file) ?? []) visit(imported, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of importsOf.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});
