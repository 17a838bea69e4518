// `bitmaptext/layout`
export { type DrawOptions, drawLayout } from '../layout/draw-layout.js';
export type { Caret, Way } from '../layout/editing.js';
export { fitText } from '../layout/fit-text.js';
export { type Layout, type Line, layoutText } from '../layout/layout.js';
export type { LayoutOptions } from '../layout/options.js';
export type { Quad, Rectangle } from '../layout/quads.js';
export type { RichText, Span } from '../layout/spans.js';
export type { Direction } from '../text/bidi/levels.js';
export type { Hyphenate } from '../text/paragraph/hyphenation.js';
export type { Segmenter } from '../text/paragraph/word-edges.js';
