import { encodeFont, type FontData } from '../font/font-encoder.js';
import type { Font } from '../font/model.js';
import { type BakedFont, bakeFont } from './bake/bake-font.js';
import type { FontJob } from './font-job.js';
import type { Rasterizer } from './rasterizer.js';

/** A baked font, compressed. All of it is JSON, so it can leave a browser or a server. */
export interface BakedData extends Omit<BakedFont, 'font'> {
  data: FontData;
}

/** `adapt` may change the font before it is compressed. */
export async function bakeData(
  job: FontJob,
  rasterizer: Rasterizer,
  adapt = async (font: Font) => font,
): Promise<BakedData> {
  const { font, missing, notices } = await bakeFont(job, rasterizer);
  return { data: encodeFont(job.id, await adapt(font), job.atlasFormat), missing, notices };
}
