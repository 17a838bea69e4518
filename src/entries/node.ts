// `bitmaptext/node`
export type { ImageData } from '../canvas/built-in/context.js';
export { Canvas, type CanvasContext } from '../node/canvas/canvas.js';
export {
  type FontFileOptions,
  type FontFileSource,
  type UsedFontFile,
  useFontFile,
} from '../node/font-files/use-font-file.js';
export * from './index-node.js';
