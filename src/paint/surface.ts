import type { Box } from '../font/box.js';

/** Pixels of our own that cover a box of a canvas, row by row. */
export interface Surface extends Box {
  pixels: Int32Array;
}

/** The built-in canvas's context has an `OwnCanvas` under this key. Registered, so that bundles agree on it. */
export const SURFACE: unique symbol = Symbol.for('bitmaptext.surface');

export interface OwnCanvas {
  surface: Surface;
  /** Blends a layer over the canvas under the context's `globalAlpha`. */
  blendOver(layer: Surface): void;
}
