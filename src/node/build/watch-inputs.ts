/** Notices changes to a spec and to the files that it names. */
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathsNamedBy } from '../../builder/spec/named-paths.js';
import { findFonts, type Search } from '../fonts/font-places.js';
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
 * Remembers files as they were when added, so a change made during a build is not lost. It polls, as the files are
 * few. Polling also sees a file that is not there yet, one that an editor replaces, and one on a network drive.
 */
export class InputWatch {
  private readonly inputs = new Map<string, { stamp: string; takeStamp(): string }>();

  add(paths: string[]): void {
    for (const path of paths) this.addOne(path);
  }

  /** All that a spec names, with what its style sheets, packages, folders and globs lead to. */
  async addSpec({ spec, baseDirectory }: LoadedSpec): Promise<void> {
    this.add(pathsNamedBy({ ...spec, fonts: {} }).map((path) => resolve(baseDirectory, path)));
    for (const [family, faces] of Object.entries(spec.fonts)) {
      for (const { file, variations = {} } of faces) {
        await this.follow(file, { baseDirectory, axes: Object.keys(variations) }, family);
      }
    }
  }

  /** Fonts as a command line names them, for when they are too broken to make a spec of. */
  async addFonts(names: string[]): Promise<void> {
    for (const name of names) await this.follow(name, { baseDirectory: '.' });
  }

  /** For a bundler that watches by itself. */
  existingPaths(): string[] {
    return [...this.inputs.keys()].filter((path) => existsSync(path));
  }

  private async follow(path: string, search: Search, family?: string): Promise<void> {
    try {
      const found = await findFonts(path, { ...search, onInput: this.addOne.bind(this) });
      if (family !== undefined && typeof found !== 'string') found.entriesOf(family);
    } catch {
      // The build reports it. The files read so far are watched, so that a repair is seen.
    }
  }

  /** A folder or a glob changes when its `list` of fonts does: a folder's own time would change with any other file too. */
  private addOne(path: string, list?: () => string[]): void {
    const takeStamp = () => (list ? list().join('\0') : stampOf(path));
    if (list || !this.inputs.has(path)) this.inputs.set(path, { stamp: takeStamp(), takeStamp });
  }

  /** Resolves to a file that changed, once all have stopped changing. Rejects when the signal aborts. */
  async nextChange(signal: AbortSignal): Promise<string> {
    let firstChanged: string | undefined;
    for (;;) {
      await sleep(POLL_MS, undefined, { signal });
      let isSettled = true;
      for (const [path, input] of this.inputs) {
        const stamp = input.takeStamp();
        if (stamp === input.stamp) continue;
        input.stamp = stamp;
        firstChanged ??= path;
        isSettled = false;
      }
      if (firstChanged && isSettled) return firstChanged;
    }
  }
}
