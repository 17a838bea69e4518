/** The conformance scenes as suites, which public/conformance/suites/README.md describes. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { ROOT } from './server.js';

export const FOLDER = join(ROOT, 'public/conformance');
/** In the order that a page must load them, before a suite's own. */
export const SCRIPTS = ['scenes.js', 'layout-scenes.js', 'hashes.js'];

const run = (script) => runInThisContext(readFileSync(join(FOLDER, script), 'utf8'), script);

/** Every suite, with its `name` and its `path` below FOLDER. The first, `core`, is the scenes of FOLDER itself. */
export async function findSuites() {
  Object.assign(globalThis, await import('../../dist/node.js'), await import('../../dist/layout.js'));
  SCRIPTS.forEach(run);
  const { scenes, hashes, loadFonts } = conformance;
  const core = { name: 'core', path: '', scenes, hashes, setUp: (folder) => loadFonts(`${folder}fonts/`) };
  const others = readdirSync(join(FOLDER, 'suites'))
    .filter((name) => existsSync(join(FOLDER, 'suites', name, 'scenes.js')))
    .map((name) => {
      const path = `suites/${name}/`;
      run(`${path}scenes.js`);
      if (existsSync(join(FOLDER, path, 'hashes.js'))) run(`${path}hashes.js`);
      return { name, path, ...conformance.suites[name] };
    });
  return [core, ...others];
}

/** Makes a suite ready to draw in Node, with no other fonts loaded. */
export async function setUpInNode({ modules = {}, path, setUp }) {
  for (const [name, file] of Object.entries(modules)) {
    globalThis[name] = await import(join(ROOT, 'dist', file));
  }
  BitmapText.unloadAllFonts();
  await setUp(join(FOLDER, path, '/'));
}
