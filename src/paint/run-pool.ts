/**
 * Run objects are reused. A batch keeps its runs alive for a whole frame, so Firefox's collector would treat new
 * ones as long-lived, which doubles the time for a frame.
 */
import type { ReadyFont } from '../text/ready-font.js';
import { createRun, type Run } from '../text/run.js';

const MAX_RUNS = 2048;
/** A longer text is neither given a pooled run nor cached. */
export const MAX_CACHED_TEXT_LENGTH = 256;

/** The first `held` of the runs may be waiting in open batches. */
export const runPool = { runs: [] as Run[], held: 0 };

/** A run for a text of some length. It is good until the next is asked for, unless a batch holds it. */
export function pooledRun(font: ReadyFont, length: number): Run {
  if (length > MAX_CACHED_TEXT_LENGTH || runPool.held >= MAX_RUNS) return createRun(font);
  runPool.runs[runPool.held] ??= createRun(font);
  return runPool.runs[runPool.held];
}
