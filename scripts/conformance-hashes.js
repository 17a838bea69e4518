// node scripts/conformance-hashes.js [SUITE…]: draws the scenes to output/conformance/, and records their hashes.
// Run it only when you know why the pixels changed, and look at the pictures that it names.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Canvas } from '../dist/node.js';
import { FOLDER, findSuites, setUpInNode } from '../test/support/conformance.js';

async function record(suite) {
  const { name, path, scenes, hashes = {} } = suite;
  await setUpInNode(suite);
  mkdirSync(`output/conformance/${name}`, { recursive: true });
  const lines = scenes.map((scene) => {
    const canvas = new Canvas(scene.width, scene.height);
    const hash = conformance.hashOf(conformance.render(scene, canvas));
    const picture = `output/conformance/${name}/${scene.name}.png`;
    writeFileSync(picture, canvas.toBuffer('image/png'));
    if (hash !== hashes[scene.name]) console.log(`${hashes[scene.name] ? 'Changed' : 'New'}: ${picture}`);
    return `  ${JSON.stringify(scene.name)}: "${hash}",\n`;
  });
  await suite.tearDown?.();
  const owner = path ? `conformance.suites[${JSON.stringify(name)}]` : 'conformance';
  writeFileSync(
    join(FOLDER, path, 'hashes.js'),
    `// Written by scripts/conformance-hashes.js.\n${owner}.hashes = {\n${lines.join('')}};\n`,
  );
}

const suites = await findSuites();
const names = suites.map(({ name }) => name);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : names;
for (const name of wanted) {
  if (!names.includes(name)) throw new Error(`There is no suite ${name}. There are: ${names.join(', ')}`);
  await record(suites[names.indexOf(name)]);
}
