import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shareWork } from '../../src/node/build/share-work.ts';

const upTo = (length) => Array.from({ length }, (_, index) => index);

test('every item runs once, and no lane runs two at a time, however fast each lane is', async () => {
  const turnsByLane = fc.array(fc.nat(30), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(fc.nat(60), turnsByLane, async (count, turns) => {
    const done = [];
    const lanes = turns.map((each) => ({ turns: each, isBusy: false }));
    await shareWork(upTo(count), lanes, async (item, lane) => {
      expect(lane.isBusy).toBe(false);
      lane.isBusy = true;
      for (let turn = 0; turn < lane.turns; turn++) await null;
      lane.isBusy = false;
      done.push(item);
    });
    expect(done.sort((a, b) => a - b)).toEqual(upTo(count));
  });
  await fc.assert(property, { seed: 3 });
});

test('a lane that is stuck holds up only its own item', async () => {
  const byFreeLane = [];
  let release;
  const stuck = new Promise((resolve) => {
    release = resolve;
  });
  await shareWork(upTo(10), ['stuck', 'free'], async (item, lane) => {
    if (lane === 'stuck') await stuck;
    else if (byFreeLane.push(item) === 9) release();
  });
  expect(byFreeLane).toEqual([5, 6, 7, 8, 9, 3, 4, 2, 1]);
});
