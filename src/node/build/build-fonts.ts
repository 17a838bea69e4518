import { resolve } from 'node:path';
import { type BuildResult, byId, resultOf } from '../../builder/build-report.js';
import { normalizeSpec } from '../../builder/spec/normalize-spec.js';
import type { GivenSpec } from '../../builder/spec/spec-types.js';
import { MANIFEST_FILE } from '../../font/asset-file.js';
import { checkChoice, wrong } from '../../font/checks.js';
import { type ManifestFont, writeManifest } from '../../font/manifest.js';
import { pathOf } from './path-of.js';
import { type BuildSettings, runBuild } from './run-build.js';
import { readSpecFile } from './spec-file.js';
import { RASTERIZER_NAMES } from './worker-pool.js';

export interface BuildOptions extends Omit<BuildSettings, 'outDirectory'> {
  /** Where the spec's paths start from. By default its file's folder, or else the working directory. */
  baseDirectory?: string | URL;
  /** The asset folder, from the working directory. Without one, nothing is written. */
  outDirectory?: string | URL;
}

const OPTION_NAMES = [
  'baseDirectory',
  'outDirectory',
  'onProgress',
  'signal',
  'jobs',
  'rasterizer',
  'force',
  'prune',
  'images',
  'module',
] satisfies (keyof BuildOptions)[];

/**
 * Builds the fonts of a spec, which is an object or the path of a file.
 * Rejects with a `SpecError` before anything is built, or with a `BuildError` once the sound fonts are.
 *
 * @example
 * const { fonts, notices } = await buildFonts('fonts.json', { outDirectory: 'font-assets' });
 */
export async function buildFonts(
  spec: GivenSpec | string | URL,
  options: BuildOptions = {},
): Promise<BuildResult> {
  for (const name of Object.keys(options)) checkChoice('option', name, OPTION_NAMES);
  const { jobs, rasterizer, baseDirectory, outDirectory } = options;
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs > 0))
    wrong('jobs', jobs, 'a whole number from 1 up');
  if (rasterizer !== undefined && !RASTERIZER_NAMES.includes(rasterizer)) {
    wrong('rasterizer', rasterizer, 'freetype, portable or browser');
  }
  const loaded =
    typeof spec === 'string' || spec instanceof URL
      ? await readSpecFile(pathOf('spec', spec))
      : { spec: normalizeSpec(spec), baseDirectory: process.cwd() };
  if (baseDirectory != null) loaded.baseDirectory = resolve(pathOf('baseDirectory', baseDirectory));

  const files: BuildResult['files'] = {};
  const listed: ManifestFont[] = [];
  const report = await runBuild(loaded, {
    ...options,
    outDirectory: outDirectory == null ? undefined : resolve(pathOf('outDirectory', outDirectory)),
    onFiles(entry, ownFiles) {
      listed.push(entry);
      // Copies, since a message from a child process or a read from disk may be a view of a larger buffer.
      for (const [name, bytes] of Object.entries(ownFiles)) files[name] = new Uint8Array(bytes);
    },
  });
  files[MANIFEST_FILE] = report.manifest ?? writeManifest({ fonts: listed.sort(byId) });
  return resultOf(report, files);
}
