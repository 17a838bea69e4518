import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/server.js';

/** How many stretches of rows have ink, on a picture whose first row is blank. */
function countLines({ data, height }) {
  const rowBytes = data.length / height;
  const hasInk = (y) => data.subarray(y * rowBytes, (y + 1) * rowBytes).some((byte, at) => byte !== data[at]);
  return Array.from({ length: height }).filter((_, y) => y && hasInk(y) && !hasInk(y - 1)).length;
}

test.each([
  ['multi-size', 3, /^18 px: Success\n18.5 px: Success\n19 px: Success\n/],
  ['small-sizes', 10, /^9 px: .* code 0\n(.* code 3\n){9}0 px: 0.00 px wide, code 3\n/],
])('examples/%s.js draws %i lines', (name, lines, printed) => {
  const cwd = mkdtempSync(join(tmpdir(), 'bitmaptext-example-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const output = execFileSync(process.execPath, [join(ROOT, `examples/${name}.js`)], { cwd });
  expect(output.toString()).toMatch(printed);
  expect(countLines(decode(readFileSync(join(cwd, `output/${name}.png`))))).toBe(lines);
});
