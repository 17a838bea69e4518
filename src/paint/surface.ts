import type { Box } from '../text/run.js';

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

export const boxOf = (left: number, top: number, right: number, bottom: number): Box => ({
  left,
  top,
  right,
  bottom,
});

export const NO_BOX = boxOf(0, 0, 0, 0);

export const widthOf = (box: Box) => box.right - box.left;

export const heightOf = (box: Box) => box.bottom - box.top;

/** 0 for a box that is empty or inside out. */
export const areaOf = (box: Box) => Math.max(0, widthOf(box)) * Math.max(0, heightOf(box));

export const isEmpty = (box: Box) => !areaOf(box);

export const intersect = (a: Box, b: Box) =>
  boxOf(
    Math.max(a.left, b.left),
    Math.max(a.top, b.top),
    Math.min(a.right, b.right),
    Math.min(a.bottom, b.bottom),
  );

export function union(a: Box, b: Box): Box {
  if (!areaOf(a)) return b;
  if (!areaOf(b)) return a;
  return boxOf(
    Math.min(a.left, b.left),
    Math.min(a.top, b.top),
    Math.max(a.right, b.right),
    Math.max(a.bottom, b.bottom),
  );
}

/** A box moved by x and y, and grown by a margin on each side. */
export const shift = (box: Box, x: number, y: number, margin = 0) =>
  boxOf(box.left + x - margin, box.top + y - margin, box.right + x + margin, box.bottom + y + margin);

export const indexIn = (box: Box, x: number, y: number) => (y - box.top) * widthOf(box) + x - box.left;
