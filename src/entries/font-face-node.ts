// `bitmaptext/font-face` in Node.
import { platform } from '../font-face/platform.js';
import { readFontBytes } from '../node/font-bytes.js';
import { harfBuzzFromDisk } from '../node/harfbuzz-modules.js';

platform.loadHarfBuzz = harfBuzzFromDisk;
platform.readFile = readFontBytes;

export * from '../font-face/index.js';
