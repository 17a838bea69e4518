// Bundles src/entries/ into dist/. `--no-types` leaves out the declarations, for a quick turn.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { copyBundledFonts } from './bundled-fonts.js';
import { writeBundledLicenses } from './bundled-licenses.js';
import { writeSpecJsonSchema } from './spec-json-schema.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { version, dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const shared = {
  bundle: true,
  sourcemap: true,
  target: 'es2022',
  logLevel: 'warning',
  define: { BITMAPTEXT_VERSION: JSON.stringify(version) },
};

// The libraries of the runtime and of layout are dev dependencies, and so are bundled: a page can import either
// with no import map, and no install can change the Unicode data behind a line break.
const external = Object.keys({ ...dependencies, ...peerDependencies });

/** Built together, so that they share chunks, and with them one font store. */
const MODULES = ['index', 'index-node', 'node', 'layout', 'builder-node', 'formats', 'formats-node'];
/** Each is a process by itself. Built apart, it starts from a few files, and not from dozens of shared chunks. */
const PROCESSES = ['cli', 'build-worker', 'studio-worker'];
const SCRIPTS = ['bitmaptext', 'bitmaptext-full', 'bitmaptext-node'];

const entry = (name) => `src/entries/${name}.ts`;

/** Every build reads a spec with these, and Node loads what we use of them sooner than the packages. */
const BUNDLED_IN_PROCESSES = ['valibot', 'jsonc-parser'];

const buildModules = (names, chunkNames, bundled = []) =>
  build({
    ...shared,
    entryPoints: names.map(entry),
    outdir: 'dist',
    chunkNames,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    splitting: true,
    external: [...external.filter((name) => !bundled.includes(name)), 'node:*'],
  });

/** bidi-js has a local named `exports`, for which tools would take a classic script for CommonJS. */
const renameExports = {
  name: 'rename-exports',
  setup: ({ onLoad }) =>
    onLoad({ filter: /bidi-js/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/\bexports\b/g, 'library'),
    })),
};

const buildScript = (name, minify) =>
  build({
    ...shared,
    entryPoints: [entry(name)],
    outfile: `dist/${name}${minify ? '.min' : ''}.js`,
    format: 'iife',
    external: ['node:*'],
    plugins: [renameExports],
    minify,
  });

/** `bitmaptext/builder` for pages holds its libraries, so that it too needs no import map. */
const buildPageBuilder = () =>
  build({
    ...shared,
    entryPoints: [entry('builder')],
    outdir: 'dist',
    chunkNames: 'builder-[hash]',
    format: 'esm',
    splitting: true,
  });

/** Whole programs for a page, which nobody imports. */
const PROGRAMS = ['browser-baker', 'studio'];

const buildPrograms = () =>
  build({
    ...shared,
    entryPoints: PROGRAMS.map(entry),
    outdir: 'dist',
    minify: true,
    jsx: 'automatic',
    jsxImportSource: 'preact',
  });

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  buildModules(MODULES),
  ...PROCESSES.map((name) => buildModules([name], `${name}-[hash]`, BUNDLED_IN_PROCESSES)),
  buildPageBuilder(),
  buildPrograms(),
  ...SCRIPTS.map((name) => buildScript(name, false)),
  ...SCRIPTS.map((name) => buildScript(name, true)),
]);
copyBundledFonts('dist/fonts');
writeBundledLicenses('dist');
await writeSpecJsonSchema('dist/spec.schema.json');
chmodSync('dist/cli.js', 0o755);
if (!process.argv.includes('--no-types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
}
