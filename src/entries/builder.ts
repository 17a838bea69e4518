// `bitmaptext/builder` in a page or a worker.
export { type BuildOptions, buildFonts } from '../browser/build/build-fonts.js';
export * from './builder-shared.js';
