import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ROOT } from '../support/server.js';

test('zooming through 20,000 sizes holds no more than the glyph cache may', async () => {
  const script = join(ROOT, 'test/support/zoom.js');
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', script, '20000']);
  const [atStart, ...later] = JSON.parse(stdout);
  expect(later).toHaveLength(9);
  // Beside the cache's 16 MB: compiled code, and the scaled fonts of recent sizes.
  expect(Math.max(...later) - atStart, stdout).toBeLessThan(16e6 + 6e6);
});
