// `bitmaptext/builder` in Node.
export { type BuildOptions, buildFonts } from '../node/build/build-fonts.js';
export type { RasterizerName } from '../node/build/worker-pool.js';
export * from './builder-shared.js';
