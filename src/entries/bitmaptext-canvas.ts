// dist/bitmaptext-canvas.js: dist/bitmaptext.js, with `bitmaptext/canvas` as `BitmapTextCanvas`.
import { useScriptTags } from '../browser/script-tags.js';
import { setGlobals } from '../runtime/globals.js';
import { Canvas, fillText, install, measureText, strokeText } from './canvas.js';

useScriptTags();
setGlobals();
Object.assign(globalThis, { BitmapTextCanvas: { Canvas, fillText, install, measureText, strokeText } });
