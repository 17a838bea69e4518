// `bitmaptext/layout`
export { type DrawOptions, drawLayout } from '../runtime/paragraph/draw-layout.js';
export type { Caret, Way } from '../runtime/paragraph/editing.js';
export { fitText } from '../runtime/paragraph/fit-text.js';
export { type Layout, type Line, layoutText } from '../runtime/paragraph/layout.js';
export type { LayoutOptions } from '../runtime/paragraph/options.js';
export type { Quad, Rectangle } from '../runtime/paragraph/quads.js';
export type { RichText, Span } from '../runtime/paragraph/spans.js';
