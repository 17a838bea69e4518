import type { BuildEvent, BuildRequest } from '../../protocol.js';

/** A file that was given to the page. Its id changes with its bytes. */
export interface HeldFile {
  id: string;
  blob: Blob;
}

export interface BuildTask extends Omit<BuildRequest, 'fileIds'> {
  /** By their path in the spec. */
  files: Record<string, HeldFile>;
}

/** Bakes a task's fonts. Rejects when the signal aborts, or when what bakes is out of reach. */
export type Engine = (
  task: BuildTask,
  onEvent: (event: BuildEvent) => void,
  signal: AbortSignal,
) => Promise<void>;

export const idsOf = (files: BuildTask['files']) =>
  Object.fromEntries(Object.entries(files).map(([path, { id }]) => [path, id]));
