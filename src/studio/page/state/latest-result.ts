import { effect, type ReadonlySignal, signal } from '@preact/signals';
import { messageOf } from '../../../builder/message-of.js';

export interface Latest<Result> {
  /** While the next one is pending, these are of the work before it. */
  result?: Result;
  fault?: string;
  isPending: boolean;
}

/** Work starts once its inputs have been still for this long. */
const DEBOUNCE_MS = 100;
/** Work that is no longer wanted may finish in this time, which is cheaper than starting its worker again. */
export const PATIENCE_MS = 1500;

/** Runs the work that `plan` returns, again whenever a signal that `plan` reads changes. Outdated results are dropped. */
export function latestResult<Result>(
  plan: () => ((signal: AbortSignal) => Promise<Result>) | undefined,
): ReadonlySignal<Latest<Result>> {
  const latest = signal<Latest<Result>>({ isPending: false });
  effect(() => {
    const work = plan();
    latest.value = work ? { ...latest.peek(), isPending: true } : { isPending: false };
    if (!work) return;
    const stop = new AbortController();
    let isWanted = true;
    const start = setTimeout(async () => {
      const outcome = await work(stop.signal).then(
        (result) => ({ result }),
        (error) => ({ fault: messageOf(error) }),
      );
      if (isWanted) latest.value = { ...outcome, isPending: false };
    }, DEBOUNCE_MS);
    return () => {
      isWanted = false;
      clearTimeout(start);
      setTimeout(() => stop.abort(), PATIENCE_MS);
    };
  });
  return latest;
}
