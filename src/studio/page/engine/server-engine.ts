/** The page's side of `bitmaptext studio`. */
import { MAX_UPLOAD_BYTES, type Project, type SavedFont } from '../../protocol.js';
import { type Engine, idsOf } from './engine.js';

async function ask(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/api/${path}`, init).catch((cause) => {
    throw new Error('The studio does not answer. Is "bitmaptext studio" still running?', { cause });
  });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

function post(path: string, value: unknown, signal: AbortSignal): Promise<Response> {
  const body = JSON.stringify(value);
  if (body.length > MAX_UPLOAD_BYTES) {
    throw new Error(
      'That is too much to send to the studio. Save the spec, and run "bitmaptext build" on it.',
    );
  }
  return ask(path, { method: 'POST', headers: { 'content-type': 'application/json' }, body, signal });
}

async function* linesOf(response: Response): AsyncGenerator<string> {
  const reader = (response.body as ReadableStream).pipeThrough(new TextDecoderStream()).getReader();
  let started = '';
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const lines = read.value.split('\n');
    lines[0] = started + lines[0];
    started = lines.pop() as string;
    yield* lines;
  }
}

export const fetchProject = async (): Promise<Project> => (await ask('project')).json();

export const saveFonts = (fonts: SavedFont[], signal: AbortSignal) => post('save', fonts, signal);

export const serverEngine: Engine = async ({ files, ...task }, onEvent, signal) => {
  const request = { ...task, fileIds: idsOf(files) };
  let response = await post('build', request, signal);
  if (response.status === 202) {
    const { wanted } = await response.json();
    for (const { id, blob } of Object.values(files)) {
      if (wanted.includes(id)) await ask(`file?id=${id}`, { method: 'PUT', body: blob, signal });
    }
    response = await post('build', request, signal);
    if (response.status === 202) throw new Error("The spec's files are more than the studio holds at once.");
  }
  for await (const line of linesOf(response)) onEvent(JSON.parse(line));
};
