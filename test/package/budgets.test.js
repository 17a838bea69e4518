import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { createProject } from '../support/project.js';
import { ROOT } from '../support/server.js';
import { gzippedAssetBytes, gzippedBytes } from '../support/sizes.js';

// The goal is 22,000. This holds the size that plain code reaches, so that it grows no further unnoticed.
test('the script-tag bundle is at most 29,000 bytes gzipped', () => {
  expect(gzippedBytes(join(ROOT, 'dist/bitmaptext.min.js'))).toBeLessThanOrEqual(29_000);
});

const hasLiberation = needs(
  'Liberation Sans',
  existsSync('/usr/share/fonts/truetype/liberation/LiberationSans-Bold.ttf'),
);

test.runIf(hasLiberation)('forty fonts are at most 125,000 bytes gzipped', async () => {
  const project = createProject();
  await project.run('build', join(ROOT, 'perf/costs/forty-fonts.json'));
  expect(project.manifest()).toHaveLength(40);
  expect(gzippedAssetBytes(project.path('font-assets'))).toBeLessThanOrEqual(125_000);
});
