// The files that carry HarfBuzz for `bitmaptext/font-face`.
import { bundle } from '../bundlers.js';

const INLINE_WASM = { loader: { '.wasm': 'binary' }, sourcemap: false };

export default async function buildFontFace() {
  await bundle([], {
    ...INLINE_WASM,
    entryPoints: ['./src/browser/harfbuzz-bytes.ts'],
    format: 'esm',
    minify: true,
  });
}
