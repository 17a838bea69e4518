/** The long work that the page hands to a worker. */
import { bakeData } from '../../../builder/bake-data.js';
import { messageOf } from '../../../builder/message-of.js';
import { buildEvents } from '../../build-events.js';
import type { BuildEvent } from '../../protocol.js';
import { hostFor } from './cached-host.js';
import type { BuildTask } from './engine.js';
import { type ExportPreview, type ExportPreviewTask, previewExport } from './export-preview.js';
import { type Imported, type ImportTask, importFiles } from './import-files.js';
import { type Packed, type PackTask, pack } from './pack.js';

export type Task =
  | { build: BuildTask; bundledDirectory?: string }
  | { pack: PackTask }
  | { previewExport: ExportPreviewTask }
  | { import: ImportTask };

export type OutputOf<Kind extends Task> = Kind extends { pack: PackTask }
  ? Packed
  : Kind extends { previewExport: ExportPreviewTask }
    ? ExportPreview
    : Kind extends { import: ImportTask }
      ? Imported
      : BuildEvent;
export type TaskMessage<Output> = { output: Output } | { error: string } | { isDone: true };

export async function* perform(task: Task): AsyncGenerator<OutputOf<Task>> {
  if ('pack' in task) return yield await pack(task.pack);
  if ('previewExport' in task) return yield await previewExport(task.previewExport);
  if ('import' in task) return yield await importFiles(task.import);
  const host = hostFor(task.build, task.bundledDirectory);
  const rasterizer = host.rasterizerNamed(task.build.rasterizer === 'portable' ? 'portable' : 'browser');
  yield* buildEvents(task.build, host, (job) => bakeData(job, rasterizer));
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
