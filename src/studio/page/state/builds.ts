/** Whole builds, which the user starts and can cancel: to a zip, to an export, or to the project's folder. */
import { effect, signal } from '@preact/signals';
import { describeFailures } from '../../../builder/build-report.js';
import { formatBytes } from '../../../builder/format-bytes.js';
import { plural } from '../../../builder/missing-notice.js';
import type { FontFailure } from '../../../builder/plan.js';
import type { BuildEvent, StudioFont } from '../../protocol.js';
import type { BuildTask } from '../engine/engine.js';
import type { Export, ExportTask } from '../engine/export-files.js';
import { saveFonts } from '../engine/server-engine.js';
import { resultOf } from '../engine/workers.js';
import { engine } from './engine.js';
import { buildForExport } from './export-choice.js';
import { filesOf } from './files.js';
import { complain, type Message, message, tell } from './messages.js';
import { project } from './project.js';
import { checked, checkTyped, draft } from './spec.js';
import { rasterizer } from './view.js';

export const progress = signal<{ done: number; total: number; cancel(): void } | undefined>(undefined);

/** What the last build failed with. It goes once the spec changes, as it may no longer hold. */
let complaint: Message | undefined;
effect(() => {
  if (draft.value && complaint === message.peek()) message.value = undefined;
});

export function refuse(error: unknown): void {
  complain(error);
  complaint = message.value;
}

export function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the blob only once the user has chosen a place.
  setTimeout(() => URL.revokeObjectURL(href), 120_000);
}

function wholeBuild(): BuildTask {
  checkTyped();
  const { spec, fault } = checked.value;
  if (!spec) throw new Error(fault?.message);
  return { spec, target: 'pixels', rasterizer: rasterizer.value, files: filesOf(spec) };
}

/** Rejects unless every font is built. `notices` are those of the plan. */
export async function bakeAll(
  task: BuildTask,
  signal: AbortSignal,
  onProgress?: (done: number, total: number) => void,
): Promise<{ fonts: StudioFont[]; notices: string[] }> {
  const fonts: StudioFont[] = [];
  const failures: FontFailure[] = [];
  const faults: string[] = [];
  let plan = { total: 0, notices: [] as string[] };
  function onEvent(event: BuildEvent) {
    if ('plan' in event) plan = event.plan;
    else if ('font' in event) fonts.push(event.font);
    else if ('failure' in event) failures.push(event.failure);
    else faults.push(event.fault.message);
    onProgress?.(fonts.length + failures.length, plan.total);
  }
  await engine(task, onEvent, signal);
  faults.push(...describeFailures(failures));
  if (faults.length) throw new Error(faults.join('\n'));
  return { fonts, notices: plan.notices };
}

type Bake = (task: BuildTask) => Promise<StudioFont[]>;

/** One at a time, with a toast that shows progress and can cancel. */
async function withProgress(work: (signal: AbortSignal, bake: Bake) => Promise<void>): Promise<void> {
  if (progress.value) return;
  const stop = new AbortController();
  function show(done: number, total: number) {
    progress.value = { done, total, cancel: () => stop.abort() };
  }
  message.value = undefined;
  show(0, 0);
  try {
    await work(stop.signal, async (task) => (await bakeAll(task, stop.signal, show)).fonts);
  } catch (error) {
    if (stop.signal.aborted) tell('Cancelled.');
    else refuse(error);
  } finally {
    progress.value = undefined;
  }
}

async function zipAndDownload(fonts: StudioFont[], signal: AbortSignal, as?: ExportTask): Promise<void> {
  const name = as ? `font-${as.format}.zip` : 'font-assets.zip';
  const { zip, fileCount, notices } = await resultOf({ pack: { fonts, as } }, signal);
  download(name, zip);
  tell(`Downloaded ${name}: ${plural(fileCount, 'file')}, ${formatBytes(zip.size)}.`, notices);
}

/** The spec's fonts, unless others are given. */
export const downloadZip = (fonts?: StudioFont[]) =>
  withProgress(async (signal, bake) => zipAndDownload(fonts ?? (await bake(wholeBuild())), signal));

export const downloadExport = (as: Export) =>
  withProgress(async (signal, bake) => {
    const task = buildForExport(wholeBuild(), as);
    await zipAndDownload(await bake(task), signal, { ...as, spec: task.spec });
  });

/** The spec's fonts, unless others are given. */
export const saveToProject = (given?: StudioFont[]) =>
  withProgress(async (signal, bake) => {
    const fonts = given ?? (await bake(wholeBuild()));
    await saveFonts(
      fonts.map(({ data, source, inputs }) => ({ data, source, inputs })),
      signal,
    );
    tell(`Saved ${plural(fonts.length, 'font')} into ${project.value.assetFolder}.`);
  });
