// `bitmaptext` in a page or a worker.
import { useScriptTags } from '../browser/script-tags.js';

useScriptTags();

export { FontSetGenerator } from '../builder/spec/font-set-generator.js';
export * from '../runtime/index.js';
