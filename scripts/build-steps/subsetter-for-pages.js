import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';

/** To set a variable font's axes, the portable rasterizer in a page fetches this from beside the bundled fonts. */
export default function copySubsetter() {
  const subsetter = createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz-subset.wasm');
  mkdirSync('dist/fonts', { recursive: true });
  copyFileSync(subsetter, 'dist/fonts/harfbuzz-subset.wasm');
}
