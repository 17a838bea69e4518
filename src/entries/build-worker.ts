// dist/build-worker.js: the child process that a `BakeProcess` starts. It answers each task with a font's files.
import { setFlagsFromString } from 'node:v8';
import { bakeAssets } from '../node/build/bake-assets.js';
import { serveTasks } from '../node/build/serve-tasks.js';
import { warmUp } from '../node/build/warm-up.js';
import type { WorkerTask } from '../node/build/worker-pool.js';
import { createNodeRasterizer } from '../node/freetype/rasterizer.js';

// By default Node 20 optimizes code that runs only once for each font, which takes as long as baking dozens of fonts.
// The flags are set here because a Node that lacks one then ignores it. On the command line it would be an error.
setFlagsFromString('--interrupt-budget=1000000 --wasm-tiering-budget=30000000 --no-turbo-inlining');

const rasterizers = {
  freetype: createNodeRasterizer('freetype'),
  portable: createNodeRasterizer('portable'),
};

serveTasks((task: WorkerTask) => bakeAssets(task, rasterizers[task.rasterizer]));
// Whatever makes the warm-up fail would fail a real font too, and be reported then.
if (process.argv.includes('--warm-up')) warmUp().catch(() => {});
