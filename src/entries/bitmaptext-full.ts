// dist/bitmaptext-full.js: dist/bitmaptext.js, with paragraphs, font sets and BMFont files.
import { loadBMFont } from '../browser/formats/load-bmfont.js';
import { useScriptTags } from '../browser/script-tags.js';
import { FontSetGenerator } from '../builder/spec/font-set-generator.js';
import { setGlobals } from '../runtime/globals.js';
import { drawLayout, fitText, layoutText } from './layout.js';

useScriptTags();
setGlobals();
Object.assign(globalThis, { FontSetGenerator, layoutText, drawLayout, fitText, loadBMFont });
