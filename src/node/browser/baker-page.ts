import type { BakedData } from '../../builder/bake-data.js';
import type { FaceSource, FontJob } from '../../builder/font-job.js';

/** A job as JSON: its PNG files are base64. */
export type WiredJob = Omit<FontJob, 'pictures' | 'pattern'> & {
  pictures: Record<string, string>;
  pattern?: string;
};

/** The globals of the page that `--rasterizer browser` drives. Errors cross as values, which keeps their words. */
export interface BakerPage {
  /** Node's half. The face comes as base64. */
  loadFace(source: FaceSource): Promise<{ face: string } | { error: string }>;
  /** The page's half. */
  bake(job: WiredJob): Promise<BakedData | { error: string }>;
}
