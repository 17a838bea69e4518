/** Notices changes to a spec and to the files that it names. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CharactersItem } from '../../builder/characters-spec.js';
import type { LoadedSpec } from './spec-file.js';

const POLL_MS = 150;

function textFilesOf(item: CharactersItem): string[] {
  if (typeof item === 'string') return [];
  if ('exclude' in item) return [item.exclude].flat().flatMap(textFilesOf);
  return 'file' in item ? [item.file] : [];
}

export function filesNamedBy({ spec, baseDirectory }: LoadedSpec): string[] {
  const fontFiles = Object.values(spec.fonts).flatMap((faces) => faces.map(({ file }) => file));
  const setFiles = spec.fontSets.flatMap(({ characters = [], glyphs = {} }) => [
    ...characters.flatMap(textFilesOf),
    ...Object.values(glyphs),
  ]);
  return [...fontFiles, ...setFiles].map((file) => resolve(baseDirectory, file));
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'absent';
  }
}

/**
 * Files as they were when added, so a change made during a build is not lost. It polls: they are few, and that
 * also sees a file that is not there yet, one that an editor replaces by renaming, and one on a shared drive.
 */
export class InputWatch {
  private readonly stamps = new Map<string, string>();

  add(paths: string[]): void {
    for (const path of paths) if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  /** Resolves to a file that changed, once all have stopped changing. Rejects when the signal aborts. */
  async nextChange(signal: AbortSignal): Promise<string> {
    let firstChanged: string | undefined;
    for (;;) {
      await sleep(POLL_MS, undefined, { signal });
      let isSettled = true;
      for (const [path, earlier] of this.stamps) {
        const stamp = stampOf(path);
        if (stamp === earlier) continue;
        this.stamps.set(path, stamp);
        firstChanged ??= path;
        isSettled = false;
      }
      if (firstChanged && isSettled) return firstChanged;
    }
  }
}
