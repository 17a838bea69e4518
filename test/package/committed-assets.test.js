import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildFonts } from '../../dist/builder-node.js';
import { COMMITTED_ASSETS } from '../../scripts/committed-assets.js';
import { ROOT } from '../support/server.js';

test.each(COMMITTED_ASSETS)(
  '%s builds the committed bytes; after a change on purpose, run `npm run build-assets`',
  async (spec, folder) => {
    const files = Object.entries((await buildFonts(join(ROOT, spec))).files);
    const differing = files.filter(([name, bytes]) => !readFileSync(join(ROOT, folder, name)).equals(bytes));
    expect(files.length).toBeGreaterThan(1);
    expect(differing.map(([name]) => name)).toEqual([]);
  },
);
