/** A cost has a `name`, and a `measure({ scratch, fonts })` that gives rows of `{ what, value, unit, limit }`. */
import { gzippedBytes } from '../../test/support/sizes.js';
import { median } from '../compare.js';
import { buildCosts } from './builds.js';
import { pathTo, runScript } from './processes.js';

const bundles = () =>
  [['bitmaptext.min.js', 15_000], ['bitmaptext-full.min.js']].map(([what, limit]) => ({
    what,
    value: gzippedBytes(pathTo(`../../dist/${what}`)),
    unit: 'bytes',
    limit,
  }));

async function firstDraw({ fonts }) {
  const runs = [];
  while (runs.length < 21)
    runs.push((await runScript(pathTo('first-draw.js'), fonts)).stdout.split(' ').map(Number));
  return [
    { what: 'in a new process', value: median(runs.map(([first]) => first)), unit: 'ms', limit: 5 },
    { what: 'the second font', value: median(runs.map(([, second]) => second)), unit: 'ms' },
  ];
}

export const COSTS = [
  { name: 'gzipped', measure: bundles },
  { name: 'load a font and draw', measure: firstDraw },
  ...buildCosts,
];
