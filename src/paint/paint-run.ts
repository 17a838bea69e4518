import { areaOf, type Box, intersect } from '../font/box.js';
import type { Run } from '../text/run.js';
import { paintLayers } from './paint-layers.js';
import { paintPairs } from './paint-pairs.js';
import { hasEffects, type PaintStyle } from './paint-style.js';
import type { Surface } from './surface.js';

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
}

/** Paints the part of a stroke that lies on a surface, by the quickest way that suits it. */
export function paintRun(surface: Surface, placed: PlacedRun): void {
  const { style, box } = placed;
  const area = intersect(box, surface);
  if (!areaOf(area)) return;
  const isPlain = style.color >>> 24 === 255 && !hasEffects(style);
  if (!(isPlain && paintPairs(surface, area, placed))) paintLayers(surface, area, placed);
}
