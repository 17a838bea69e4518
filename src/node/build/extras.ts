import { atlasFileName, metricsFileName } from '../../font/asset-file.js';

/** Files that a font may have beside its scripts. */
export interface Extras {
  /** Each atlas page as a PNG. */
  images?: boolean;
  /** The whole font as an ES module, for `BitmapText.registerFont`. */
  module?: boolean;
}

export const imageFileName = (id: string, page: number) => atlasFileName(id, page).replace(/js$/, 'png');

export const moduleFileName = (id: string) => metricsFileName(id).replace(/^metrics(.*)js$/s, 'font$1mjs');

export const extrasAmong = (names: string[]): Extras => ({
  images: names.some((name) => name.endsWith('.png')),
  module: names.some((name) => name.endsWith('.mjs')),
});
