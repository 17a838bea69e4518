// dist/bitmaptext-font-face.min.js: the runtime, layout and the drop-in, with `bitmaptext/font-face` as a global.
import { compiledFrom } from '../browser/harfbuzz-modules.js';
import { portableBrotli } from '../builder/faces/woff2/brotli.js';
import { addDocumentFonts, addFontFace, useHarfBuzz } from '../font-face/index.js';
import { platform } from '../font-face/platform.js';
import './bitmaptext-canvas.js';
import { drawLayout, fitText, layoutText } from './layout.js';

// In a script from another origin, `import()` does not know the script's URL.
const script = (globalThis.document?.currentScript as HTMLScriptElement | null | undefined)?.src;
const beside = (name: string) => (script ? new URL(name, script).href : `./${name}`);
platform.loadHarfBuzz = () => compiledFrom(import(beside('harfbuzz-bytes.js')));
portableBrotli.load = () => import(beside('portable-brotli.js'));

Object.assign(globalThis, {
  layoutText,
  drawLayout,
  fitText,
  BitmapTextFontFace: { addFontFace, addDocumentFonts, useHarfBuzz },
});
