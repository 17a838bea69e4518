import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { ROOT } from '../support/server.js';

test.each([
  ['font-assets/spec.json', 'font-assets'],
  ['public/conformance/fonts.json', 'public/conformance/fonts'],
  ['public/demo-fonts/spec.json', 'public/demo-fonts/assets'],
])('%s builds what is committed; if it should not, run `npm run build-assets`', async (spec, folder) => {
  const { code, stderr } = await createProject().run(
    'build',
    join(ROOT, spec),
    '--out',
    join(ROOT, folder),
    '--check',
  );
  expect(code, stderr).toBe(0);
});
