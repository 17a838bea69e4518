import { encodeFont, type FontData } from '../font/font-encoder.js';
import { type BakedFont, bakeFont } from './bake/bake-font.js';
import type { FontJob } from './font-job.js';
import type { Rasterizer } from './rasterizer.js';

/** A baked font, compressed. All of it is JSON, so it can leave a browser or a server. */
export interface BakedData extends Omit<BakedFont, 'font'> {
  data: FontData;
}

export async function bakeData(job: FontJob, rasterizer: Rasterizer): Promise<BakedData> {
  const { font, missing, notices } = await bakeFont(job, rasterizer);
  return { data: encodeFont(job.id, font, job.atlasFormat), missing, notices };
}
