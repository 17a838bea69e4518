import { relative } from 'node:path';
import { messageOf } from '../builder/message-of.js';
import { type RunSettings, runBuild } from '../node/build/run-build.js';
import type { LoadedSpec } from '../node/build/spec-file.js';
import { printBuildSummary, printCheckSummary } from './build-summary.js';
import type { FontFlags } from './font-flags.js';
import { complain, say } from './output.js';
import { createProgress } from './progress.js';
import { specFromCommandLine } from './spec-from-flags.js';
import { UsageError } from './usage-error.js';

interface BuildFlags
  extends FontFlags,
    Pick<RunSettings, 'jobs' | 'check' | 'force' | 'prune' | 'images' | 'module' | 'rasterizer'> {
  spec?: string;
  out?: string;
  output?: string;
  watch?: boolean;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets the work stop in good order, then ends by the signal that came, as shells expect. A second one ends at once. */
async function untilInterrupted(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const stop = new AbortController();
  function release() {
    for (const name of STOP_SIGNALS) process.off(name, onSignal);
  }
  function onSignal(name: NodeJS.Signals) {
    release();
    stop.abort(name);
  }
  for (const name of STOP_SIGNALS) process.on(name, onSignal);
  try {
    await work(stop.signal);
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  } finally {
    release();
  }
  if (stop.signal.aborted) process.kill(process.pid, stop.signal.reason);
}

/** Programs may ask for a font by the family that its file gives, so it is built under that name too. */
const loadSpec = (specPath: string | undefined, flags: BuildFlags) =>
  specFromCommandLine(specPath, flags, { withUncorrectedNames: true });

async function buildOnce(loaded: LoadedSpec, flags: BuildFlags, signal: AbortSignal): Promise<boolean> {
  const outDirectory = flags.out ?? flags.output ?? 'font-assets';
  const progress = flags.check && !flags.force ? undefined : createProgress();
  const start = performance.now();
  const report = await runBuild(loaded, {
    ...flags,
    outDirectory,
    signal,
    onProgress: progress?.update,
  }).finally(() => {
    progress?.clear();
    if (signal.aborted && !flags.check)
      say('Interrupted. Finished fonts are kept, and the next build does the rest.');
  });
  return flags.check
    ? printCheckSummary(report, outDirectory, !!flags.prune)
    : printBuildSummary(report, outDirectory, (performance.now() - start) / 1000);
}

async function watch(specPath: string | undefined, flags: BuildFlags, signal: AbortSignal): Promise<never> {
  const { InputWatch } = await import('../node/build/watch-inputs.js');
  for (;;) {
    const inputs = new InputWatch();
    inputs.add(specPath ? [specPath] : []);
    await inputs.addFonts([flags.font ?? [], flags.fallback ?? []].flat());
    try {
      const loaded = await loadSpec(specPath, flags);
      await inputs.addSpec(loaded);
      await buildOnce(loaded, flags, signal);
    } catch (error) {
      if (error instanceof UsageError || signal.aborted) throw error;
      complain(messageOf(error));
    }
    say('Watching for changes. Ctrl+C stops.');
    say(`${relative('.', await inputs.nextChange(signal))} changed`);
  }
}

export async function build(specArgument: string | undefined, flags: BuildFlags): Promise<void> {
  if (specArgument !== undefined && flags.spec !== undefined) {
    throw new UsageError('Give the spec once: as the argument, or with --spec');
  }
  if ((flags.out ?? flags.output) === '') throw new UsageError('--out needs a folder');
  const specPath = specArgument ?? flags.spec;
  if (flags.watch) return untilInterrupted((signal) => watch(specPath, flags, signal));
  const loaded = await loadSpec(specPath, flags);
  await untilInterrupted(async (signal) => {
    if (!(await buildOnce(loaded, flags, signal))) process.exitCode = 1;
  });
}
