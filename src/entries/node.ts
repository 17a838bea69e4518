// `bitmaptext/node`
export { Canvas } from '../node/canvas/canvas.js';
export type { CanvasContext, ImageData } from '../node/canvas/context.js';
export { type FontFileOptions, type UsedFontFile, useFontFile } from '../node/font-files/use-font-file.js';
export * from './index-node.js';
