// The promise that a program written against one release works in the next. surface.json has the names of 0.1,
// and surface-added.txt those that came later. `vitest -u` writes that file, which may gain names and never lose one.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { layoutText } from '../../dist/layout.js';
import { BitmapText, Canvas, FontProperties, FontSetGenerator, TextProperties } from '../../dist/node.js';
import { ROOT } from '../support/server.js';
import { registerTiny } from '../support/tiny-font.js';

const BUILT_IN = ['constructor', 'length', 'name', 'prototype'];
const listed = (names) => [...new Set(names)].sort().join(' ');
const withInherited = (object) =>
  [Object.prototype, Function.prototype].includes(object)
    ? []
    : [object, ...withInherited(Object.getPrototypeOf(object))];
const membersOf = (...objects) =>
  listed(
    objects
      .flatMap(withInherited)
      .flatMap(Object.getOwnPropertyNames)
      .filter((name) => !BUILT_IN.includes(name)),
  );
const helpOf = (...command) =>
  execFileSync(process.execPath, [join(ROOT, 'dist/cli.js'), ...command, '--help'], { encoding: 'utf8' });

async function exportsOf(file) {
  return listed(Object.keys(await import(join(ROOT, 'dist', file))));
}

function globalsOf(file) {
  const context = Object.create({ TextDecoder, TextEncoder, atob });
  runInNewContext(readFileSync(join(ROOT, 'dist', file), 'utf8'), context);
  return listed(Object.keys(context));
}

async function readSurface() {
  const surface = {
    'package exports': listed(Object.keys((await import('../../package.json')).default.exports)),
  };
  for (const entry of [
    'index',
    'index-node',
    'node',
    'layout',
    'builder',
    'builder-node',
    'formats',
    'formats-node',
    'canvas',
    'font-face',
    'font-face-node',
    'vite',
  ]) {
    surface[`${entry}.js`] = await exportsOf(`${entry}.js`);
  }
  for (const bundle of ['bitmaptext', 'bitmaptext-full', 'bitmaptext-node', 'bitmaptext-canvas']) {
    surface[`${bundle}.js`] = globalsOf(`${bundle}.js`);
    expect(globalsOf(`${bundle}.min.js`)).toBe(surface[`${bundle}.js`]);
  }
  surface.BitmapText = membersOf(BitmapText);
  for (const [name, each] of Object.entries({ FontProperties, TextProperties, FontSetGenerator, Canvas }))
    surface[name] = membersOf(each, each.prototype);
  surface.context = membersOf(Object.getPrototypeOf(new Canvas().getContext('2d')));
  const layout = layoutText('L', registerTiny());
  surface.layout = membersOf(layout);
  for (const [, command] of helpOf().matchAll(/^ {2}(?!help)([a-z]+) /gm)) {
    surface[`bitmaptext ${command}`] = listed(helpOf(command).match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm));
  }
  return surface;
}

const released = JSON.parse(readFileSync(join(import.meta.dirname, 'surface.json'), 'utf8'));
const current = await readSurface();

/** A line for each place, with the names that `surface` has there and `other` lacks. */
const namesOnlyIn = (surface, other) =>
  Object.entries(surface).flatMap(([place, names]) => {
    const own = names.split(' ').filter((name) => !other[place]?.split(' ').includes(name));
    return own.length ? `${place}: ${own.join(' ')}\n` : [];
  });

test('every released export, member, command and flag is still there', () => {
  expect(namesOnlyIn(released, current)).toEqual([]);
});

test('every later one is pinned', async () => {
  await expect(namesOnlyIn(current, released).sort().join('')).toMatchFileSnapshot('surface-added.txt');
});
