// Runs in a page and in Node alike.

/** Long enough for a clock that browsers round to a millisecond. */
const SAMPLE_MS = 40;
const WARM_UP_MS = 300;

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

/** The median milliseconds of each piece of work. They take turns, so that noise hits all alike. */
export async function compare(works, rounds) {
  const times = works.map(() => []);
  for (const work of works) sample(work, WARM_UP_MS);
  for (let round = 0; round < rounds; round++) {
    for (const [i, work] of works.entries()) {
      // Browsers free canvas memory between tasks.
      await new Promise((resolve) => setTimeout(resolve));
      times[i].push(sample(work, SAMPLE_MS));
    }
  }
  return times.map(median);
}
