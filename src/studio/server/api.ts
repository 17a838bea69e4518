/** What the builder page can ask of the studio. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import * as v from 'valibot';
import { MAX_SPEC_BYTES } from '../../builder/build-limits.js';
import { listFamilies } from '../../node/fonts/face-finder.js';
import { MAX_UPLOAD_BYTES, type Project } from '../protocol.js';
import { readBody, readJson, sendJson } from './http.js';
import { saveAssets, savedFontsSchema } from './save-assets.js';
import { ServerBuilds } from './server-builds.js';
import { type Upload, Uploads } from './uploads.js';

export type Handler = (request: IncomingMessage, response: ServerResponse, url: URL) => Promise<void>;

const buildRequestSchema = v.pipe(
  v.looseObject({}),
  // `purpose` is the name that release 0.1 gave to `target`.
  v.transform((request): Record<string, unknown> => ({ target: request.purpose, ...request })),
  v.object({
    // The build checks it, and says where a fault is.
    spec: v.any(),
    target: v.picklist(['pixels', 'coverage', 'distances', 'map', 'outlines']),
    rasterizer: v.optional(v.picklist(['freetype', 'portable']), 'freetype'),
    fileIds: v.record(v.string(), v.string()),
  }),
);

/** Handlers by method and path. */
export function createApi(assetFolder: string): Map<string, Handler> {
  const uploads = new Uploads();
  const builds = new ServerBuilds();
  let families: Promise<string[]> | undefined;

  const project: Handler = async (_, response) => {
    families ??= listFamilies();
    sendJson(response, { installedFamilies: await families, assetFolder } satisfies Project);
  };

  const upload: Handler = async (request, response, url) => {
    uploads.put(url.searchParams.get('id') ?? '', await readBody(request, MAX_UPLOAD_BYTES));
    sendJson(response, {});
  };

  /** Answers with an event a line, or with the ids of the files that it wants first. */
  const build: Handler = async (request, response) => {
    const stopped = new AbortController();
    response.on('close', () => stopped.abort());
    const asked = await readJson(request, buildRequestSchema, MAX_SPEC_BYTES);
    const wanted = Object.values(asked.fileIds).filter((id) => !uploads.get(id));
    if (wanted.length) return sendJson(response, { wanted }, 202);

    const given = new Map(
      Object.entries(asked.fileIds).map(([path, id]) => [path, uploads.get(id) as Upload]),
    );
    response.writeHead(200, { 'content-type': 'application/x-ndjson' });
    await pipeline(async function* () {
      for await (const event of builds.run(asked, given, stopped.signal)) yield `${JSON.stringify(event)}\n`;
    }, response);
  };

  const save: Handler = async (request, response) => {
    saveAssets(assetFolder, await readJson(request, savedFontsSchema, MAX_UPLOAD_BYTES));
    sendJson(response, {});
  };

  return new Map([
    ['GET /api/project', project],
    ['PUT /api/file', upload],
    ['POST /api/build', build],
    ['POST /api/save', save],
  ]);
}
