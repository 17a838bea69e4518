import { gzippedBytes } from '../../test/support/sizes.js';
import { pathTo } from './processes.js';

const LIMITS = { 'bitmaptext-canvas.min.js': 40_000, 'bitmaptext-auto.js': 700_000 };

const scripts = () =>
  Object.entries(LIMITS).map(([what, limit]) => ({
    what,
    value: gzippedBytes(pathTo(`../../dist/${what}`)),
    unit: 'bytes',
    limit,
  }));

export const costs = [{ name: 'drop-in, gzipped', measure: scripts }];
