// Writes dist/: the bundles of src/entries/, then whatever each file of build-steps/ adds.
// `--no-types` is quicker: it leaves out the declarations and CommonJS, and steps may leave out other slow work.
import { chmodSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeBundledLicenses } from './bundled-licenses.js';
import { bundle, bundleModules, bundleScriptPair } from './bundlers.js';
import { writeCommonJs } from './commonjs.js';
import { writeDeclarations } from './declarations.js';
import { writeSpecJsonSchema } from './spec-json-schema.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const quick = process.argv.includes('--no-types');

/** Built together, so that they share chunks: the entries have one font store, and the package one copy of the code. */
const MODULES = [
  ...['index', 'index-node', 'node', 'layout', 'canvas', 'vite'],
  ...['font-face', 'font-face-node', 'font-face-workerd'],
  ...['builder', 'builder-node', 'formats', 'formats-node'],
  ...['cli', 'build-worker', 'studio-worker'],
];
const SCRIPTS = ['bitmaptext', 'bitmaptext-full', 'bitmaptext-node', 'bitmaptext-canvas'];
/** Whole programs for a page, which nobody imports. */
const PROGRAMS = ['browser-baker', 'studio'];

async function runStep(file) {
  const { default: step } = await import(`./build-steps/${file}`);
  await step({ quick });
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const [{ metafile }] = await Promise.all([
  bundleModules(MODULES),
  bundle(PROGRAMS, { minify: true, jsx: 'automatic', jsxImportSource: 'preact' }),
  ...SCRIPTS.map((name) => bundleScriptPair(name)),
  writeSpecJsonSchema('dist/spec.schema.json'),
]);
chmodSync('dist/cli.js', 0o755);
if (!quick) {
  writeDeclarations();
  await writeCommonJs(metafile);
}
await Promise.all(readdirSync('scripts/build-steps').map(runStep));
writeBundledLicenses('dist');
