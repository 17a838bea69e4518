/** The ways from placed runs to a host's canvas. With an `opacity`, each run is a single layer, blended exactly. */
import { areaOf, type Box, boxOf, heightOf, intersect, NO_BOX, union, widthOf } from '../font/box.js';
import type { ExactOpacity } from './exact-blend.js';
import { isSourceOver, premultiplyExactly } from './exact-layers.js';
import {
  type DrawingContext,
  drawImage,
  type HostImage,
  hostOf,
  newCanvasWith,
  scratchWith,
  toKeptImage,
  toVideoFrame,
} from './host-canvas.js';
import { compose, MAX_KEPT_SURFACE_PIXELS } from './paint-run.js';
import type { PlacedRun } from './placed-run.js';
import { cachedImage } from './run-cache.js';

/** A canvas call costs about as much as composing and handing over this many pixels. */
const CALL_PIXELS = 8192;
/** Every engine takes an image this wide and high. */
const MAX_IMAGE_SIDE = 4096;

export const canvasBox = ({ canvas }: DrawingContext) => boxOf(0, 0, canvas.width, canvas.height);

/** The box around what some runs show within `canvas`. */
export const visibleBox = (placedRuns: PlacedRun[], canvas: Box) =>
  placedRuns.reduce((all, { box }) => union(all, intersect(box, canvas)), NO_BOX);

function drawBand(ctx: DrawingContext, box: Box, placedRuns: PlacedRun[], opacity: ExactOpacity): void {
  const isExact = opacity !== undefined;
  const surface = compose(box, placedRuns, opacity);
  const frame = toVideoFrame(surface);
  if (frame) {
    drawImage(ctx, frame, box, isExact);
    frame.close();
  } else {
    const scratch = scratchWith(ctx, surface);
    if (isExact) premultiplyExactly(ctx, scratch, surface, placedRuns);
    drawImage(ctx, scratch.canvas, box, isExact);
  }
}

/**
 * Composes runs as one image over `box`. To bound memory, a huge one is cut into bands of rows. That suits only
 * `source-over`: an operation such as `copy` clears all around an image, so each band would erase those before it.
 */
export function drawComposed(
  ctx: DrawingContext,
  box: Box,
  placedRuns: PlacedRun[],
  opacity?: ExactOpacity,
): void {
  const inBands = areaOf(box) > MAX_KEPT_SURFACE_PIXELS && isSourceOver(ctx);
  const rows = inBands ? Math.floor(MAX_KEPT_SURFACE_PIXELS / widthOf(box)) : heightOf(box);
  for (let top = box.top; top < box.bottom; top += rows) {
    drawBand(ctx, boxOf(box.left, top, box.right, Math.min(box.bottom, top + rows)), placedRuns, opacity);
  }
}

function createImage(ctx: DrawingContext, placed: PlacedRun, opacity: ExactOpacity): HostImage {
  const surface = compose(placed.box, [placed], opacity);
  const context = newCanvasWith(ctx, surface);
  if (opacity !== undefined) premultiplyExactly(ctx, context, surface, [placed]);
  return toKeptImage(context.canvas);
}

/**
 * Tells apart the cached images of one run. Each canvas library needs its own, and an exact image holds one layer
 * at one opacity. These are packed in one number: the host from bit 12, the opacity from bit 3, and the layer below.
 */
const imageKindOf = (ctx: DrawingContext, { layers = 0 }: PlacedRun, opacity: ExactOpacity) =>
  (hostOf(ctx).id << 12) | (opacity === undefined ? 0 : ((opacity + 1) << 3) | layers);

/** Draws one run, from the run cache if it has been drawn before. */
export function drawSingle(ctx: DrawingContext, placed: PlacedRun, opacity?: ExactOpacity): void {
  const { box, run } = placed;
  const visible = intersect(box, canvasBox(ctx));
  if (!areaOf(visible)) return;
  const canKeep = run.cacheKey && Math.max(widthOf(box), heightOf(box)) <= MAX_IMAGE_SIDE;
  const image =
    canKeep &&
    cachedImage(run, imageKindOf(ctx, placed, opacity), areaOf(box), () => createImage(ctx, placed, opacity));
  if (image) drawImage(ctx, image, box, opacity !== undefined);
  else drawComposed(ctx, visible, [placed], opacity);
}

/** Draws runs as one image, unless they are so far apart that drawing them singly costs less. */
export function drawMerged(ctx: DrawingContext, placedRuns: PlacedRun[], opacity?: ExactOpacity): void {
  const canvas = canvasBox(ctx);
  let all = NO_BOX;
  let costSingly = 0;
  for (const { box } of placedRuns) {
    const visible = intersect(box, canvas);
    all = union(all, visible);
    if (areaOf(visible) > 0) costSingly += areaOf(visible) + CALL_PIXELS;
  }
  if (areaOf(all) + CALL_PIXELS < costSingly) drawComposed(ctx, all, placedRuns, opacity);
  else for (const placed of placedRuns) drawSingle(ctx, placed, opacity);
}
