/** A build in Node: it skips the fonts that are up to date in the folder, and bakes the rest in parallel. */
import {
  type BuildControls,
  type BuildReport,
  BuildTally,
  byId,
  byteCount,
  sourceOf,
} from '../../builder/build-report.js';
import { foldName } from '../../builder/faces/declared-faces.js';
import type { FontJob } from '../../builder/font-job.js';
import { messageOf } from '../../builder/message-of.js';
import { type Plan, planFonts } from '../../builder/plan.js';
import { MANIFEST_FILE } from '../../font/asset-file.js';
import type { ManifestFont } from '../../font/manifest.js';
import { AssetFolder, listingOf } from './asset-folder.js';
import type { BakedAssets, BakeTask } from './bake-assets.js';
import { type BakeSettings, bakeTasks } from './bake-tasks.js';
import { createInputDigester, digestOfFiles } from './digests.js';
import type { Extras } from './extras.js';
import { extrasToKeep, freshnessOf } from './freshness.js';
import { indexChanges } from './module-index.js';
import { createSourceHost } from './source-host.js';
import type { LoadedSpec } from './spec-file.js';
import { prestartWorker } from './worker-process.js';

export interface BuildSettings extends Extras, BakeSettings, Pick<BuildControls, 'onProgress'> {
  /** The asset folder. Without one, nothing is written. */
  outDirectory?: string;
  /** Bakes even the fonts whose inputs are unchanged. */
  force?: boolean;
  /** Removes the fonts that an earlier build made and that this spec does not name. */
  prune?: boolean;
}

export interface RunSettings extends BuildSettings {
  /** Writes nothing, and reports in `stale` what a build would change. */
  check?: boolean;
  /** Gets each font's files. The build itself keeps none. */
  onFiles?(entry: ManifestFont, files: Record<string, Uint8Array>): void;
}

export interface RunReport extends BuildReport {
  stale: { id: string; reason: string }[];
  /** Ids that an earlier build made and that this spec does not name. */
  leftOver: string[];
  isPruned: boolean;
  /** The folder's manifest, where one was saved. */
  manifest?: Uint8Array;
}

/** `clashingId` differs from this font's id only in case, so on Windows and macOS the two would have the same files. */
type Task = BakeTask & { inputs: string; clashingId?: string };

/**
 * How often the manifest is saved during a build. If the build is killed, the next one bakes again what was not yet
 * listed. A longer manifest is saved less often, so that saving takes a constant fraction of the time.
 */
const manifestIntervalMs = ({ fonts }: AssetFolder) => 2000 + 3 * fonts.size;

class Build {
  private readonly folder?: AssetFolder;
  private readonly folderToWrite?: AssetFolder;
  private readonly tally: BuildTally;
  private readonly stale: RunReport['stale'] = [];
  private savedAt = performance.now();

  constructor(
    private readonly plan: Plan,
    private readonly settings: RunSettings,
  ) {
    if (settings.outDirectory !== undefined) this.folder = new AssetFolder(settings.outDirectory);
    if (!settings.check) this.folderToWrite = this.folder;
    this.tally = new BuildTally(plan, settings.onProgress);
  }

  async run(): Promise<RunReport> {
    const { folder, folderToWrite, plan, settings } = this;
    try {
      await bakeTasks(await this.tasksToBake(), settings, (task, baked) =>
        'error' in baked ? this.tally.add(task.job, baked) : this.store(task, baked),
      );
    } catch (error) {
      if (folderToWrite?.hasUnsavedChanges) folderToWrite.saveManifest();
      throw error;
    }

    const report = this.tally.report();
    if (folder?.notice) report.notices.unshift(folder.notice);
    const named = new Set([...plan.jobs, ...plan.failures].map(({ id }) => id));
    const leftOver = [...(folder?.fonts.values() ?? [])]
      .filter(({ id, inputs }) => inputs && !named.has(id))
      .map(({ id }) => id);
    // Nothing is pruned after a failure, or a typo in a family's name would delete that family's assets.
    const isPruned = !!settings.prune && !!folderToWrite && !report.failures.length;
    if (isPruned) for (const id of leftOver) folderToWrite.remove(id);
    const manifest = report.fonts.length ? folderToWrite?.saveManifest() : undefined;
    this.checkIndex(report);
    return { ...report, stale: this.stale, leftOver, isPruned, manifest };
  }

  private checkIndex({ notices }: BuildReport): void {
    const { folder, settings } = this;
    if (!folder?.has(MANIFEST_FILE)) return;
    const { toWrite, foreign } = indexChanges(folder.directory, [...folder.fonts.values()].sort(byId));
    for (const name of foreign)
      notices.push(`${name} is a file of your own, so no index of the modules was written.`);
    if (!settings.check) return;
    for (const id of Object.keys(toWrite))
      this.stale.push({ id, reason: 'it does not list the built fonts' });
  }

  private async tasksToBake(): Promise<Task[]> {
    const { folder, settings } = this;
    const digestInputs = createInputDigester(settings.rasterizer ?? 'freetype');
    const tasks: Task[] = [];
    const byFoldedId = new Map(Array.from(folder?.fonts.values() ?? [], (font) => [foldName(font.id), font]));
    for (const job of this.plan.jobs) {
      settings.signal?.throwIfAborted();
      const clashing = folder?.fonts.has(job.id) ? undefined : byFoldedId.get(foldName(job.id));
      if (clashing && !(settings.prune && clashing.inputs)) {
        const error = `the folder has ${clashing.id}, whose files would be this font's on Windows and macOS. Spell the family alike${clashing.inputs ? ', or replace it with --prune' : ''}`;
        await this.tally.add(job, { error });
        continue;
      }
      const inputs = await digestInputs(job).catch((error) =>
        this.tally.add(job, { error: messageOf(error) }),
      );
      if (!inputs) continue;
      // A scalable font has no atlas to show.
      const wanted = { images: settings.images && !job.isScalable, module: settings.module };
      const extras = folder && !settings.prune ? extrasToKeep(folder, job.id, wanted) : wanted;
      const found = folder && freshnessOf(folder, job.id, inputs, extras);
      if (found && 'reason' in found && settings.check) this.stale.push({ id: job.id, reason: found.reason });
      else if (!found || 'reason' in found || settings.force)
        tasks.push({ job, extras, inputs, clashingId: clashing?.id });
      else await this.finish(job, found.entry, { files: found.files, missing: [], notices: [] }, true);
    }
    return tasks;
  }

  private store({ job, inputs, clashingId }: Task, baked: BakedAssets): Promise<void> {
    const font = { id: job.id, source: sourceOf(job), inputs, outputs: digestOfFiles(baked.files) };
    if (this.settings.check && this.folder?.fonts.get(job.id)?.outputs !== font.outputs) {
      this.stale.push({ id: job.id, reason: 'baking it again gives other bytes' });
    }
    if (clashingId) this.folderToWrite?.remove(clashingId);
    this.folderToWrite?.put(font, baked.files);
    if (this.folderToWrite && performance.now() - this.savedAt > manifestIntervalMs(this.folderToWrite)) {
      this.folderToWrite.saveManifest();
      this.savedAt = performance.now();
    }
    return this.finish(job, listingOf(font, baked.files), baked, false);
  }

  private finish(
    job: FontJob,
    entry: ManifestFont,
    { files, missing, notices }: BakedAssets,
    isUnchanged: boolean,
  ) {
    this.settings.onFiles?.(entry, files);
    return this.tally.add(job, {
      font: { ...entry, bytes: byteCount(files), missing, isUnchanged },
      notices,
    });
  }
}

/** A font that fails is in the report. It rejects for a problem with the spec or the folder. */
export async function runBuild(
  { spec, baseDirectory, notices = [] }: LoadedSpec,
  settings: RunSettings,
): Promise<RunReport> {
  settings.signal?.throwIfAborted();
  const endPrestarted = settings.check || settings.rasterizer === 'browser' ? undefined : prestartWorker();
  try {
    const plan = await planFonts(spec, createSourceHost(baseDirectory));
    plan.notices.unshift(...notices);
    return await new Build(plan, settings).run();
  } finally {
    endPrestarted?.();
  }
}
