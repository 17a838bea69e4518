import type { Box } from '../font/box.js';

/** Pixels of our own that cover a box of a canvas, row by row. */
export interface Surface extends Box {
  pixels: Int32Array;
}

/** The built-in canvas's context has a `BuiltInCanvas` under this key, and a host's has none. All bundles share it. */
export const SURFACE: unique symbol = Symbol.for('bitmaptext.surface');

/** How text reaches the built-in canvas's pixels, with no image between. */
export interface BuiltInCanvas {
  /** Has `paint` change the canvas's pixels within a box, and keeps the changes that the clip allows. */
  paintInside(box: Box, paint: (surface: Surface) => void): void;
  /** Blends finished pixels over the canvas, under the context's `globalAlpha` and composite operation. */
  blendOver(source: Surface): void;
}
