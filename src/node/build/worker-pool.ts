/** Where fonts are baked: in child processes, in a browser, or in this one where the builder is bundled. */
import { availableParallelism } from 'node:os';
import { sizeOf } from '../../builder/characters/ranges.js';
import type { FontJob } from '../../builder/font-job.js';
import type { BakeTask, WorkerPool } from './bake-assets.js';
import { BakeProcess } from './bake-process.js';
import { buildWorkerPath } from './worker-process.js';

export const RASTERIZER_NAMES = ['freetype', 'portable', 'browser'] as const;
export type RasterizerName = (typeof RASTERIZER_NAMES)[number];

/** What a build's child process is sent. */
export type WorkerTask = BakeTask & { rasterizer: Exclude<RasterizerName, 'browser'> };

/** Each further process must start and read its faces, which is worth it from about this many small glyphs. */
const GLYPHS_PER_PROCESS = 6000;
/** A glyph of this device size costs twice what a tiny one does. */
const DOUBLE_COST_SIZE = 40;

function workOf({ characters: { required, optional, clusters }, size, density }: FontJob): number {
  const glyphs = required.length + clusters.length + Math.min(sizeOf(optional), GLYPHS_PER_PROCESS);
  return glyphs * (1 + ((size * density) / DOUBLE_COST_SIZE) ** 2);
}

function processesWorthStarting(jobs: FontJob[]): number {
  const work = jobs.reduce((sum, job) => sum + workOf(job), 0);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(work / GLYPHS_PER_PROCESS)));
}

export async function openWorkerPool(
  name: RasterizerName,
  jobs: FontJob[],
  maxAtOnce?: number,
): Promise<WorkerPool> {
  if (name === 'browser') return (await import('../browser/browser-pool.js')).openBrowserPool();

  const scriptPath = buildWorkerPath();
  if (!scriptPath) {
    const { bakeAssets } = await import('./bake-assets.js');
    const rasterizer = (await import('../freetype/rasterizer.js')).createNodeRasterizer(name);
    return { workers: [(task) => bakeAssets(task, rasterizer)], close: async () => {} };
  }
  const length = Math.min(jobs.length, maxAtOnce ?? processesWorthStarting(jobs));
  const processes = Array.from({ length }, () => new BakeProcess<WorkerTask>(scriptPath));
  return {
    workers: processes.map((child) => (task) => child.bake({ ...task, rasterizer: name })),
    close: async () => void (await Promise.all(processes.map((child) => child.close()))),
  };
}
