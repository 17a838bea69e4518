// `bitmaptext/font-face` in workerd, which compiles WebAssembly only from the files that a worker imports.
import harfBuzz from 'harfbuzzjs/dist/harfbuzz.wasm';
import { platform } from '../font-face/platform.js';
import callbacks from './harfbuzz-callbacks.wasm';

platform.loadHarfBuzz = () => ({ harfBuzz, callbacks });

export * from '../font-face/index.js';
