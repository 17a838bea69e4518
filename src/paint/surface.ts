import type { Box } from '../font/box.js';

/** Pixels of our own that cover a box of a canvas, row by row. */
export interface Surface extends Box {
  pixels: Int32Array;
}

/** The built-in canvas's context has an `OwnCanvas` under this key. Registered, so that bundles agree on it. */
export const SURFACE: unique symbol = Symbol.for('bitmaptext.surface');

export interface OwnCanvas {
  /** Has `paint` change the canvas's pixels within a box, and keeps the changes that the clip allows. */
  paintInside(box: Box, paint: (surface: Surface) => void): void;
  /** Blends finished pixels over the canvas, under the context's `globalAlpha` and composite operation. */
  blendOver(source: Surface): void;
}
