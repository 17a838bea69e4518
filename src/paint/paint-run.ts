import type { Box, Run } from '../text/run.js';
import { hasEffects, type Ink } from './ink.js';
import { paintLayers } from './paint-layers.js';
import { paintPairs } from './paint-pairs.js';
import { areaOf, intersect, type Surface } from './surface.js';

/** A run at its place on a canvas. */
export interface Stroke {
  run: Run;
  ink: Ink;
  /** Its origin on the baseline, in whole device px. */
  x: number;
  y: number;
  /** What it paints, in canvas coordinates, cut to any clip of our own. */
  box: Box;
}

/** Paints the part of a stroke that lies on a surface, by the quickest way that suits it. */
export function paintStroke(surface: Surface, stroke: Stroke): void {
  const { ink, box } = stroke;
  const area = intersect(box, surface);
  if (!areaOf(area)) return;
  const isPlain = ink.color >>> 24 === 255 && !hasEffects(ink);
  if (!(isPlain && paintPairs(surface, area, stroke))) paintLayers(surface, area, stroke);
}
