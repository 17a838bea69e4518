// `bitmaptext/formats` in pages and workers.
export { type LoadBMFontOptions, loadBMFont } from '../browser/formats/load-bmfont.js';
export * from '../formats/index.js';
