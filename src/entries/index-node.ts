// `bitmaptext` in Node.
import { readFileSync } from 'node:fs';
import { useDisk } from '../node/disk-assets.js';

useDisk(() => ({ readFileSync }));

export * from '../runtime/index.js';
