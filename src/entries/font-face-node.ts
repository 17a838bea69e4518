// `bitmaptext/font-face` in Node.
import { bundledHarfBuzz } from '../browser/harfbuzz-modules.js';
import { platform } from '../font-face/platform.js';
import { findFontFile } from '../node/font-bytes.js';
import { harfBuzzFromDisk } from '../node/harfbuzz-modules.js';

platform.loadHarfBuzz = () => {
  try {
    return harfBuzzFromDisk();
  } catch {
    // A bundled server has no node_modules beside it. The copy inside a script takes longer to load.
    return bundledHarfBuzz();
  }
};
platform.findFile = findFontFile;

export * from '../font-face/index.js';
