// The promise that a program written against one release works in the next. surface.json may gain names, never lose one.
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
const membersOf = (...objects) =>
  listed(objects.flatMap(Object.getOwnPropertyNames).filter((name) => !BUILT_IN.includes(name)));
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

test('the exports, members, commands and flags are those of surface.json', async () => {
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
  ]) {
    surface[`${entry}.js`] = await exportsOf(`${entry}.js`);
  }
  for (const bundle of ['bitmaptext', 'bitmaptext-full', 'bitmaptext-node']) {
    surface[`${bundle}.js`] = globalsOf(`${bundle}.js`);
    expect(globalsOf(`${bundle}.min.js`)).toBe(surface[`${bundle}.js`]);
  }
  surface.BitmapText = membersOf(BitmapText);
  for (const [name, each] of Object.entries({ FontProperties, TextProperties, FontSetGenerator, Canvas }))
    surface[name] = membersOf(each, each.prototype);
  surface.context = membersOf(Object.getPrototypeOf(new Canvas().getContext('2d')));
  const layout = layoutText('L', registerTiny());
  surface.layout = membersOf(layout, Object.getPrototypeOf(layout));
  for (const [, command] of helpOf().matchAll(/^ {2}(?!help)([a-z]+) /gm)) {
    surface[`bitmaptext ${command}`] = listed(helpOf(command).match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm));
  }
  expect(surface).toEqual(JSON.parse(readFileSync(join(import.meta.dirname, 'surface.json'), 'utf8')));
});
