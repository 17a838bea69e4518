import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { ROOT } from '../support/server.js';

export const AUTO_SCRIPT = join(ROOT, 'dist/bitmaptext-auto.js');

/** The globals of a realm in which only this script has run. The realm has no `eval`, and nothing of Node's. */
export function loadAutoScript(path = AUTO_SCRIPT, globals = {}) {
  const realm = { console, atob, ...globals };
  runInNewContext(readFileSync(path, 'utf8'), realm, {
    contextCodeGeneration: { strings: false, wasm: false },
  });
  return realm;
}
