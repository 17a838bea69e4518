/** Builds for pages, with the planner, the baker and the digests of `bitmaptext build`. */
import { fileURLToPath } from 'node:url';
import type { BakedData } from '../../builder/bake-data.js';
import { findDeclared } from '../../builder/faces/declared-faces.js';
import { matchFace } from '../../builder/faces/match-face.js';
import type { FontJob } from '../../builder/font-job.js';
import type { SourceHost } from '../../builder/plan.js';
import { fontFiles } from '../../font/font-encoder.js';
import { BakeProcess } from '../../node/build/bake-process.js';
import { createInputDigester, digestOfFiles, digestOfFontFile } from '../../node/build/digests.js';
import { createFaceFinder } from '../../node/fonts/face-finder.js';
import { type Bake, buildEvents } from '../build-events.js';
import { type BuildEvent, type BuildRequest, notGiven } from '../protocol.js';
import type { Upload } from './uploads.js';

export interface StudioTask extends Pick<BuildRequest, 'target'> {
  job: FontJob;
  /** By path. The job's other faces are bundled or installed. */
  uploads: Map<string, Pick<Upload, 'bytes' | 'digest'>>;
}

type Baker = BakeProcess<StudioTask, BakedData>;

/** One for the preview and one for a whole build. They keep their faces open, which makes the next font quick. */
const MAX_IDLE = 2;

export class FreeTypeBuilds {
  private readonly findInstalled = createFaceFinder('.');
  private readonly idle: Baker[] = [];

  private hostOf(uploads: Map<string, Upload>): SourceHost {
    function uploadAt(path: string): Upload {
      const upload = uploads.get(path);
      if (!upload) throw notGiven(path);
      return upload;
    }
    return {
      readFile: async (path) => uploadAt(path).bytes,
      findFace: async (request) => {
        const own = await findDeclared(request, async (file) => ({
          file,
          faces: await uploadAt(file).readFaces(file),
        }));
        return own ? matchFace(own, request) : this.findInstalled({ ...request, declared: {} });
      },
    };
  }

  /** `uploads` are by their path in the spec. The signal stops a font half way. */
  async *run(
    request: BuildRequest,
    uploads: Map<string, Upload>,
    signal: AbortSignal,
  ): AsyncGenerator<BuildEvent> {
    const baker: Baker =
      this.idle.pop() ?? new BakeProcess(fileURLToPath(new URL('studio-worker.js', import.meta.url)));
    const stop = () => baker.close();
    signal.addEventListener('abort', stop);
    const digestInputs = createInputDigester(
      'freetype',
      async (file) => uploads.get(file)?.digest ?? digestOfFontFile(file),
    );
    const bake: Bake = async (job) => {
      const inputs = await digestInputs(job);
      signal.throwIfAborted();
      const used = [...uploads].filter(([path]) => job.faces.some(({ file }) => file === path));
      const baked = await baker.bake({ job, target: request.target, uploads: new Map(used) });
      return { ...baked, inputs, outputs: digestOfFiles(fontFiles(baked.data)) };
    };
    try {
      yield* buildEvents(request, this.hostOf(uploads), bake);
    } finally {
      signal.removeEventListener('abort', stop);
      if (signal.aborted || this.idle.length >= MAX_IDLE) await stop();
      else this.idle.push(baker);
    }
  }
}
