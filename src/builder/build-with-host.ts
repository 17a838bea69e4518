/** A whole build, in memory and on any platform. */
import { MANIFEST_FILE } from '../font/asset-file.js';
import { fontFiles } from '../font/font-encoder.js';
import { type ManifestFont, writeManifest } from '../font/manifest.js';
import type { Font } from '../font/model.js';
import { bakeFont } from './bake/bake-font.js';
import { bakeData } from './bake-data.js';
import type { BuildHost } from './build-host.js';
import {
  type BuildControls,
  type BuildResult,
  BuildTally,
  byId,
  byteCount,
  describeFailures,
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

export interface BakedJob {
  job: FontJob;
  font: Font;
  missing: string[];
  /** Those that no earlier font has given. */
  notices: string[];
}

/** A spec's fonts as models, one at a time and with no assets made. Throws at the first that fails. */
export async function* bakeFonts(spec: unknown, host: BuildHost): AsyncGenerator<BakedJob> {
  const plan = await planFonts(normalizeSpec(spec), host);
  if (plan.failures.length) throw new Error(describeFailures(plan.failures).join('\n'));
  const given = new Set<string>();
  for (const job of plan.jobs) {
    const { font, missing, notices } = await bakeFont(job, host.rasterizer);
    const fresh = [...new Set([...plan.notices, ...notices])].filter((notice) => !given.has(notice));
    for (const notice of fresh) given.add(notice);
    yield { job, font, missing, notices: fresh };
  }
}
