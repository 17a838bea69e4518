/** From strokes to a canvas: at once, from the run cache, or together in a batch. */
import type { Box } from '../text/run.js';
import { createImage, type DrawingContext, drawImage, drawSurface, kindOf } from './host-canvas.js';
import { paintStroke, type Stroke } from './paint-run.js';
import { runCache } from './run-cache.js';
import { areaOf, blendSurface, intersect, isEmpty, SURFACE, type Surface, union } from './surface.js';

/** A layer is composed in bands of at most this many pixels, which bounds the memory that it takes. */
const BAND_PIXELS = 2 ** 20;
/** A canvas call costs about as much as composing and handing over this many pixels. */
const CALL_PIXELS = 8192;
/** Every engine takes an image this wide. */
const MAX_IMAGE_SIDE = 4096;

let buffer = new Int32Array(0);
const batches = new Map<DrawingContext, Stroke[]>();

/** A clear surface over `box` with the strokes on it, good until the next one is composed. */
function compose({ left, top, right, bottom }: Box, strokes: Stroke[]): Surface {
  const area = (right - left) * (bottom - top);
  if (buffer.length < area) buffer = new Int32Array(area);
  const surface = { left, top, right, bottom, pixels: buffer.fill(0, 0, area) };
  for (const stroke of strokes) paintStroke(surface, stroke);
  return surface;
}

function drawLayer(ctx: DrawingContext, box: Box, strokes: Stroke[]): void {
  if (isEmpty(box)) return;
  const own = ctx[SURFACE];
  const rows = Math.ceil(BAND_PIXELS / (box.right - box.left));
  for (let top = box.top; top < box.bottom; top += rows) {
    const band = compose({ ...box, top, bottom: Math.min(box.bottom, top + rows) }, strokes);
    if (own) blendSurface(own, band, Math.round(ctx.globalAlpha * 255));
    else drawSurface(ctx, band);
  }
}

const canvasBox = ({ canvas }: DrawingContext): Box => ({
  left: 0,
  top: 0,
  right: canvas.width,
  bottom: canvas.height,
});

function drawAlone(ctx: DrawingContext, stroke: Stroke): void {
  const own = ctx[SURFACE];
  if (own && ctx.globalAlpha === 1) {
    paintStroke(own, stroke);
    return;
  }
  const { box, key } = stroke;
  const seen = intersect(box, canvasBox(ctx));
  if (isEmpty(seen)) return;
  if (!own && key && box.right - box.left <= MAX_IMAGE_SIDE) {
    const image = runCache.find(kindOf(ctx) + key(), areaOf(box), () =>
      createImage(ctx, compose(box, [stroke])),
    );
    if (image) {
      drawImage(ctx, image, box);
      return;
    }
  }
  drawLayer(ctx, seen, [stroke]);
}

function drawTogether(ctx: DrawingContext, strokes: Stroke[]): void {
  const canvas = canvasBox(ctx);
  let all: Box = { left: 0, top: 0, right: 0, bottom: 0 };
  let costAlone = 0;
  for (const stroke of strokes) {
    const seen = intersect(stroke.box, canvas);
    all = union(all, seen);
    if (!isEmpty(seen)) costAlone += areaOf(seen) + CALL_PIXELS;
  }
  // Under any other operation or alpha, runs that overlap would differ from separate calls.
  const isPlain = ctx.globalAlpha === 1 && ctx.globalCompositeOperation === 'source-over';
  if (isPlain && !ctx[SURFACE] && areaOf(all) + CALL_PIXELS < costAlone) drawLayer(ctx, all, strokes);
  else for (const stroke of strokes) drawAlone(ctx, stroke);
}

/** Whether a stroke drawn to `ctx` now would be kept for later, and so needs a run of its own. */
export const isBatching = (ctx: DrawingContext) => batches.has(ctx);

export function drawStroke(ctx: DrawingContext, stroke: Stroke): void {
  const strokes = batches.get(ctx);
  if (strokes) strokes.push(stroke);
  else drawAlone(ctx, stroke);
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
  }
}
