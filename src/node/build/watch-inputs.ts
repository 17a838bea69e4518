/** Notices changes to a spec and to the files that it names. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathsNamedBy } from '../../builder/spec/named-paths.js';
import type { LoadedSpec } from './spec-file.js';

const POLL_MS = 150;

export const filesNamedBy = ({ spec, baseDirectory }: LoadedSpec) =>
  pathsNamedBy(spec).map((path) => resolve(baseDirectory, path));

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
