// dist/bitmaptext.js, for a script tag or `importScripts`.
import { useScriptTags } from '../browser/script-tags.js';
import { setGlobals } from '../runtime/globals.js';

useScriptTags();
setGlobals();
