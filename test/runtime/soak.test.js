import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ROOT } from '../support/server.js';

test('a million draws of ever new strings, colours and fonts hold no more than the run cache may', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--expose-gc',
    join(ROOT, 'test/support/soak.js'),
    '1000000',
  ]);
  const [atStart, ...later] = JSON.parse(stdout);
  expect(later).toHaveLength(9);
  // Beside the cache's 16 MB: compiled code, and the scaled fonts of sizes under 9 px.
  expect(Math.max(...later) - atStart, stdout).toBeLessThan(16e6 + 6e6);
});
