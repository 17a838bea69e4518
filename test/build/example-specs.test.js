import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

test.each(readdirSync('specs/font-sets').filter((name) => name.endsWith('.json')))(
  'the checkout script builds %s whole, on a machine with no fonts',
  async (name) => {
    const project = createProject();
    const { stderr } = await promisify(execFile)(
      process.execPath,
      [
        'scripts/automated-font-builder.js',
        `--spec=specs/font-sets/${name}`,
        `--output=${project.path('font-assets')}`,
      ],
      { env: { ...process.env, BITMAPTEXT_FONT_PATH: '' } },
    );
    expect(stderr).toContain(`Built ${project.manifest().length} fonts`);
    expect(stderr).not.toContain('notice:');
  },
);
