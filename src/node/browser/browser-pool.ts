/** Bakes in a headless browser. Faces are found and read here, just as for FreeType, and handed to the page. */
import { readFile } from 'node:fs/promises';
import { fontFileError } from '../../builder/faces/font-file.js';
import { faceForBrowser } from '../../builder/faces/sfnt-writer.js';
import type { FaceSource } from '../../builder/font-job.js';
import { messageOf } from '../../builder/message-of.js';
import { assetsOf, type BakeTask, type WorkerPool } from '../build/bake-assets.js';
import { loadFace } from '../fonts/load-face.js';
import { pathInDist } from '../own-files.js';
import type { BakerPage, JsonJob } from './baker-page.js';
import { launchBrowser } from './launch-browser.js';

const base64Of = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');

async function faceAsJson(source: FaceSource): Promise<{ face: string }> {
  const { bytes, format, faceIndex } = await loadFace(source);
  try {
    return { face: base64Of(faceForBrowser(bytes, format, faceIndex)) };
  } catch (error) {
    throw fontFileError(source.file as string, error);
  }
}

export async function openBrowserPool(): Promise<WorkerPool> {
  const script = await readFile(pathInDist('browser-baker.js'), 'utf8');
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const load: BakerPage['loadFace'] = (source) =>
      faceAsJson(source).catch((error) => ({ error: messageOf(error) }));
    await page.exposeFunction('loadFace', load);
    await page.evaluate(script);

    async function bake({ job, extras }: BakeTask) {
      const pictures = Object.entries(job.pictures).map(([text, png]) => [text, base64Of(png)]);
      const json: JsonJob = {
        ...job,
        pictures: Object.fromEntries(pictures),
        pattern: job.pattern && base64Of(job.pattern),
      };
      const baked = await page.evaluate((each) => (globalThis as unknown as BakerPage).bake(each), json);
      if ('error' in baked) throw new Error(baked.error);
      return assetsOf(baked, extras);
    }
    return { workers: [bake], close: () => browser.close() };
  } catch (error) {
    await browser.close();
    throw error;
  }
}
