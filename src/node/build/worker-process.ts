/** Starts child processes. It imports little, so that a command can start one before it loads the rest. */
import { type ChildProcess, fork } from 'node:child_process';
import { existsSync } from 'node:fs';
import { pathInDist } from '../own-files.js';

/** Undefined where an app has bundled the builder into a file of its own. */
export function buildWorkerPath(): string | undefined {
  const path = pathInDist('build-worker.js');
  return existsSync(path) ? path : undefined;
}

function forkWorker(scriptPath: string, args: string[] = []): ChildProcess {
  // Node reads those certificates as it starts, which is slow, and a worker opens no connection.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  return fork(scriptPath, args, {
    env,
    // The parent's own flags, such as --eval or --inspect, are not for the child.
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', env.BITMAPTEXT_DEBUG ? 'inherit' : 'ignore', 'ipc'],
  });
}

/** Workers that wait for a build to take them, by script. */
const prestarted = new Map<string, ChildProcess>();

/** Starts a build worker that loads while the build is planned. The function returned ends it, unless a build took it. */
export function prestartWorker(): (() => void) | undefined {
  const path = buildWorkerPath();
  if (!path || prestarted.has(path)) return undefined;
  const child = forkWorker(path, ['--warm-up']);
  const end = () => {
    if (prestarted.get(path) !== child) return;
    prestarted.delete(path);
    child.kill('SIGKILL');
  };
  prestarted.set(path, child.on('error', end).on('exit', end));
  return end;
}

export function takeWorker(scriptPath: string): ChildProcess {
  const child = prestarted.get(scriptPath) ?? forkWorker(scriptPath);
  prestarted.delete(scriptPath);
  return child;
}
