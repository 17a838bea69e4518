#!/usr/bin/env node
import { prestartWorker } from '../node/build/worker-process.js';

// It is no failure when a reader such as `head` closes the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

const args = process.argv.slice(2);
// A worker takes as long to start as the command takes to load and plan, so it is started first.
const endPrestarted = args[0] === 'build' && !args.includes('--check') ? prestartWorker() : undefined;
const { runProgram } = await import('../cli/program.js');
await runProgram(args);
endPrestarted?.();
