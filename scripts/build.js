// Writes dist/: the bundles of src/entries/, then whatever each file of build-steps/ adds.
// `--no-types` is for a quick turn: it leaves out the declarations, and steps may leave out other slow work.
import { chmodSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeBundledLicenses } from './bundled-licenses.js';
import { bundle, bundleModules, bundleScriptPair } from './bundlers.js';
import { writeDeclarations } from './declarations.js';
import { writeSpecJsonSchema } from './spec-json-schema.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const quick = process.argv.includes('--no-types');

const written = (name) => existsSync(`src/entries/${name}.ts`);

/** Built together, so that they share chunks, and with them one font store. */
const MODULES = [
  'index',
  'index-node',
  'node',
  'layout',
  'canvas',
  'canvas-node',
  'font-face',
  'font-face-node',
  'font-face-workerd',
  'builder-node',
  'formats',
  'formats-node',
  'vite',
].filter(written);
/** Each is a process by itself. Built apart, it starts from a few files, and not from dozens of shared chunks. */
const PROCESSES = ['cli', 'build-worker', 'studio-worker'];
/** Every build reads a spec with these, and Node loads what we use of them sooner than the packages. */
const BUNDLED_IN_PROCESSES = ['valibot', 'jsonc-parser'];
const SCRIPTS = ['bitmaptext', 'bitmaptext-full', 'bitmaptext-node', 'bitmaptext-canvas'].filter(written);
/** Whole programs for a page, which nobody imports. */
const PROGRAMS = ['browser-baker', 'studio'];

async function runStep(file) {
  const { default: step } = await import(`./build-steps/${file}`);
  await step({ quick });
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
await Promise.all([
  bundleModules(MODULES),
  ...PROCESSES.map((name) =>
    bundleModules([name], { chunkNames: `${name}-[hash]`, bundled: BUNDLED_IN_PROCESSES, target: 'node20' }),
  ),
  // `bitmaptext/builder` for pages holds its libraries, so that it too needs no import map.
  bundle(['builder'], { chunkNames: 'builder-[hash]', format: 'esm', splitting: true }),
  bundle(PROGRAMS, { minify: true, jsx: 'automatic', jsxImportSource: 'preact' }),
  ...SCRIPTS.map((name) => bundleScriptPair(name)),
  writeSpecJsonSchema('dist/spec.schema.json'),
]);
chmodSync('dist/cli.js', 0o755);
if (!quick) writeDeclarations();
await Promise.all(readdirSync('scripts/build-steps').map(runStep));
writeBundledLicenses('dist');
