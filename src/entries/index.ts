// `bitmaptext` in a page or a worker.
import { useScriptTags } from '../browser/script-tags.js';

useScriptTags();

export { FontSetGenerator } from '../builder/spec/font-set-generator.js';
export type { GivenSpec } from '../builder/spec/spec-types.js';
export * from '../runtime/index.js';
