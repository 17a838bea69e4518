// Draws the conformance scenes to output/conformance/, and records their hashes.
// Run it only when you know why the pixels changed, and look at the pictures that it names.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Canvas } from '../dist/node.js';
import { FOLDER, loadConformance } from '../test/support/conformance.js';

const { scenes, render, hashOf, hashes } = await loadConformance();
mkdirSync('output/conformance', { recursive: true });
const lines = scenes.map((scene) => {
  const canvas = new Canvas(scene.width, scene.height);
  const hash = hashOf(render(scene, canvas));
  const picture = `output/conformance/${scene.name}.png`;
  writeFileSync(picture, canvas.toBuffer('image/png'));
  if (hash !== hashes[scene.name]) console.log(`${hashes[scene.name] ? 'Changed' : 'New'}: ${picture}`);
  return `  ${JSON.stringify(scene.name)}: "${hash}",\n`;
});
writeFileSync(
  join(FOLDER, 'hashes.js'),
  `// Written by scripts/conformance-hashes.js.\nconformance.hashes = {\n${lines.join('')}};\n`,
);
