// `npm start`: builds the example spec into output/, and draws a specimen of its fonts.
import './ensure-installed.js';
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';

// Imported only now that dist/ is there.
const { buildFonts } = await import('bitmaptext/builder');
const { BitmapText } = await import('bitmaptext/node');
const { drawSpecimen } = await import('./specimen.js');

const inRoot = (path) => relative('.', fileURLToPath(new URL(`../${path}`, import.meta.url)));
const specPath = inRoot('specs/font-sets/example.json');
const outDirectory = inRoot('output/font-assets');
const specimenPath = inRoot('output/specimen.png');

const { fonts, notices } = await buildFonts(specPath, { outDirectory, prune: true });
for (const notice of notices) console.error(`notice: ${notice}`);
console.log(`Built the ${fonts.length} fonts of ${specPath} into ${outDirectory}`);

BitmapText.setFontDirectory(outDirectory);
await BitmapText.loadFonts(fonts.map(({ id }) => id));
writeFileSync(specimenPath, drawSpecimen().toBuffer('image/png'));
console.log(`Wrote ${specimenPath}`);
