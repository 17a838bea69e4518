// `bitmaptext` in a page or a worker.
import { useScriptTags } from '../browser/script-tags.js';

useScriptTags();

export * from '../runtime/index.js';
