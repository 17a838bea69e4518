// `bitmaptext/node`
export { Canvas } from '../node/canvas/canvas.js';
export type { CanvasContext, ImageData } from '../node/canvas/context.js';
export * from './index-node.js';
