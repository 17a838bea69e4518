import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

/** The portable rasterizer in a page fetches these from the folder of the bundled fonts. */
export default function copyHarfBuzz() {
  mkdirSync('dist/fonts', { recursive: true });
  for (const name of ['harfbuzz.wasm', 'harfbuzz-subset.wasm']) {
    copyFileSync(resolve(`harfbuzzjs/dist/${name}`), `dist/fonts/${name}`);
  }
}
