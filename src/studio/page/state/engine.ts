import type { Engine } from '../engine/engine.js';
import { serverEngine } from '../engine/server-engine.js';
import { pageEngine } from '../engine/workers.js';
import { HAS_SERVER } from '../surroundings.js';

/** The server bakes whatever it can, as it has the installed fonts and writes the digests of `build --check`. */
export const engine: Engine = (task, ...rest) =>
  (HAS_SERVER && task.rasterizer !== 'browser' ? serverEngine : pageEngine)(task, ...rest);
