import { bakeFont } from '../../builder/bake/bake-font.js';
import type { FontJob } from '../../builder/font-job.js';
import type { Rasterizer } from '../../builder/rasterizer.js';
import { encodeFont, fontFiles, fontModule, pagesOf, paginate } from '../../font/font-encoder.js';
import { drawPage, layOutPage } from '../../font/page-image.js';
import { inkedSprites } from '../../font/sprite.js';
import { type Extras, imageFileName, moduleFileName } from './extras.js';

export interface BakeOrder {
  job: FontJob;
  extras: Extras;
}

export interface BakedAssets {
  files: Record<string, Uint8Array>;
  missing: string[];
  notices: string[];
}

/** All the files of one font. */
export async function bakeAssets({ job, extras }: BakeOrder, rasterizer: Rasterizer): Promise<BakedAssets> {
  const { font, missing, notices } = await bakeFont(job, rasterizer);
  const data = encodeFont(job.id, font, job.atlasFormat);
  const files = fontFiles(data);
  if (extras.images) {
    const { encodePng } = await import('../canvas/png.js');
    pagesOf(paginate(font)).forEach((glyphs, page) => {
      files[imageFileName(job.id, page)] = encodePng(drawPage(layOutPage(inkedSprites(glyphs))));
    });
  }
  if (extras.module) files[moduleFileName(job.id)] = fontModule(data);
  return { files, missing, notices };
}
