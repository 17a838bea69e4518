// Runs in a page and in Node alike.

/** Long enough for a clock that browsers round to a millisecond. */
const SAMPLE_MS = 40;
const WARM_UP_MS = 300;
/** Work whose rounds take longer than this gets fewer, so that the whole benchmark takes minutes. */
const MAX_MS_PER_ROUND = 130;
const MIN_ROUNDS = 7;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds a call, over as many calls as fill `duration`. */
function sample(work, duration) {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  do {
    work();
    calls++;
    elapsed = performance.now() - start;
  } while (elapsed < duration);
  return elapsed / calls;
}

/**
 * The median milliseconds of two pieces of work, and how many times as fast the first is. They take turns, and the
 * ratio is the median of each round's own, so that a machine whose speed drifts favours neither.
 */
export async function compare(works, rounds) {
  const times = works.map(() => []);
  for (const work of works) sample(work, WARM_UP_MS);
  const end = performance.now() + rounds * MAX_MS_PER_ROUND;
  for (let round = 0; round < rounds && (round < MIN_ROUNDS || performance.now() < end); round++) {
    for (const [i, work] of works.entries()) {
      // Browsers free canvas memory between tasks.
      await new Promise((resolve) => setTimeout(resolve));
      times[i].push(sample(work, SAMPLE_MS));
    }
  }
  const [ours, baseline] = times;
  return {
    ours: median(ours),
    baseline: median(baseline),
    ratio: median(ours.map((ms, round) => baseline[round] / ms)),
  };
}
