/** Whole builds, which the user starts and can cancel: to a zip, to an export, or to the project's folder. */
import { effect, signal } from '@preact/signals';
import { describeFailures } from '../../../builder/build-report.js';
import { formatBytes } from '../../../builder/format-bytes.js';
import { plural } from '../../../builder/missing-notice.js';
import type { FontFailure } from '../../../builder/plan.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { MAP_FONT_SIZE } from '../../../formats/glyph-ranges/write-glyph-ranges.js';
import type { BuildEvent, StudioFont } from '../../protocol.js';
import type { BuildTask } from '../engine/engine.js';
import type { Export, Packed } from '../engine/pack.js';
import { saveFonts } from '../engine/server-engine.js';
import { runTask } from '../engine/workers.js';
import { engine } from './engine.js';
import { filesOf } from './files.js';
import { complain, type Message, message, tell } from './messages.js';
import { project } from './project.js';
import { checked, checkTyped, draft } from './spec.js';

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

/** What an export's options ask of the fonts themselves, as with `bitmaptext export`. */
function setForExport(set: NormalSet, { format, options }: Export): NormalSet {
  return {
    ...set,
    outline: set.outline ?? (options.outlineColor ? 1 : undefined),
    antialias: set.antialias ?? (options.bits && 2 ** options.bits),
    ...(format === 'pbf' && { sizes: [MAP_FONT_SIZE], density: [1] }),
  };
}

function taskFor(as?: Export): BuildTask {
  checkTyped();
  const { spec, fault } = checked.value;
  if (!spec) throw new Error(fault?.message);
  return {
    spec: as ? { ...spec, fontSets: spec.fontSets.map((set) => setForExport(set, as)) } : spec,
    target: as?.format === 'pbf' ? 'map' : as?.options.sdf ? 'distances' : 'pixels',
    files: filesOf(spec),
  };
}

/** Nothing is delivered unless every font is built. */
async function build(
  as: Export | undefined,
  deliver: (fonts: StudioFont[], signal: AbortSignal) => Promise<void>,
) {
  if (progress.value) return;
  const stop = new AbortController();
  const cancel = () => stop.abort();
  const fonts: StudioFont[] = [];
  const failures: FontFailure[] = [];
  const faults: string[] = [];
  let total = 0;
  function onEvent(event: BuildEvent) {
    if ('plan' in event) total = event.plan.total;
    else if ('font' in event) fonts.push(event.font);
    else if ('failure' in event) failures.push(event.failure);
    else faults.push(event.fault.message);
    progress.value = { done: fonts.length + failures.length, total, cancel };
  }
  message.value = undefined;
  progress.value = { done: 0, total, cancel };
  try {
    await engine.value(taskFor(as), onEvent, stop.signal);
    faults.push(...describeFailures(failures));
    if (faults.length) throw new Error(faults.join('\n'));
    await deliver(fonts, stop.signal);
  } catch (error) {
    if (stop.signal.aborted) tell('Cancelled.');
    else refuse(error);
  } finally {
    progress.value = undefined;
  }
}

export function downloadZip(as?: Export): Promise<void> {
  const name = as ? `font-${as.format}.zip` : 'font-assets.zip';
  function onPacked({ zip, fileCount, notices }: Packed) {
    download(name, zip);
    tell(`Downloaded ${name}: ${plural(fileCount, 'file')}, ${formatBytes(zip.size)}.`, notices);
  }
  return build(as, (fonts, signal) => runTask({ pack: { fonts, as } }, onPacked, signal));
}

export const saveToProject = () =>
  build(undefined, async (fonts, signal) => {
    await saveFonts(
      fonts.map(({ data, source, inputs }) => ({ data, source, inputs })),
      signal,
    );
    tell(`Saved ${plural(fonts.length, 'font')} into ${project.value.assetFolder}.`);
  });
