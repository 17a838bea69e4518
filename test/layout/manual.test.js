import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/server.js';

test('the examples of docs/layout.md run, and give what they say', () => {
  const manual = readFileSync(join(ROOT, 'docs/layout.md'), 'utf8');
  const code = Array.from(manual.matchAll(/```js\n(.*?)```/gs), ([, block]) => block).join('');
  const printing = code.replace(/^(.*); \/\/ => (.*)$/gm, 'console.log(JSON.stringify([$1, $2]));');
  const output = execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input: printing });
  const pairs = output.toString().trim().split('\n').map(JSON.parse);
  expect(pairs).toHaveLength(manual.split('// =>').length - 1);
  for (const [actual, said] of pairs) expect(actual).toEqual(said);
});
