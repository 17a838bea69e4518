// dist/studio-worker.js: the child process that bakes for `bitmaptext studio`. Uploaded fonts come with each task.
import { bakeData } from '../builder/bake-data.js';
import { fontFileError, openFontFile } from '../builder/faces/font-file.js';
import { inUnicode } from '../builder/faces/x11-unicode.js';
import type { FaceSource } from '../builder/font-job.js';
import { serveTasks } from '../node/build/serve-tasks.js';
import { faceOf, loadFace } from '../node/fonts/load-face.js';
import { withMapMetrics } from '../node/formats/map-metrics.js';
import { createNodeRasterizer } from '../node/freetype/rasterizer.js';
import type { StudioTask } from '../studio/server/server-builds.js';

let uploads: StudioTask['uploads'] = new Map();
/** What each path held when the rasterizers first saw it. */
const digests = new Map<string, string | undefined>();
const createRasterizers = () => ({
  freetype: createNodeRasterizer('freetype', load),
  portable: createNodeRasterizer('portable', load),
});
let rasterizers = createRasterizers();

async function load(source: FaceSource) {
  const { file = '' } = source;
  const upload = uploads.get(file);
  if (!upload) return loadFace(source);
  const opened = await openFontFile(upload.bytes)
    .then(inUnicode)
    .catch((error) => Promise.reject(fontFileError(file, error)));
  return faceOf(opened, source);
}

serveTasks((task: StudioTask) => {
  uploads = task.uploads;
  for (const { file = '' } of task.job.faces) {
    const digest = uploads.get(file)?.digest;
    if (digests.has(file) && digests.get(file) !== digest) rasterizers = createRasterizers();
    digests.set(file, digest);
  }
  const { job, target } = task;
  const rasterizer = rasterizers[task.rasterizer];
  const hasMapMetrics = target === 'map' && task.rasterizer === 'freetype';
  return bakeData(job, rasterizer, hasMapMetrics ? (font) => withMapMetrics(font, job, load) : undefined);
});
