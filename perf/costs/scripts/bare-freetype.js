// The baseline of a build: FreeType renders the glyphs, and nothing is done with them.
// node bare-freetype.js CHARACTERS SIZES FILE…, with the sizes in device px between commas.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const freetype = createRequire(import.meta.url)('@julusian/freetype2');
const [characters, sizes, ...files] = process.argv.slice(2);
for (const file of files) {
  const face = freetype.NewMemoryFace(readFileSync(file));
  for (const size of sizes.split(',')) {
    face.setPixelSizes(0, Number(size));
    for (const character of characters) {
      face.loadChar(character.codePointAt(0), {
        render: true,
        monochrome: true,
        loadTarget: freetype.RenderMode.MONO,
      });
    }
  }
}
