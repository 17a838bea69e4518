/** From placed runs to a canvas: at once, from the run cache, or together in a batch. */
import { areaOf, type Box, boxOf, intersect, NO_BOX, union, widthOf } from '../font/box.js';
import { createImage, type DrawingContext, drawImage, drawSurface } from './host-canvas.js';
import { type PlacedRun, paintRun } from './paint-run.js';
import { cachedImage } from './run-cache.js';
import { runPool } from './run-pool.js';
import { SURFACE, type Surface } from './surface.js';

/** A layer is composed in bands of at most this many pixels, which bounds its memory. A 4K canvas is one. */
const BAND_PIXELS = 2 ** 23;
/** A canvas call costs about as much as composing and handing over this many pixels. */
const CALL_PIXELS = 8192;
/** Every engine takes an image this wide. */
const MAX_IMAGE_WIDTH = 4096;

let buffer = new Int32Array(0);
const batches = new Map<DrawingContext, PlacedRun[]>();

/** A clear surface over `box` with the runs on it, good until the next one is composed. */
function compose(box: Box, placedRuns: PlacedRun[]): Surface {
  const area = areaOf(box);
  if (buffer.length < area) buffer = new Int32Array(area);
  const { left, top, right, bottom } = box;
  const surface = { left, top, right, bottom, pixels: buffer.fill(0, 0, area) };
  for (const placed of placedRuns) paintRun(surface, placed);
  return surface;
}

function drawLayer(ctx: DrawingContext, box: Box, placedRuns: PlacedRun[]): void {
  const rows = Math.ceil(BAND_PIXELS / widthOf(box));
  for (let top = box.top; top < box.bottom; top += rows) {
    drawSurface(ctx, compose(boxOf(box.left, top, box.right, Math.min(box.bottom, top + rows)), placedRuns));
  }
}

const canvasBox = ({ canvas }: DrawingContext) => boxOf(0, 0, canvas.width, canvas.height);

function drawAlone(ctx: DrawingContext, placed: PlacedRun): void {
  const { box, run } = placed;
  const seen = intersect(box, canvasBox(ctx));
  const own = ctx[SURFACE];
  if (!areaOf(seen)) return;
  if (own) {
    if (ctx.globalAlpha < 1) own.blendOver(compose(seen, [placed]));
    else paintRun(own.surface, placed);
    return;
  }
  const image =
    run.cacheKey &&
    widthOf(box) <= MAX_IMAGE_WIDTH &&
    cachedImage(run, areaOf(box), () => createImage(compose(box, [placed])));
  if (image) drawImage(ctx, image, box);
  else drawLayer(ctx, seen, [placed]);
}

function drawTogether(ctx: DrawingContext, placedRuns: PlacedRun[]): void {
  const canvas = canvasBox(ctx);
  let all = NO_BOX;
  let costAlone = -CALL_PIXELS;
  for (const placed of placedRuns) {
    const seen = intersect(placed.box, canvas);
    all = union(all, seen);
    costAlone += areaOf(seen) && areaOf(seen) + CALL_PIXELS;
  }
  // Under any other operation or alpha, runs that overlap would differ from separate calls.
  // The built-in canvas names no operation, and is painted directly.
  const isPlain = ctx.globalAlpha === 1 && ctx.globalCompositeOperation === 'source-over';
  if (isPlain && areaOf(all) < costAlone) drawLayer(ctx, all, placedRuns);
  else for (const placed of placedRuns) drawAlone(ctx, placed);
}

export function drawRun(ctx: DrawingContext, placed: PlacedRun): void {
  const placedRuns = batches.get(ctx);
  if (placedRuns) {
    runPool.held++;
    placedRuns.push(placed);
  } else drawAlone(ctx, placed);
}

/** Holds back the runs that `draw` puts on `ctx` until it returns or throws. A batch inside a batch joins it. */
export function batch<Result>(ctx: DrawingContext, draw: () => Result): Result {
  if (batches.has(ctx)) return draw();
  const placedRuns: PlacedRun[] = [];
  batches.set(ctx, placedRuns);
  try {
    return draw();
  } finally {
    batches.delete(ctx);
    drawTogether(ctx, placedRuns);
    if (!batches.size) runPool.held = 0;
  }
}
