// The code of dist/bitmaptext-auto.js: dist/bitmaptext-canvas.js, which takes the fonts inside it and installs itself.
import { defaultAliases } from '../canvas/settings.js';
import type { FontData } from '../font/font-encoder.js';
import { registerFontLazily } from '../runtime/register.js';
import { install } from './canvas.js';
import './bitmaptext-canvas.js';

/** node/canvas/auto-script.ts wraps this code in a function that takes them. */
declare const BUNDLED_FONTS: FontData[];
declare const BitmapTextCanvas: { uninstall(): void };

/** Each default family, and the names of the fonts whose advances it shares. */
const NAMES = {
  Arimo: ['Arial', 'Helvetica', 'Liberation Sans', 'sans-serif', 'ui-sans-serif', 'system-ui'],
  Tinos: ['Times', 'Times New Roman', 'Liberation Serif', 'serif', 'ui-serif'],
  Cousine: ['Courier', 'Courier New', 'Liberation Mono', 'monospace', 'ui-monospace'],
};

for (const [family, names] of Object.entries(NAMES)) {
  for (const name of names) defaultAliases.set(name.toLowerCase(), [family]);
}
for (const font of BUNDLED_FONTS) registerFontLazily(font);
BitmapTextCanvas.uninstall = install();
