// What `bitmaptext/font-face` needs beside its modules.
import { writeFileSync } from 'node:fs';
import { bundle, bundleScript } from '../bundlers.js';

/** For edge runtimes, which compile only the files that a worker imports. */
async function writeCallbackModule() {
  const options = {
    entryPoints: ['src/shaping/callback-module.ts'],
    format: 'esm',
    sourcemap: false,
    write: false,
  };
  const [{ text }] = (await bundle([], options)).outputFiles;
  const { callbackModuleBytes } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  writeFileSync('dist/harfbuzz-callbacks.wasm', callbackModuleBytes());
}

export default () =>
  Promise.all([
    writeCallbackModule(),
    // The modules and the script for pages load these two when they first need them.
    ...['src/browser/harfbuzz-bytes.ts', 'src/entries/portable-brotli.ts'].map((entry) =>
      bundle([], { entryPoints: [entry], format: 'esm', minify: true, sourcemap: false }),
    ),
    bundleScript('bitmaptext-font-face', {
      minify: true,
      entryNames: '[name].min',
      external: ['node:*', './portable-brotli.js'],
    }),
  ]);
