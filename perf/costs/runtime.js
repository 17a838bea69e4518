import { gzippedBytes } from '../../test/support/sizes.js';
import { median } from '../compare.js';
import { pathTo, runScript } from './processes.js';

const bundles = () =>
  [['bitmaptext.min.js', 22_000], ['bitmaptext-full.min.js']].map(([what, limit]) => ({
    what,
    value: gzippedBytes(pathTo(`../../dist/${what}`)),
    unit: 'bytes',
    limit,
  }));

async function firstDraw({ fonts }) {
  const runs = [];
  while (runs.length < 21)
    runs.push(JSON.parse((await runScript(pathTo('scripts/first-draw.js'), fonts)).stdout));
  const row = (what, timesOf) => ({ what, value: median(runs.flatMap(timesOf)), unit: 'ms', limit: 5 });
  return [
    row('as the first thing that a process does', (times) => times[0]),
    row('the second time', (times) => times[1]),
    row('later', (times) => times.slice(2)),
  ];
}

export const costs = [
  { name: 'gzipped', measure: bundles },
  { name: 'load a font and draw', measure: firstDraw },
];
