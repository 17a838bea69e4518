/** A user's app that depends on this package, its tools, and what its page shows. */
import { execFile, spawn } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { buildFonts } from '../../dist/builder-node.js';
import * as layout from '../../dist/layout.js';
import * as runtime from '../../dist/node.js';
import { createProject } from './project.js';
import { ROOT } from './server.js';

/** Rejects with the program's output. */
export const run = (...args) =>
  promisify(execFile)(...args).catch((error) => Promise.reject(new Error(error.stdout + error.stderr)));

export const bin = (name) => join(ROOT, 'node_modules/.bin', name);

/** A project that has the package installed, as a link, and `others` of our own dependencies. */
export function createApp(files, others = []) {
  const project = createProject({ 'package.json': { type: 'module' }, ...files });
  for (const name of ['bitmaptext', ...others]) {
    const link = project.path('node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(name === 'bitmaptext' ? ROOT : join(ROOT, 'node_modules', name), link);
  }
  return project;
}

/** Bundles into the project's `out/`, and expects neither an error nor a warning. */
export async function runWebpack({ path }, { output, ...config }) {
  const { default: webpack } = await import('webpack');
  const stats = await promisify(webpack)({
    mode: 'production',
    optimization: { minimize: false },
    performance: false,
    context: path(),
    output: { path: path('out'), ...output },
    ...config,
  });
  const { errors, warnings } = stats.toJson();
  expect([...errors, ...warnings].map(({ message }) => message)).toEqual([]);
}

/** Runs one of Vite's servers until the test ends, and resolves to its address. */
export function startServer(project, ...args) {
  const child = spawn(process.execPath, [...args, '--host', '127.0.0.1', '--port', '0'], {
    cwd: project.path(),
  });
  onTestFinished(() => child.kill());
  let output = '';
  return new Promise((resolve, reject) => {
    function listen(chunk) {
      output += chunk;
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(output)) ?? [];
      if (url) resolve(url);
    }
    child.stdout.on('data', listen);
    child.stderr.on('data', listen);
    child.on('exit', () => reject(new Error(output)));
  });
}

/** The alpha of each pixel of a page's canvas, once something is drawn on it. */
export async function alphaOnPage(page) {
  const drawn = await page.waitForFunction(
    () => {
      const canvas = document.querySelector('canvas');
      const image = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const alpha = image?.data.filter((_, i) => i % 4 === 3);
      return alpha?.some(Boolean) && alpha.join();
    },
    { polling: 100, timeout: 120_000 },
  );
  return (await drawn.jsonValue()).split(',').map(Number);
}

/** The same for the built-in canvas, with all the fonts of a project's `fonts.json`. `draw` gets the package's names. */
export async function alphaDrawnBy(project, width, height, draw) {
  const { BitmapText, Canvas } = runtime;
  const fontDirectory = createProject().path();
  await buildFonts(project.path('fonts.json'), { outDirectory: fontDirectory });
  BitmapText.unloadAllFonts();
  BitmapText.configure({ fontDirectory });
  await BitmapText.loadFonts(await BitmapText.loadManifest());
  const ctx = new Canvas(width, height).getContext('2d');
  draw(ctx, { ...runtime, ...layout });
  const alpha = [...ctx.getImageData(0, 0, width, height).data.filter((_, i) => i % 4 === 3)];
  expect(alpha.filter(Boolean).length).toBeGreaterThan(50);
  return alpha;
}
