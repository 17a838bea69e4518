import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distributeWork } from '../../src/node/build/distribute-work.ts';

const upTo = (length) => Array.from({ length }, (_, index) => index);

test('every item runs once, and no worker runs two at a time, however fast each worker is', async () => {
  const turnsByLane = fc.array(fc.nat(30), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(fc.nat(60), turnsByLane, async (count, turns) => {
    const done = [];
    const workers = turns.map((each) => ({ turns: each, isBusy: false }));
    await distributeWork(upTo(count), workers, async (item, worker) => {
      expect(worker.isBusy).toBe(false);
      worker.isBusy = true;
      for (let turn = 0; turn < worker.turns; turn++) await null;
      worker.isBusy = false;
      done.push(item);
    });
    expect(done.sort((a, b) => a - b)).toEqual(upTo(count));
  });
  await fc.assert(property, { seed: 3 });
});

test('a worker that is stuck holds up only its own item', async () => {
  const byFreeLane = [];
  let release;
  const stuck = new Promise((resolve) => {
    release = resolve;
  });
  await distributeWork(upTo(10), ['stuck', 'free'], async (item, worker) => {
    if (worker === 'stuck') await stuck;
    else if (byFreeLane.push(item) === 9) release();
  });
  expect(byFreeLane).toEqual([5, 6, 7, 8, 9, 3, 4, 2, 1]);
});
