// `bitmaptext` in Node.
import { readFileSync } from 'node:fs';
import { useDisk } from '../node/disk-assets.js';

useDisk(() => ({ readFileSync }));

export { FontSetGenerator } from '../builder/spec/font-set-generator.js';
export type { GivenSpec } from '../builder/spec/spec-types.js';
export * from '../runtime/index.js';
