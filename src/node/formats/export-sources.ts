/** The fonts of an export, one at a time: baked from a spec in the way that the format needs, or read from assets. */
import { join } from 'node:path';
import { bakeFont } from '../../builder/bake/bake-font.js';
import { describeFailures } from '../../builder/build-report.js';
import { type ExportTarget, enlarged, oversamplingOf, setFor } from '../../builder/export-targets.js';
import { missingNotice } from '../../builder/missing-notice.js';
import { planFonts } from '../../builder/plan.js';
import { FontProperties } from '../../font/font-properties.js';
import { type AssetFont, assetIds, readAsset } from '../../formats/assets/read-assets.js';
import { stackName } from '../../formats/writing/export-names.js';
import { readIfThere } from '../build/folder-manifest.js';
import { createNodeHost } from '../build/node-host.js';
import type { LoadedSpec } from '../build/spec-file.js';
import { withMapMetrics } from './map-metrics.js';

export interface SourceFont extends AssetFont {
  /** Its name in a map style. */
  stack: string;
  /** It was baked this many times too large. */
  oversampling?: number;
}

export interface FontSource {
  count: number;
  fonts(): AsyncIterable<SourceFont> | Iterable<SourceFont>;
}

/** Rejects before anything is baked if a font's face is not found. A family in `faceNames` is a stack's whole name. */
export async function specSource(
  { spec, baseDirectory }: LoadedSpec,
  target: ExportTarget,
  onNotice: (notice: string) => void,
  faceNames: ReadonlySet<string>,
): Promise<FontSource> {
  const host = await createNodeHost(baseDirectory);
  const fontSets = spec.fontSets.map((set) => setFor(target, set));
  const { jobs, failures, notices } = await planFonts({ ...spec, fontSets }, host);
  if (failures.length) throw new Error(describeFailures(failures).join('\n'));
  for (const notice of notices) onNotice(notice);
  return {
    count: jobs.length,
    async *fonts() {
      for (const job of jobs) {
        const oversampling = target === 'distances' ? oversamplingOf(job) : 1;
        const {
          font: baked,
          missing,
          notices,
        } = await bakeFont(enlarged(job, oversampling), host.rasterizer);
        const font = target === 'map' ? await withMapMetrics(baked, job) : baked;
        const properties = FontProperties.fromIDString(job.id);
        const family = properties.fontFamily;
        for (const notice of notices) onNotice(notice);
        if (missing.length) onNotice(missingNotice(family, new Set(missing)));
        yield {
          font,
          properties,
          oversampling,
          stack: faceNames.has(family) ? family : stackName(properties),
        };
      }
    },
  };
}

export function assetSource(directory: string): FontSource {
  const read = (name: string) => readIfThere(join(directory, name));
  const ids = assetIds(read);
  return {
    count: ids.length,
    *fonts() {
      for (const id of ids) {
        const asset = readAsset(read, id);
        yield { ...asset, stack: stackName(asset.properties) };
      }
    },
  };
}
