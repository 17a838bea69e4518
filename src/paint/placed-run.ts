import type { Box } from '../font/box.js';
import type { Run } from '../text/run.js';
import type { PaintStyle } from './paint-style.js';

/** A run at its place on a canvas. */
export interface PlacedRun {
  run: Run;
  style: PaintStyle;
  /** Its origin on the baseline, in whole device px. */
  x: number;
  y: number;
  /** What it paints, in canvas coordinates, cut to any clip of our own. */
  box: Box;
  /** Whether it is blended so that every engine gives the same bytes, on any background. */
  isExact?: boolean;
  /** The bits of the layers to paint, if not all. */
  layers?: number;
}
