/** The long work that the page hands to a worker. */
import { bakeData } from '../../../builder/bake-data.js';
import { messageOf } from '../../../builder/message-of.js';
import { buildEvents } from '../../build-events.js';
import type { BuildEvent } from '../../protocol.js';
import type { BuildTask } from './engine.js';
import { hostFor } from './held-host.js';
import { type Packed, type PackTask, pack } from './pack.js';

export type Task = { build: BuildTask; bundledDirectory?: string } | { pack: PackTask };
export type OutputOf<Kind extends Task> = Kind extends { pack: PackTask } ? Packed : BuildEvent;
export type TaskMessage<Output> = { output: Output } | { error: string } | { isDone: true };

export async function* perform(task: Task): AsyncGenerator<OutputOf<Task>> {
  if ('pack' in task) return yield pack(task.pack);
  const host = hostFor(task.build, task.bundledDirectory);
  yield* buildEvents(task.build, host, (job) => bakeData(job, host.rasterizer));
}

export function answerTasks(): void {
  const send = (message: TaskMessage<OutputOf<Task>>) => postMessage(message);
  addEventListener('message', async ({ data }: MessageEvent<Task>) => {
    try {
      for await (const output of perform(data)) send({ output });
      send({ isDone: true });
    } catch (error) {
      send({ error: messageOf(error) });
    }
  });
}
