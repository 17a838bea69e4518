/** A whole build, in memory and on any platform. */
import { MANIFEST_FILE } from '../font/asset-file.js';
import { fontFiles } from '../font/font-encoder.js';
import { type ManifestFont, writeManifest } from '../font/manifest.js';
import { bakeData } from './bake-data.js';
import type { BuildHost } from './build-host.js';
import {
  type BuildControls,
  type BuildResult,
  BuildTally,
  byId,
  byteCount,
  type Outcome,
  resultOf,
  sourceOf,
} from './build-report.js';
import type { FontJob } from './font-job.js';
import { messageOf } from './message-of.js';
import { planFonts } from './plan.js';
import { normalizeSpec } from './spec/normalize-spec.js';

/** Rejects with a `SpecError` before anything is baked, or with a `BuildError` once the sound fonts are. */
export async function buildWithHost(
  spec: unknown,
  host: BuildHost,
  { onProgress, signal }: BuildControls = {},
): Promise<BuildResult> {
  signal?.throwIfAborted();
  const plan = await planFonts(normalizeSpec(spec), host);
  const tally = new BuildTally(plan, onProgress);
  const files: BuildResult['files'] = {};
  const listed: ManifestFont[] = [];

  async function build(job: FontJob): Promise<Outcome> {
    const { data, missing, notices } = await bakeData(job, host.rasterizer);
    const ownFiles = fontFiles(data);
    const entry = { id: job.id, files: Object.keys(ownFiles), source: sourceOf(job) };
    Object.assign(files, ownFiles);
    listed.push(entry);
    return { font: { ...entry, bytes: byteCount(ownFiles), missing, isUnchanged: false }, notices };
  }

  for (const job of plan.jobs) {
    signal?.throwIfAborted();
    await tally.add(job, await build(job).catch((error) => ({ error: messageOf(error) })));
  }
  signal?.throwIfAborted();
  files[MANIFEST_FILE] = writeManifest({ fonts: listed.sort(byId) });
  return resultOf(tally.report(), files);
}
