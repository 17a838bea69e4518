/** Starts child processes. It imports little, so that a command can start one before it loads the rest. */
import { type ChildProcess, fork } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Undefined where an app has bundled the builder into a file of its own. */
export function buildWorkerPath(): string | undefined {
  const path = fileURLToPath(new URL('build-worker.js', import.meta.url));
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

/** By script. */
const spares = new Map<string, ChildProcess>();

/** Starts a build worker that loads while the build is planned. Returns what ends it, if no build has taken it. */
export function startSpareWorker(): (() => void) | undefined {
  const path = buildWorkerPath();
  if (!path || spares.has(path)) return undefined;
  const child = forkWorker(path, ['--spare']);
  const end = () => {
    if (spares.get(path) !== child) return;
    spares.delete(path);
    child.kill('SIGKILL');
  };
  spares.set(path, child.on('error', end).on('exit', end));
  return end;
}

export function takeWorker(scriptPath: string): ChildProcess {
  const child = spares.get(scriptPath) ?? forkWorker(scriptPath);
  spares.delete(scriptPath);
  return child;
}
