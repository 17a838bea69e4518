// dist/browser-baker.js: what `bitmaptext build --rasterizer browser` runs in a headless page.
import { createCanvasRasterizer } from '../browser/rasterizer/rasterizer.js';
import { bakeData } from '../builder/bake-data.js';
import { messageOf } from '../builder/message-of.js';
import { binaryToBytes } from '../font/asset-file.js';
import type { BakerPage } from '../node/browser/baker-page.js';

const page = globalThis as unknown as BakerPage;
const bytesOf = (base64: string) => binaryToBytes(atob(base64));

const rasterizer = createCanvasRasterizer(async (source) => {
  const loaded = await page.loadFace(source);
  if ('error' in loaded) throw new Error(loaded.error);
  return { bytes: bytesOf(loaded.face) };
});

page.bake = (job) => {
  const pictures = Object.fromEntries(
    Object.entries(job.pictures).map(([text, png]) => [text, bytesOf(png)]),
  );
  const pattern = job.pattern === undefined ? undefined : bytesOf(job.pattern);
  return bakeData({ ...job, pictures, pattern }, rasterizer).catch((error) => ({ error: messageOf(error) }));
};
