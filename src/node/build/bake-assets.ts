import { type BakedData, bakeData } from '../../builder/bake-data.js';
import type { FontJob } from '../../builder/font-job.js';
import type { Rasterizer } from '../../builder/rasterizer.js';
import { decodeFont } from '../../font/font-decoder.js';
import { fontFiles, fontModule, pagesOf } from '../../font/font-encoder.js';
import { drawPage, layOutPage } from '../../font/page-image.js';
import { inkedSprites } from '../../font/sprite.js';
import { type Extras, imageFileName, moduleFileName } from './extras.js';

export interface BakeTask {
  job: FontJob;
  extras: Extras;
}

/** Bakes one font at a time. */
export type BakeWorker = (task: BakeTask) => Promise<BakedAssets>;

export interface WorkerPool {
  /** They work in parallel. */
  workers: BakeWorker[];
  close(): Promise<void>;
}

export interface BakedAssets {
  files: Record<string, Uint8Array>;
  missing: string[];
  notices: string[];
}

/** All the files of one font. */
export async function assetsOf({ data, missing, notices }: BakedData, extras: Extras): Promise<BakedAssets> {
  const files = fontFiles(data);
  if (extras.images) {
    const { encodePng } = await import('../canvas/png.js');
    pagesOf(decodeFont(data)).forEach((glyphs, page) => {
      files[imageFileName(data.id, page)] = encodePng(drawPage(layOutPage(inkedSprites(glyphs))));
    });
  }
  if (extras.module) files[moduleFileName(data.id)] = fontModule(data);
  return { files, missing, notices };
}

export const bakeAssets = async ({ job, extras }: BakeTask, rasterizer: Rasterizer) =>
  assetsOf(await bakeData(job, rasterizer), extras);
