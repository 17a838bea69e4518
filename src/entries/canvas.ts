// `bitmaptext/canvas`
import type { Canvas } from '../canvas/built-in/canvas.js';
import type { CanvasContext as Context } from '../canvas/built-in/context.js';

export { Canvas } from '../canvas/built-in/canvas.js';
export type { ImageData } from '../canvas/built-in/context.js';
export { fillText, install, measureText, strokeText } from '../canvas/install.js';
export type { CanvasTextMetrics } from '../canvas/measure-text.js';
export type { InstallOptions, Missing } from '../canvas/settings.js';
export type { TextContext } from '../canvas/text-context.js';

export type CanvasContext = Context<Canvas>;
