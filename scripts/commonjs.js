// dist/cjs/: the entries again as CommonJS, for Jest and for a Node that cannot `require` an ES module.
// Each place loads one copy for `import` and `require` alike, and so has one font store:
//
//   condition      set by                                 gets
//   module-sync    Node 20.19 and later                   the ES modules
//   module         bundlers                               the ES modules
//   node-addons    an older Node and Jest, on `import`    NAME.mjs, which only passes on NAME.js
//   require        the same, on `require`                 NAME.js
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { transform } from 'esbuild';

const FOLDER = 'dist/cjs';

const HOST = `'use strict';
// Jest's jsdom environment hides these globals of Node's.
const { Buffer } = require('node:buffer');
const { TextDecoder, TextEncoder } = require('node:util');
// The workers and the WebAssembly lie beside the ES modules.
const moduleUrl = require('node:url').pathToFileURL(require('node:path').join(__dirname, '../index.js')).href;
module.exports = { Buffer, TextDecoder, TextEncoder, moduleUrl };
`;
const FROM_HOST = {
  Buffer: 'nodeHost.Buffer',
  TextDecoder: 'nodeHost.TextDecoder',
  TextEncoder: 'nodeHost.TextEncoder',
  'import.meta.url': 'nodeHost.moduleUrl',
};
/** These are large, seldom loaded and hold no state, so `import()` gets the ES module itself. */
const NOT_CONVERTED = /^(msdfgen|harfbuzz-bytes|portable-brotli|legacy-encodings)\b/;
const LOWERED_IMPORT = /Promise\.resolve\(\)\.then\(\(\) => __toESM\(require\("\.\/(.*?)"\)\)\)/g;

/** A file keeps its name, so that npm packs it next to the ES module of that name, where it compresses to little. */
async function convert(path) {
  const { code } = await transform(readFileSync(path, 'utf8'), {
    format: 'cjs',
    // Jest runs no `import()` without a flag.
    supported: { 'dynamic-import': false },
    define: FROM_HOST,
  });
  const head = `'use strict';\nconst nodeHost = require('./node-host.js');\n`;
  const body = code.replace(LOWERED_IMPORT, (call, name) =>
    NOT_CONVERTED.test(name) ? `import("../${name}")` : call,
  );
  writeFileSync(`${FOLDER}/${basename(path)}`, head + body);
}

function writeWrapper(name, exported) {
  const lines = exported.map((each) =>
    each === 'default' ? 'export default entry.default;\n' : `export const ${each} = entry.${each};\n`,
  );
  writeFileSync(
    `${FOLDER}/${name.replace(/js$/, 'mjs')}`,
    `import entry from './${name}';\n\n${lines.join('')}`,
  );
}

/** `outputs` describe the ES modules. esbuild cannot split CommonJS, so the chunks are converted one by one. */
export async function writeCommonJs({ outputs }) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.values(exports).flatMap((entry) =>
    entry.require ? basename(entry.require.default) : [],
  );
  const reached = new Set(entries.map((name) => `dist/${name}`));
  for (const file of reached) {
    for (const { path, external } of outputs[file].imports)
      if (!external && !NOT_CONVERTED.test(basename(path))) reached.add(path);
  }
  mkdirSync(FOLDER);
  await Promise.all([...reached].map(convert));
  for (const name of entries) writeWrapper(name, outputs[`dist/${name}`].exports);
  writeFileSync(`${FOLDER}/node-host.js`, HOST);
  writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
  cpSync('dist/types', `${FOLDER}/types`, { recursive: true });
}
