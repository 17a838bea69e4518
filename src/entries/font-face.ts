// `bitmaptext/font-face` in a page or a worker.
import { bundledHarfBuzz } from '../browser/harfbuzz-modules.js';
import { platform } from '../font-face/platform.js';

platform.loadHarfBuzz = bundledHarfBuzz;

export * from '../font-face/index.js';
