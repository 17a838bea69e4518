import type { BuildEvent, BuildRequest, RasterizerName } from '../../protocol.js';

/** A file that was given to the page. Its id changes with its bytes. */
export interface GivenFile {
  id: string;
  blob: Blob;
}

export interface BuildTask extends Pick<BuildRequest, 'spec' | 'target'> {
  rasterizer: RasterizerName;
  /** By their path in the spec. */
  files: Record<string, GivenFile>;
}

/** Bakes a task's fonts. Rejects when the signal aborts, or when the server or the worker does not answer. */
export type Engine = (
  task: BuildTask,
  onEvent: (event: BuildEvent) => void,
  signal: AbortSignal,
) => Promise<void>;

export const idsOf = (files: BuildTask['files']) =>
  Object.fromEntries(Object.entries(files).map(([path, { id }]) => [path, id]));
