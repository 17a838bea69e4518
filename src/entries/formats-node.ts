// `bitmaptext/formats` in Node.
export type { LoadBMFontOptions } from '../browser/formats/load-bmfont.js';
export * from '../formats/index.js';
export { loadBMFont } from '../node/formats/load-bmfont.js';
