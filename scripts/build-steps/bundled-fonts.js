// dist/fonts/. A page cannot look into node_modules, so the fonts that it may ask for lie beside its scripts.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { cached } from '../build-cache.js';

const PACKAGE = dirname(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/package.json'));
const FOLDER = 'dist/fonts';
/** Those that src/browser/build/bundled-faces.ts lists. */
const FOR_PAGES = /^DejaVu(Sans|SansMono|Serif)[-.]/;

/** Format 3 of the `post` table is its header alone. Nothing in a page reads the glyphs' names that follow it. */
function withoutGlyphNames(ttf) {
  const record = ttf.indexOf('post');
  ttf.writeUInt32BE(0x30000, ttf.readUInt32BE(record + 8));
  ttf.writeUInt32BE(32, record + 12);
  return ttf;
}

export default async function writeBundledFonts() {
  mkdirSync(FOLDER, { recursive: true });
  copyFileSync(join(PACKAGE, 'LICENSE'), join(FOLDER, 'LICENSE'));
  for (const name of readdirSync(join(PACKAGE, 'ttf')).filter((each) => FOR_PAGES.test(each))) {
    const ttf = withoutGlyphNames(readFileSync(join(PACKAGE, 'ttf', name)));
    const woff2 = await cached('woff2', [ttf], async () => (await import('woff2-encoder')).compress(ttf));
    writeFileSync(join(FOLDER, name.replace(/ttf$/, 'woff2')), woff2);
  }
}
