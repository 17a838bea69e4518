import { bundle } from '../bundlers.js';

/** msdfgen with its WebAssembly inside, so that the one file loads in Node, in a page and through a bundler. */
export default () =>
  bundle([], {
    entryPoints: ['src/formats/distance-fields/msdfgen.ts'],
    format: 'esm',
    minify: true,
    // The package exports only a wrapper for a page's worker, and not the module that it wraps.
    alias: { 'msdfgen-module': './node_modules/@zappar/msdf-generator/dist/msdfgen_wasm.js' },
    // Or an app's bundler would look for a .wasm file beside this one.
    define: { 'import.meta.url': '""' },
  });
