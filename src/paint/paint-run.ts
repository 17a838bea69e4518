import type { ReadyGlyph } from '../text/ready-font.js';
import type { Box, Run } from '../text/run.js';
import { hasEffects, type Ink } from './ink.js';
import { paintLayers } from './paint-layers.js';
import { areaOf, indexIn, intersect, type Surface, widthOf } from './surface.js';

/** A run at its place on a canvas. */
export interface Stroke {
  run: Run;
  ink: Ink;
  /** Its origin on the baseline, in whole device px. */
  x: number;
  y: number;
  /** What it paints, in canvas coordinates, cut to any clip of our own. */
  box: Box;
  /** Names all that decides its pixels, wherever it stands. Without one it is never cached. */
  key?: () => string;
}

/** A one-bit glyph's pixels as `row << 16 | column`. A tenth of a line's pixels are ink, so this beats a scan. */
function listDots({ pixels, width, height, isColor }: ReadyGlyph): Int32Array | null | undefined {
  if (!pixels) return width ? undefined : new Int32Array(0);
  if (isColor) return null;
  const dots: number[] = [];
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) {
      if (pixels[at] === 255) dots.push((row << 16) | column);
      else if (pixels[at]) return null;
    }
  }
  return new Int32Array(dots);
}

function isOneBit({ glyphs, count }: Run): boolean {
  for (let i = 0; i < count; i++) {
    const glyph = glyphs[i];
    if (glyph.dots === undefined) glyph.dots = listDots(glyph);
    if (!glyph.dots) return false;
  }
  return true;
}

/** Opaque one-bit text needs no blending, and overlaps do no harm: each dot is one write. */
function paintDots(surface: Surface, area: Box, { run, ink, x, y }: Stroke): void {
  const { glyphs, xs, count } = run;
  const { pixels } = surface;
  const { color } = ink;
  const stride = widthOf(surface) | 0;
  for (let i = 0; i < count; i++) {
    const glyph = glyphs[i];
    const dots = glyph.dots as Int32Array;
    const left = (x + xs[i] + glyph.left) | 0;
    const top = (y + glyph.top) | 0;
    if (left >= area.right || left + glyph.width <= area.left) continue;
    const corner = indexIn(surface, left, top) | 0;
    if (
      left >= area.left &&
      top >= area.top &&
      left + glyph.width <= area.right &&
      top + glyph.height <= area.bottom
    ) {
      for (let d = 0; d < dots.length; d++)
        pixels[corner + Math.imul(dots[d] >> 16, stride) + (dots[d] & 0xffff)] = color;
    } else {
      for (let d = 0; d < dots.length; d++) {
        const column = left + (dots[d] & 0xffff);
        const row = top + (dots[d] >> 16);
        if (column >= area.left && column < area.right && row >= area.top && row < area.bottom) {
          pixels[indexIn(surface, column, row)] = color;
        }
      }
    }
  }
}

/** Paints the part of a stroke that lies on a surface. */
export function paintStroke(surface: Surface, stroke: Stroke): void {
  const { run, ink } = stroke;
  const area = intersect(stroke.box, surface);
  if (!areaOf(area)) return;
  if (ink.color >>> 24 === 255 && !hasEffects(ink) && isOneBit(run)) paintDots(surface, area, stroke);
  else paintLayers(surface, area, run, ink, stroke.x, stroke.y);
}
