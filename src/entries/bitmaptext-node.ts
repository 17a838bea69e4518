// dist/bitmaptext-node.js. With no static import it runs as a module and as CommonJS, wherever it is copied.
import { useDisk } from '../node/disk-assets.js';
import { setGlobals } from '../runtime/globals.js';

useDisk(() => import('node:fs'));
setGlobals();
