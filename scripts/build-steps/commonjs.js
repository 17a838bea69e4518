// dist/cjs/: the entries again as CommonJS, for Jest and for a Node that cannot `require` an ES module.
// Each place loads one copy for `import` and `require` alike, and so has one font store:
//
//   condition      set by                                 gets
//   module-sync    Node 20.19 and later                   the ES modules
//   module         bundlers                               the ES modules
//   node-addons    an older Node and Jest, on `import`    NAME.mjs, which only passes on NAME.js
//   require        the same, on `require`                 NAME.js
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { transform } from 'esbuild';
import { bundleModules } from '../bundlers.js';

const FOLDER = 'dist/cjs';
const { exports, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = Object.values(exports)
  .flatMap((entry) => (entry.require ? basename(entry.require.default, '.js') : []))
  .filter((name) => existsSync(`src/entries/${name}.ts`));
/** The other dependencies are ES modules only, or are loaded as files. */
const REQUIRABLE = ['css-tree', 'tinyglobby', 'valibot', 'harfbuzzjs', 'dejavu-fonts-ttf'];

/** `import.meta.url` is that of the ES module, which the workers and the WebAssembly lie beside. */
const PRELUDE = `const moduleUrl = require('node:url').pathToFileURL(require('node:path').join(__dirname, '../index.js')).href;\n`;

async function toCommonJs({ path, text }) {
  const { code } = await transform(text, {
    format: 'cjs',
    // Jest runs no `import()` without a flag.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'moduleUrl' },
  });
  // These are written once, as ES modules.
  const shared = code.replace(
    /Promise\.resolve\(\)\.then\(\(\) => __toESM\(require\("\.\/(msdfgen|harfbuzz-bytes)\.js"\)\)\)/g,
    'import("../$1.js")',
  );
  writeFileSync(path, `'use strict';\n${text.includes('import.meta.url') ? PRELUDE : ''}${shared}`);
}

export default async function writeCommonJs({ quick }) {
  if (quick) return;
  // esbuild splits only ES modules, so the chunks are converted one by one.
  const { outputFiles, metafile } = await bundleModules(ENTRIES, {
    outdir: FOLDER,
    write: false,
    target: 'node20',
    bundled: Object.keys(dependencies).filter((name) => !REQUIRABLE.includes(name)),
    inject: ['scripts/node-globals.js'],
  });
  mkdirSync(FOLDER);
  await Promise.all(outputFiles.map(toCommonJs));
  for (const name of ENTRIES) {
    const lines = metafile.outputs[`${FOLDER}/${name}.js`].exports.map((each) =>
      each === 'default' ? 'export default entry.default;\n' : `export const ${each} = entry.${each};\n`,
    );
    writeFileSync(`${FOLDER}/${name}.mjs`, `import entry from './${name}.js';\n\n${lines.join('')}`);
  }
  writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
  cpSync('dist/types', `${FOLDER}/types`, { recursive: true });
}
