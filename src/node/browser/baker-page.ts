import type { BakedData } from '../../builder/bake-data.js';
import type { FaceSource, FontJob } from '../../builder/font-job.js';

/** A job as JSON: its PNG files are base64. */
export type JsonJob = Omit<FontJob, 'pictures' | 'pattern'> & {
  pictures: Record<string, string>;
  pattern?: string;
};

/** The globals of the page that `--rasterizer browser` drives. Errors are returned, as Puppeteer rewrites thrown ones. */
export interface BakerPage {
  /** Runs in Node. The face comes as base64. */
  loadFace(source: FaceSource): Promise<{ face: string } | { error: string }>;
  /** Runs in the page. */
  bake(job: JsonJob): Promise<BakedData | { error: string }>;
}
