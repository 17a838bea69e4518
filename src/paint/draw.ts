/** From strokes to a canvas: at once, from the run cache, or together in a batch. */
import type { Box } from '../text/run.js';
import { createImage, type DrawingContext, drawImage, drawSurface } from './host-canvas.js';
import { paintStroke, type Stroke } from './paint-run.js';
import { cachedImage } from './run-cache.js';
import { spares } from './spare-runs.js';
import { areaOf, boxOf, intersect, NO_BOX, SURFACE, type Surface, union, widthOf } from './surface.js';

/** A layer is composed in bands of at most this many pixels, which bounds its memory. A 4K canvas is one. */
const BAND_PIXELS = 2 ** 23;
/** A canvas call costs about as much as composing and handing over this many pixels. */
const CALL_PIXELS = 8192;
/** Every engine takes an image this wide. */
const MAX_IMAGE_WIDTH = 4096;

let buffer = new Int32Array(0);
const batches = new Map<DrawingContext, Stroke[]>();

/** A clear surface over `box` with the strokes on it, good until the next one is composed. */
function compose(box: Box, strokes: Stroke[]): Surface {
  const area = areaOf(box);
  if (buffer.length < area) buffer = new Int32Array(area);
  const { left, top, right, bottom } = box;
  const surface = { left, top, right, bottom, pixels: buffer.fill(0, 0, area) };
  for (const stroke of strokes) paintStroke(surface, stroke);
  return surface;
}

function drawLayer(ctx: DrawingContext, box: Box, strokes: Stroke[]): void {
  const rows = Math.ceil(BAND_PIXELS / widthOf(box));
  for (let top = box.top; top < box.bottom; top += rows) {
    drawSurface(ctx, compose(boxOf(box.left, top, box.right, Math.min(box.bottom, top + rows)), strokes));
  }
}

const canvasBox = ({ canvas }: DrawingContext) => boxOf(0, 0, canvas.width, canvas.height);

function drawAlone(ctx: DrawingContext, stroke: Stroke): void {
  const { box, run } = stroke;
  const seen = intersect(box, canvasBox(ctx));
  const own = ctx[SURFACE];
  if (!areaOf(seen)) return;
  if (own) {
    if (ctx.globalAlpha < 1) own.blendOver(compose(seen, [stroke]));
    else paintStroke(own.surface, stroke);
    return;
  }
  const image =
    run.cacheKey &&
    widthOf(box) <= MAX_IMAGE_WIDTH &&
    cachedImage(run, areaOf(box), () => createImage(compose(box, [stroke])));
  if (image) drawImage(ctx, image, box);
  else drawLayer(ctx, seen, [stroke]);
}

function drawTogether(ctx: DrawingContext, strokes: Stroke[]): void {
  const canvas = canvasBox(ctx);
  let all = NO_BOX;
  let costAlone = -CALL_PIXELS;
  for (const stroke of strokes) {
    const seen = intersect(stroke.box, canvas);
    all = union(all, seen);
    costAlone += areaOf(seen) && areaOf(seen) + CALL_PIXELS;
  }
  // Under any other operation or alpha, runs that overlap would differ from separate calls.
  // The built-in canvas names no operation, and is painted directly.
  const isPlain = ctx.globalAlpha === 1 && ctx.globalCompositeOperation === 'source-over';
  if (isPlain && areaOf(all) < costAlone) drawLayer(ctx, all, strokes);
  else for (const stroke of strokes) drawAlone(ctx, stroke);
}

export function drawStroke(ctx: DrawingContext, stroke: Stroke): void {
  const strokes = batches.get(ctx);
  if (strokes) {
    spares.held++;
    strokes.push(stroke);
  } else drawAlone(ctx, stroke);
}

/** Holds back what `draw` strokes on `ctx` until it returns or throws. A batch inside a batch joins it. */
export function batch<Result>(ctx: DrawingContext, draw: () => Result): Result {
  if (batches.has(ctx)) return draw();
  const strokes: Stroke[] = [];
  batches.set(ctx, strokes);
  try {
    return draw();
  } finally {
    batches.delete(ctx);
    drawTogether(ctx, strokes);
    if (!batches.size) spares.held = 0;
  }
}
