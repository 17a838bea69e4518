/**
 * From placed runs to any canvas, at once or at the end of a batch. A call that draws a line has one run, and one that
 * draws a layout has many. A composite operation, a filter or the host's shadow applies once to all the runs of a call.
 */
import { areaOf } from '../font/box.js';
import { canvasBox, drawComposed, drawMerged, drawSingle, visibleBox } from './draw-on-host.js';
import { exactOpacityOf, isSourceOver, needsExactBlend, splitLayers } from './exact-layers.js';
import type { DrawingContext } from './host-canvas.js';
import { compose, paintRun } from './paint-run.js';
import type { PlacedRun } from './placed-run.js';
import { runPool } from './run-pool.js';
import { stackRuns } from './stack-runs.js';
import { type BuiltInCanvas, SURFACE } from './surface.js';

/** The runs that an open batch holds, and for each call the index after its last run. */
const batches = new Map<DrawingContext, { placedRuns: PlacedRun[]; callEnds: number[] }>();

/** Composes runs first, then has the canvas blend them once. */
function drawFinished(ctx: DrawingContext, placedRuns: PlacedRun[]): void {
  const box = visibleBox(placedRuns, canvasBox(ctx));
  const builtIn = ctx[SURFACE];
  if (!areaOf(box)) return;
  if (builtIn) builtIn.blendOver(compose(box, placedRuns));
  else if (placedRuns.length > 1) drawComposed(ctx, box, placedRuns);
  else drawSingle(ctx, placedRuns[0]);
}

function drawOnBuiltIn(ctx: DrawingContext, builtIn: BuiltInCanvas, placed: PlacedRun): void {
  const opacity = placed.isExact ? exactOpacityOf(ctx) : undefined;
  if (opacity === undefined && (ctx.globalAlpha < 1 || !isSourceOver(ctx))) drawFinished(ctx, [placed]);
  else builtIn.paintInside(placed.box, (surface) => paintRun(surface, placed, opacity));
}

function drawOne(ctx: DrawingContext, placed: PlacedRun): void {
  const builtIn = ctx[SURFACE];
  if (builtIn) {
    drawOnBuiltIn(ctx, builtIn, placed);
    return;
  }
  const opacity = placed.isExact ? exactOpacityOf(ctx) : undefined;
  if (opacity === undefined || !needsExactBlend(placed, opacity)) drawSingle(ctx, placed);
  else for (const layer of splitLayers(placed)) drawSingle(ctx, layer, opacity);
}

/**
 * Each exact blend rounds, so only layers that do not overlap can share an image. They are sorted into tiers, which
 * are groups without overlaps, and the tiers are drawn from the bottom up.
 */
function drawInTiers(ctx: DrawingContext, placedRuns: PlacedRun[], opacity: number): void {
  const isBlendedExactly = (placed: PlacedRun) => needsExactBlend(placed, opacity);
  const layers: PlacedRun[] = [];
  for (const placed of placedRuns)
    layers.push(...(isBlendedExactly(placed) ? splitLayers(placed) : [placed]));
  for (const tier of stackRuns(layers, canvasBox(ctx))) {
    const others = tier.filter((layer) => !isBlendedExactly(layer));
    drawMerged(ctx, others);
    drawMerged(ctx, tier.filter(isBlendedExactly), opacity);
  }
}

function drawCalls(ctx: DrawingContext, placedRuns: PlacedRun[], callEnds: number[]): void {
  const opacity = exactOpacityOf(ctx);
  if (opacity === undefined && (!isSourceOver(ctx) || placedRuns.some(({ isExact }) => isExact))) {
    callEnds.forEach((end, i) => {
      drawFinished(ctx, placedRuns.slice(callEnds[i - 1] ?? 0, end));
    });
  } else if (ctx[SURFACE]) {
    for (const placed of placedRuns) drawOne(ctx, placed);
  } else if (opacity !== undefined && placedRuns.some((placed) => needsExactBlend(placed, opacity))) {
    drawInTiers(ctx, placedRuns, opacity);
  } else if (ctx.globalAlpha === 1) {
    drawMerged(ctx, placedRuns);
  } else {
    // In one translucent image, a run would hide those under it.
    for (const placed of placedRuns) drawSingle(ctx, placed);
  }
}

/** Draws the runs of one call at once, even while a batch is open. */
export function drawNow(ctx: DrawingContext, placedRuns: PlacedRun[]): void {
  if (placedRuns.length === 1) drawOne(ctx, placedRuns[0]);
  else drawCalls(ctx, placedRuns, [placedRuns.length]);
}

/** Draws the runs of one call, or leaves them to the context's open batch. */
export function drawRuns(ctx: DrawingContext, placedRuns: PlacedRun[]): void {
  const open = batches.get(ctx);
  if (open) {
    for (const placed of placedRuns) open.placedRuns.push(placed);
    open.callEnds.push(open.placedRuns.length);
    runPool.held += placedRuns.length;
  } else drawNow(ctx, placedRuns);
}

/** The same for a call with one run, without the cost of a list for each label. */
export function drawRun(ctx: DrawingContext, placed: PlacedRun): void {
  const open = batches.get(ctx);
  if (open) {
    open.placedRuns.push(placed);
    open.callEnds.push(open.placedRuns.length);
    runPool.held++;
  } else drawOne(ctx, placed);
}

/** Holds back the runs that `draw` puts on `ctx` until it returns or throws. A batch inside a batch joins it. */
export function batch<Result>(ctx: DrawingContext, draw: () => Result): Result {
  if (batches.has(ctx)) return draw();
  const open = { placedRuns: [], callEnds: [] };
  batches.set(ctx, open);
  try {
    return draw();
  } finally {
    batches.delete(ctx);
    // Drawing takes no run from the pool, so the runs are safe though they are released first.
    if (!batches.size) runPool.held = 0;
    drawCalls(ctx, open.placedRuns, open.callEnds);
  }
}
