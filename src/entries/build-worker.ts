// dist/build-worker.js: the child process that a `BakeProcess` starts. It answers each task with a font's files.
import { setFlagsFromString } from 'node:v8';
import { bakeAssets } from '../node/build/bake-assets.js';
import { serveTasks } from '../node/build/serve-tasks.js';
import { warmUp } from '../node/build/warm-up.js';
import type { WorkerTask } from '../node/build/worker-pool.js';
import { createNodeRasterizer } from '../node/freetype/rasterizer.js';

// Left alone, Node 20 spends as long optimizing code that runs once a font as it does baking a few dozen fonts.
// Set here, a flag that a later Node lacks is passed over; on the command line it would stop the process.
setFlagsFromString('--interrupt-budget=1000000 --wasm-tiering-budget=30000000 --no-turbo-inlining');

const rasterizers = {
  freetype: createNodeRasterizer('freetype'),
  portable: createNodeRasterizer('portable'),
};

serveTasks((task: WorkerTask) => bakeAssets(task, rasterizers[task.rasterizer]));
// Whatever stops it would stop a real font too, and be reported then.
if (process.argv.includes('--warm-up')) warmUp().catch(() => {});
