/** Files are written beside their place and then renamed, so a reader sees the old bytes or the new. */
import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { codeOf, fileError } from './file-errors.js';

const DRAFT_NAME = /^\.bitmaptext-(\d+)-\d+-\d+\.tmp$/;

function makeFolder(directory: string): void {
  try {
    mkdirSync(directory, { recursive: true });
  } catch (error) {
    throw fileError('make the folder', directory, error);
  }
}

/**
 * Writes files that belong together, such as a font's metrics and its atlas. None is put in place until all
 * are on disk, and it is synchronous, so no signal handler or abort can run between two renames.
 */
export function writeFiles(directory: string, files: Record<string, Uint8Array>): void {
  const names = Object.keys(files);
  const stray = names.find((name) => name !== basename(name));
  if (stray) throw new Error(`Cannot write ${stray}: it would lie outside ${directory}`);
  makeFolder(directory);
  const drafts = names.map((_, index) =>
    join(directory, `.bitmaptext-${process.pid}-${threadId}-${index}.tmp`),
  );
  let index = 0;
  try {
    for (index = 0; index < names.length; index++) writeFileSync(drafts[index], files[names[index]]);
    for (index = 0; index < names.length; index++) renameSync(drafts[index], join(directory, names[index]));
  } catch (error) {
    for (const draft of drafts) rmSync(draft, { force: true });
    throw fileError('write', join(directory, names[index]), error);
  }
}

export const writeFile = (path: string, bytes: Uint8Array) =>
  writeFiles(dirname(path), { [basename(path)]: bytes });

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process is there.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Removes what a killed process left half written. */
export function removeAbandonedDrafts(directory: string): void {
  for (const name of readdirSync(directory)) {
    const pid = DRAFT_NAME.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(directory, name), { force: true });
  }
}

/** A lock is held for milliseconds, so one this old was left by a process that was killed. */
const STALE_LOCK_MS = 3000;

function tryToLock(path: string): boolean {
  try {
    writeFileSync(path, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw fileError('write to', dirname(path), error);
    const lockedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
    if (lockedAt !== undefined && Math.abs(Date.now() - lockedAt) > STALE_LOCK_MS)
      rmSync(path, { force: true });
    return false;
  }
}

/** Runs a short read-and-write in a folder while no other process does the same. */
export function exclusively<Result>(directory: string, change: () => Result): Result {
  const path = join(directory, '.bitmaptext.lock');
  makeFolder(directory);
  while (!tryToLock(path)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  try {
    return change();
  } finally {
    rmSync(path, { force: true });
  }
}
