import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const PACKAGE = dirname(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/package.json'));
/** Those that src/browser/build/bundled-faces.ts lists. */
const FOR_PAGES = /^DejaVu(Sans|SansMono|Serif)[-.]/;

/** A page cannot look into node_modules, so the fonts that it may ask for lie beside its scripts. */
export default function copyBundledFonts() {
  const folder = 'dist/fonts';
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(PACKAGE, 'LICENSE'), join(folder, 'LICENSE'));
  for (const name of readdirSync(join(PACKAGE, 'ttf'))) {
    if (FOR_PAGES.test(name)) copyFileSync(join(PACKAGE, 'ttf', name), join(folder, name));
  }
}
