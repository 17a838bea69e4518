/** What the page asks of whatever bakes for it, be that the studio's server or its own worker. All of it is JSON. */
import type { BakedData } from '../builder/bake-data.js';
import type { ExportTarget } from '../builder/export-targets.js';
import type { FontFailure } from '../builder/plan.js';
import type { SpecPath } from '../builder/spec/spec-error.js';
import type { NormalSpec } from '../builder/spec/spec-types.js';
import type { ManifestFont } from '../font/manifest.js';

/** One file, or the fonts of one save. */
export const MAX_UPLOAD_BYTES = 128 * 2 ** 20;

export type ServerRasterizerName = 'freetype' | 'portable';
export type RasterizerName = ServerRasterizerName | 'browser';

export interface BuildRequest {
  spec: NormalSpec;
  target: ExportTarget;
  rasterizer: ServerRasterizerName;
  /** The id of each file that was given to the page, by its path in the spec. A spec can reach no others. */
  fileIds: Record<string, string>;
}

export interface StudioFont extends BakedData, Pick<ManifestFont, 'source' | 'inputs' | 'outputs'> {
  /** For a distance field, it was baked this many times too large. */
  oversampling: number;
}

export interface Fault {
  path: SpecPath;
  reason: string;
  message: string;
}

/** A plan and then one event for each font, or else a fault alone. */
export type BuildEvent =
  | { plan: { total: number; notices: string[] } }
  | { font: StudioFont }
  | { failure: FontFailure }
  | { fault: Fault };

export type SavedFont = Pick<StudioFont, 'data' | 'source' | 'inputs'>;

export interface Project {
  installedFamilies: string[];
  /** As the user named it. */
  assetFolder: string;
}

export const notGiven = (path: string) => new Error(`The page does not have the file ${path}. Drop it here.`);
