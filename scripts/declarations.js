// dist/types/: the declarations that the package's entries lead to.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FOLDER = join('dist', 'types');

/** TypeScript refuses `import 'virtual:bitmaptext'` unless it is declared, so the runtime's types bring a declaration. */
function declareVirtualModule() {
  writeFileSync(join(FOLDER, 'runtime/virtual.d.ts'), "declare module 'virtual:bitmaptext' {}\n");
  const index = join(FOLDER, 'runtime/index.d.ts');
  writeFileSync(index, `/// <reference path="./virtual.d.ts" />\n${readFileSync(index, 'utf8')}`);
}

function removeUnreachable() {
  const reached = new Set(
    readFileSync('package.json', 'utf8')
      .match(/dist\/types\/[\w/-]+\.d\.ts/g)
      .map((path) => join(path)),
  );
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(
      /(?:from |import ?\(?)['"](\.[^'"]+)\.js['"]/g,
    )) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  for (const name of readdirSync(FOLDER, { recursive: true })) {
    if (name.endsWith('.d.ts') && !reached.has(join(FOLDER, name))) rmSync(join(FOLDER, name));
  }
}

export function writeDeclarations() {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
  removeUnreachable();
  declareVirtualModule();
}
