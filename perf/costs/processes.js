import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The resident bytes of a process and all below it. Linux only; elsewhere 0. */
function treeBytes(pid) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) * 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + treeBytes(child), own);
  } catch {
    return 0;
  }
}

/** Runs a script to its end, and gives its wall time, its output and the most memory that its processes held. */
export async function runScript(...args) {
  const start = performance.now();
  // Reading extra certificates would add the same time to both sides, and flatter a ratio.
  const child = spawn(process.execPath, args, { env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } });
  const result = { stdout: '', stderr: '', peakBytes: 0 };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (chunk) => {
      result[stream] += chunk;
    });
  }
  const watch = setInterval(() => {
    result.peakBytes = Math.max(result.peakBytes, treeBytes(child.pid));
  }, 50);
  const [code] = await once(child, 'close');
  clearInterval(watch);
  if (code) throw new Error(`${args.join(' ')} failed:\n${result.stderr}`);
  return { ...result, ms: performance.now() - start };
}
