/** The compositor: from placed runs to pixels of our own. */
import { areaOf, type Box, heightOf, indexIn, intersect } from '../font/box.js';
import { alphaOf } from './color.js';
import { blendPixel, type ExactOpacity } from './exact-blend.js';
import { canPaintGray, paintGray } from './paint-gray.js';
import { paintLayers } from './paint-layers.js';
import { isOneBit, tryPaintOneBit } from './paint-one-bit.js';
import { hasEffects, type PaintStyle } from './paint-style.js';
import type { PlacedRun } from './placed-run.js';
import type { Surface } from './surface.js';

/** The largest buffer that is kept for the next surface. It holds a 4K canvas. */
export const MAX_KEPT_SURFACE_PIXELS = 2 ** 23;
let keptPixels = new Int32Array(0);

const surfaceOver = ({ left, top, right, bottom }: Box, pixels: Int32Array): Surface => ({
  left,
  top,
  right,
  bottom,
  pixels,
});

const isFillOnly = (style: PaintStyle) => alphaOf(style.color) > 0 && !hasEffects(style);

const isOpaqueFill = (style: PaintStyle) => alphaOf(style.color) === 255 && !hasEffects(style);

/** Whether a run is one-bit text in one opaque colour, so that nothing blends. */
export const isSolid = ({ run, style }: PlacedRun) => isOpaqueFill(style) && isOneBit(run);

/** A matte decides a run's colours, so an opacity applies to its finished pixels. */
function paintFaded(surface: Surface, area: Box, placed: PlacedRun, opacity: number): void {
  const finished = surfaceOver(area, new Int32Array(areaOf(area)));
  paintRun(finished, placed);
  for (let row = area.top, from = 0; row < area.bottom; row++) {
    for (let column = area.left; column < area.right; column++) {
      const to = indexIn(surface, column, row);
      surface.pixels[to] = blendPixel(surface.pixels[to], finished.pixels[from++], 255, opacity);
    }
  }
}

/**
 * Paints the part of a run that lies on a surface, by the quickest way that suits it.
 * `isClear` says that the surface is clear under the run's box.
 */
export function paintRun(surface: Surface, placed: PlacedRun, opacity?: ExactOpacity, isClear = false): void {
  const { style, box } = placed;
  const area = intersect(box, surface);
  if (!areaOf(area)) return;
  const isFaded = opacity !== undefined && opacity < 255;
  if (!isFaded && isOpaqueFill(style) && tryPaintOneBit(surface, area, placed)) return;
  const blending = style.matte ? undefined : opacity;
  if (isFaded && style.matte) paintFaded(surface, area, placed, opacity);
  else if (isFillOnly(style) && canPaintGray(placed, area))
    paintGray(surface, area, placed, blending, isClear);
  else paintLayers(surface, area, placed, blending);
}

/** A clear surface over `box` with the runs on it, good until the next one is composed. */
export function compose(box: Box, placedRuns: PlacedRun[], opacity?: ExactOpacity): Surface {
  const size = areaOf(box);
  const pixels = size <= keptPixels.length ? keptPixels.fill(0, 0, size) : new Int32Array(size);
  if (size <= MAX_KEPT_SURFACE_PIXELS) keptPixels = pixels;
  const surface = surfaceOver(box, pixels);
  // How far right each row is painted. Labels mostly come from left to right, and are then known to land on nothing.
  const paintedRights = new Array<number>(Math.max(0, heightOf(box))).fill(box.left);
  for (const placed of placedRuns) {
    const { left, top, right, bottom } = intersect(placed.box, box);
    let isClear = true;
    for (let row = top - box.top; row < bottom - box.top; row++) {
      if (paintedRights[row] > left) isClear = false;
      paintedRights[row] = Math.max(paintedRights[row], right);
    }
    paintRun(surface, placed, opacity, isClear);
  }
  return surface;
}
