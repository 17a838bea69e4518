import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildFonts } from '../../dist/builder-node.js';
import { ROOT } from '../support/server.js';

test.each([
  ['font-assets/spec.json', 'font-assets'],
  ['public/conformance/fonts.json', 'public/conformance/fonts'],
  ['public/demo-fonts/spec.json', 'public/demo-fonts/assets'],
])(
  '%s builds the committed bytes; after a change on purpose, run `npm run build-assets`',
  async (spec, folder) => {
    const files = Object.entries((await buildFonts(join(ROOT, spec))).files);
    const differing = files.filter(([name, bytes]) => !readFileSync(join(ROOT, folder, name)).equals(bytes));
    expect(files.length).toBeGreaterThan(10);
    expect(differing.map(([name]) => name)).toEqual([]);
  },
);
