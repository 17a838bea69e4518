/** The fonts of an export: baked from a spec in the way that the format needs, or read from assets. */
import { join } from 'node:path';
import { bakeFont } from '../../builder/bake/bake-font.js';
import { describeFailures } from '../../builder/build-report.js';
import { type ExportTarget, jobFor, setFor, setsById } from '../../builder/export-targets.js';
import type { FaceSource } from '../../builder/font-job.js';
import { missingNotice } from '../../builder/missing-notice.js';
import { planFonts } from '../../builder/plan.js';
import type { NormalSet } from '../../builder/spec/spec-types.js';
import { decodeFont } from '../../font/font-decoder.js';
import { encodeFont } from '../../font/font-encoder.js';
import { FontProperties } from '../../font/font-properties.js';
import type { Font } from '../../font/model.js';
import { assetIds, readAsset } from '../../formats/assets/read-assets.js';
import { stackName } from '../../formats/writing/export-names.js';
import { readIfThere } from '../build/folder-manifest.js';
import { createSourceHost } from '../build/source-host.js';
import type { LoadedSpec } from '../build/spec-file.js';
import { readFaces } from '../fonts/read-font.js';
import { createNodeRasterizer, type FileRasterizerName } from '../freetype/rasterizer.js';
import { withMapMetrics } from './map-metrics.js';

export interface SourceFont {
  properties: FontProperties;
  /** Its name in a map style. */
  stack: string;
  /** Absent for a font from assets. */
  set?: NormalSet;
  /** It is baked this many times too large. */
  oversampling?: number;
  /** Fonts are loaded one at a time, as together they may not fit in memory. */
  load(): Promise<Font> | Font;
}

async function checkHasOutlines({ family, file, faceIndex }: FaceSource): Promise<void> {
  if (file === undefined || !(await readFaces(file))[faceIndex].pixelSizes.length) return;
  throw new Error(`--msdf needs outlines, and ${family} is a bitmap font; --sdf can measure its pixels`);
}

/** Rejects before anything is baked if a font's face is not found. A family in `faceNames` is a stack's whole name. */
export async function specFonts(
  { spec, baseDirectory }: LoadedSpec,
  target: ExportTarget,
  onNotice: (notice: string) => void,
  faceNames: ReadonlySet<string>,
  rasterizerName: FileRasterizerName = 'freetype',
): Promise<SourceFont[]> {
  const host = createSourceHost(baseDirectory);
  const rasterizer = createNodeRasterizer(rasterizerName);
  const sets = setsById(spec);
  const fontSets = spec.fontSets.map((set) => setFor(target, set, onNotice));
  const { jobs, failures, notices } = await planFonts({ ...spec, fontSets }, host);
  if (failures.length) throw new Error(describeFailures(failures).join('\n'));
  for (const notice of notices) onNotice(notice);
  return jobs.map((planned) => {
    const { job, oversampling } = jobFor(target, planned);
    const properties = FontProperties.fromIDString(job.id);
    const family = properties.fontFamily;
    async function load() {
      if (target === 'outlines') await checkHasOutlines(job.faces[0]);
      const { font, missing, notices } = await bakeFont(job, rasterizer);
      for (const notice of notices) onNotice(notice);
      if (missing.length) onNotice(missingNotice(family, new Set(missing)));
      // An asset rounds contours, and an export from the spec is to equal one from its assets.
      if (job.isScalable) return decodeFont(encodeFont(job.id, font));
      return target === 'map' && rasterizerName === 'freetype' ? withMapMetrics(font, job) : font;
    }
    const stack = faceNames.has(family) ? family : stackName(properties);
    return { properties, set: sets.get(job.id), oversampling, stack, load };
  });
}

export function assetFonts(directory: string): SourceFont[] {
  const read = (name: string) => readIfThere(join(directory, name));
  return assetIds(read).map((id) => {
    const properties = FontProperties.fromIDString(id);
    return { properties, stack: stackName(properties), load: () => readAsset(read, id).font };
  });
}
