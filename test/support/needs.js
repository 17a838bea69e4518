import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The full path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * Whether something that npm cannot install is here, for `describe.runIf(needs('Firefox', path))`.
 * Without it the tests say what they leave out; under BITMAPTEXT_REQUIRE_ALL=1 they fail instead.
 */
export function needs(what, found) {
  if (found) return true;
  if (process.env.BITMAPTEXT_REQUIRE_ALL) throw new Error(`${what} is required and was not found`);
  process.stderr.write(`Left out: the tests that need ${what}, which was not found.\n`);
  return false;
}
