import { ANY_SIZE } from '../../../builder/spec/axes.js';
import { BUNDLED_DIRECTORY, IS_FROM_DISK, SCRIPT_URL } from '../surroundings.js';
import type { BuildTask, Engine } from './engine.js';
import { type OutputOf, perform, type Task, type TaskMessage } from './tasks.js';

const idle: Worker[] = [];

async function runHere<Output>(task: Task, onOutput: (output: Output) => void, signal: AbortSignal) {
  for await (const output of perform(task)) {
    // The page gets a turn between fonts.
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    onOutput(output as Output);
  }
}

/** Runs a task in a worker. The signal ends the worker, whatever it is in the middle of. */
export async function runTask<Kind extends Task>(
  task: Kind,
  onOutput: (output: OutputOf<Kind>) => void,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  if (IS_FROM_DISK) return runHere(task, onOutput, signal);
  const worker = idle.pop() ?? new Worker(SCRIPT_URL);
  const ended = new AbortController();
  try {
    await new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason), { signal: ended.signal });
      worker.onerror = ({ message }) =>
        reject(new Error(`The page's worker stopped: ${message ?? 'it did not load'}`));
      worker.onmessage = ({ data }: MessageEvent<TaskMessage<OutputOf<Kind>>>) => {
        if ('output' in data) onOutput(data.output);
        else if ('error' in data) reject(new Error(data.error));
        else resolve();
      };
      worker.postMessage(task);
    });
    idle.push(worker);
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    ended.abort();
  }
}

/** For a task that has one output. */
export async function resultOf<Kind extends Task>(task: Kind, signal: AbortSignal): Promise<OutputOf<Kind>> {
  const outputs: OutputOf<Kind>[] = [];
  await runTask(task, (output) => outputs.push(output), signal);
  return outputs[0];
}

const needsOutlines = ({ spec, target }: BuildTask) =>
  target === 'outlines' || spec.fontSets.some(({ sizes }) => sizes.includes(ANY_SIZE));

export const pageEngine: Engine = async (build, onEvent, signal) => {
  if (IS_FROM_DISK && needsOutlines(build)) {
    throw new Error(
      'Opened from disk, the page cannot load HarfBuzz, which "Any size" and MSDF need. Run "npx bitmaptext studio".',
    );
  }
  await runTask({ build, bundledDirectory: BUNDLED_DIRECTORY }, onEvent, signal);
};
