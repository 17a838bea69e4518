// The ways to bundle a file of src/entries/ into dist/. Paths are from the package's root.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';

const { version, dependencies, optionalDependencies, peerDependencies } = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
);

// Most libraries are dev dependencies, and so are bundled. That way a page can import any entry with no import map,
// and no update of a dependency can change where lines break, or the bytes of a build.
const INSTALLED_BESIDE = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });

/** msdfgen.js and harfbuzz-bytes.js hold WebAssembly, which is large. A build step writes each once, and every bundle imports that copy. */
const oneCopyOfWasm = {
  name: 'one-copy-of-wasm',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/(msdfgen|harfbuzz-bytes)\.js$/ }, ({ path }) => ({
      path: `./${basename(path)}`,
      external: true,
    })),
};

/** Base64 hides a file's repeats from gzip, so WebAssembly is deflated first. That is a quarter less to download. */
const deflatedWasm = {
  name: 'deflated-wasm',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.wasm$/ }, ({ path }) => ({
      resolveDir: process.cwd(),
      contents: `
        import { inflateSync } from 'fflate/browser';
        import { binaryToBytes } from './src/font/asset-file.ts';
        export default inflateSync(binaryToBytes(atob('${deflateRawSync(readFileSync(path), { level: 9 }).toString('base64')}')));`,
    })),
};

/** qoijs is CommonJS, and a `module.exports` in a classic script makes publint take all of it for CommonJS. */
const qoiAsModule = {
  name: 'qoi-as-module',
  setup: ({ onLoad }) =>
    onLoad({ filter: /qoijs[\\/]src[\\/]encode\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace('module.exports =', 'export default'),
    })),
};

/**
 * fflate builds its tables as it loads, which would be a third of the drop-in's start, though few pages encode a PNG.
 * esbuild runs a module that is required only at the first `require`.
 */
const lazyZlib = {
  name: 'lazy-zlib',
  setup({ onResolve, onLoad }) {
    const sources = {
      fflate: `export const zlibSync = (bytes, options) => require('zlib-alone').zlibSync(bytes, options);`,
      'zlib-alone': `export { zlibSync } from 'fflate';`,
    };
    onResolve({ filter: /^(fflate|zlib-alone)$/ }, ({ path, importer }) => {
      const isLazy = path === 'zlib-alone' || /built-in[\\/]canvas\.ts$/.test(importer);
      return isLazy ? { path, namespace: 'lazy' } : undefined;
    });
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: sources[path],
      resolveDir: process.cwd(),
    }));
  },
};

/** Newer syntax is lowered. test/package/old-browsers.test.js looks for newer calls. */
const OLDEST_BROWSERS = {
  target: ['safari14', 'chrome91', 'firefox79'],
  // Safari 14.0 has destructuring, with a bug in one rare form. For that bug, esbuild would refuse all of it.
  supported: { destructuring: true },
};

/** The path of every file that has gone into a bundle so far. */
export const bundledFiles = new Set();

/** Bundles entries by name. `options` are esbuild's. */
export async function bundle(names, options) {
  const result = await build({
    entryPoints: names.map((name) => `src/entries/${name}.ts`),
    outdir: 'dist',
    bundle: true,
    ...OLDEST_BROWSERS,
    logLevel: 'warning',
    ...options,
    metafile: true,
    plugins: [...(options.plugins ?? []), oneCopyOfWasm, deflatedWasm, qoiAsModule],
    define: { BITMAPTEXT_VERSION: JSON.stringify(version), ...options.define },
  });
  for (const { inputs } of Object.values(result.metafile.outputs)) {
    for (const path of Object.keys(inputs)) bundledFiles.add(path);
  }
  return result;
}

/** ES modules that share chunks. They import `.wasm` files, and the package's dependencies. */
export const bundleModules = (names) =>
  bundle(names, {
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    splitting: true,
    // A build step writes portable-brotli.js, which the script for pages loads too.
    external: [...INSTALLED_BESIDE, 'node:*', '*.wasm', './portable-brotli.js'],
    // Only the command line awaits at its top level.
    supported: { ...OLDEST_BROWSERS.supported, 'top-level-await': true },
  });

/** A classic script, which holds all its libraries. */
export const bundleScript = (name, options) =>
  bundle([name], { format: 'iife', external: ['node:*'], plugins: [lazyZlib], ...options });

/** `NAME.js` and `NAME.min.js`. */
export const bundleScriptPair = (name, options) =>
  Promise.all([
    bundleScript(name, options),
    bundleScript(name, { ...options, minify: true, entryNames: '[name].min' }),
  ]);
