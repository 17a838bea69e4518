/** Builds for pages, with the planner, the baker and the digests of `bitmaptext build`. */
import { fileURLToPath } from 'node:url';
import { withFontGroups } from '../../browser/build/page-font-groups.js';
import type { BakedData } from '../../builder/bake-data.js';
import { findDeclared } from '../../builder/faces/declared-faces.js';
import type { FaceInfo } from '../../builder/faces/face-info.js';
import { matchFace } from '../../builder/faces/match-face.js';
import type { FontJob } from '../../builder/font-job.js';
import type { SourceHost } from '../../builder/plan.js';
import { fontFiles } from '../../font/font-encoder.js';
import { BakeProcess } from '../../node/build/bake-process.js';
import { createInputDigester, digestOfFiles, digestOfFontFile } from '../../node/build/digests.js';
import { createFaceFinder } from '../../node/fonts/face-finder.js';
import { type Bake, buildEvents } from '../build-events.js';
import { type BuildEvent, type BuildRequest, notGiven } from '../protocol.js';
import { Upload } from './uploads.js';

export interface StudioTask extends Pick<BuildRequest, 'target' | 'rasterizer'> {
  job: FontJob;
  /** By path. The job's other faces are bundled or installed. */
  uploads: Map<string, Pick<Upload, 'bytes' | 'digest'>>;
}

type Baker = BakeProcess<StudioTask, BakedData>;

/** One for the preview and one for a whole build. They keep their faces open, which makes the next font quick. */
const MAX_IDLE_BAKERS = 2;

export class ServerBuilds {
  private readonly findInstalled = createFaceFinder('.');
  private readonly idle: Baker[] = [];

  private hostOf(uploads: Map<string, Upload>): SourceHost {
    async function readUpload(path: string) {
      const upload = uploads.get(path);
      if (!upload) throw notGiven(path);
      return upload.bytes;
    }
    async function readFaces(file: string): Promise<FaceInfo[]> {
      // A font that a style sheet holds inline is baked like an uploaded one.
      const upload = uploads.get(file) ?? new Upload(await readFile(file));
      uploads.set(file, upload);
      return upload.readFaces(file);
    }
    const { readFile, expand } = withFontGroups(
      { readFile: readUpload, paths: [...uploads.keys()] },
      readFaces,
    );
    const readFont = async (file: string) => ({ file, faces: await readFaces(file) });
    return {
      readFile,
      findFace: async (request) => {
        const own = await findDeclared(request, readFont, (each) => expand(each, request));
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
      request.rasterizer,
      async (file) => uploads.get(file)?.digest ?? digestOfFontFile(file),
    );
    const bake: Bake = async (job) => {
      const inputs = await digestInputs(job);
      signal.throwIfAborted();
      const used = [...uploads].filter(([path]) => job.faces.some(({ file }) => file === path));
      const { target, rasterizer } = request;
      const baked = await baker.bake({ job, target, rasterizer, uploads: new Map(used) });
      return { ...baked, inputs, outputs: digestOfFiles(fontFiles(baked.data)) };
    };
    try {
      yield* buildEvents(request, this.hostOf(uploads), bake);
    } finally {
      signal.removeEventListener('abort', stop);
      if (signal.aborted || this.idle.length >= MAX_IDLE_BAKERS) await stop();
      else this.idle.push(baker);
    }
  }
}
