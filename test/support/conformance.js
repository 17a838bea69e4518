import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { ROOT } from './server.js';

export const FOLDER = join(ROOT, 'public/conformance');
/** In the order that a page must load them. */
export const SCRIPTS = ['scenes.js', 'layout-scenes.js', 'hashes.js'];

/** The scenes, ready to draw in Node, with their fonts loaded. */
export async function loadConformance() {
  Object.assign(globalThis, await import('../../dist/node.js'), await import('../../dist/layout.js'));
  for (const script of SCRIPTS) runInThisContext(readFileSync(join(FOLDER, script), 'utf8'), script);
  await conformance.loadFonts(join(FOLDER, 'fonts'));
  return conformance;
}
