#!/usr/bin/env node
import { prestartWorker } from '../node/build/worker-process.js';

// A reader that has seen enough, such as `head`, is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

const args = process.argv.slice(2);
// A worker takes as long to start as the rest takes to load and to plan, so the two go side by side.
const endPrestarted = args[0] === 'build' && !args.includes('--check') ? prestartWorker() : undefined;
const { runProgram } = await import('../cli/program.js');
await runProgram(args);
endPrestarted?.();
