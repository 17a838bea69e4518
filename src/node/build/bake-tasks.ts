import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../builder/message-of.js';
import type { BakedAssets, BakeTask } from './bake-assets.js';
import { distributeWork } from './distribute-work.js';
import { openWorkerPool, type RasterizerName } from './worker-pool.js';

export interface BakeSettings {
  /** How many fonts to bake at once. By default, one for each core, and fewer for a small build. */
  jobs?: number;
  /**
   * `freetype`, the default, hints. `portable` does not, and needs no native code. `browser` draws the glyphs
   * in an installed Chromium, through Puppeteer. Scalable fonts are the same with each.
   */
  rasterizer?: RasterizerName;
  /** The build stops, keeps the fonts that it has finished, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

type OnBaked<Task> = (task: Task, baked: BakedAssets | { error: string }) => Promise<void>;

/** A worker takes neighbouring tasks, so with the fonts of a face side by side it reads that face once. */
function groupedByFace<Task extends BakeTask>(tasks: Task[]): Task[] {
  const groups = new Map<unknown, Task[]>();
  for (const task of tasks) {
    if (!groups.get(task.job.faces[0])?.push(task)) groups.set(task.job.faces[0], [task]);
  }
  return [...groups.values()].flat();
}

async function bakeInPool<Task extends BakeTask>(
  tasks: Task[],
  { jobs, rasterizer = 'freetype', signal }: BakeSettings,
  onBaked: OnBaked<Task>,
): Promise<void> {
  signal?.throwIfAborted();
  if (!tasks.length) return;
  const pool = await openWorkerPool(
    rasterizer,
    tasks.map(({ job }) => job),
    jobs,
  );
  const ended = new AbortController();
  const aborted = new Promise((resolve) =>
    signal?.addEventListener('abort', resolve, { signal: ended.signal }),
  );
  let handedOver = Promise.resolve();
  try {
    const work = distributeWork(groupedByFace(tasks), pool.workers, async (task, bake) => {
      signal?.throwIfAborted();
      const baked = await bake(task).catch((error) => ({ error: messageOf(error) }));
      // The worker gets its next task first, and bakes that while this font is written.
      const earlier = handedOver;
      handedOver = earlier.then(async () => {
        await setImmediate();
        ended.signal.throwIfAborted();
        await onBaked(task, baked);
      });
      // A failure surfaces where it is next awaited, which may be only after the next bake.
      handedOver.catch(() => {});
      await earlier;
    }).then(() => handedOver);
    await Promise.race([work, aborted]);
    signal?.throwIfAborted();
  } finally {
    ended.abort();
    await pool.close();
  }
}

/** Hands over each font as it is baked or fails. Once this has settled, no process runs and nothing more is handed over. */
export async function bakeTasks<Task extends BakeTask>(
  tasks: Task[],
  settings: BakeSettings,
  onBaked: OnBaked<Task>,
): Promise<void> {
  if (settings.rasterizer !== 'browser') return bakeInPool(tasks, settings, onBaked);
  // A browser cannot give the glyphs' paths, which scalable fonts need.
  const scalable = tasks.filter(({ job }) => job.isScalable);
  const fixed = tasks.filter(({ job }) => !job.isScalable);
  await bakeInPool(scalable, { ...settings, rasterizer: 'portable' }, onBaked);
  await bakeInPool(fixed, settings, onBaked);
}
