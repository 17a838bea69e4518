/** Text whose shape is ours and whose colours, shadow or blending are the host's. */
import { areaOf, type Box, boxOf, intersect, shift } from '../font/box.js';
import { invert, type Matrix, transformBox } from '../font/matrix.js';
import { drawImage, type HostContext, newCanvasWith, scratchWith } from '../paint/host-canvas.js';
import { compose } from '../paint/paint-run.js';
import type { PlacedRun } from '../paint/placed-run.js';
import { SURFACE } from '../paint/surface.js';
import type { ReadyGlyph } from '../text/ready-font.js';
import type { Run } from '../text/run.js';
import type { TextContext } from './text-context.js';

interface ScratchContext extends HostContext {
  imageSmoothingEnabled?: boolean;
  save(): void;
  restore(): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
}

const ONE_PIXEL = boxOf(0, 0, 1, 1);

export const hasColorGlyphs = ({ glyphs, count }: Run) =>
  glyphs.some(({ isColor }, i) => isColor && i < count);

/** A copy of a run in which some glyphs leave no ink. */
export const withoutInk = (run: Run, isBlank: (glyph: ReadyGlyph) => boolean): Run => ({
  ...run,
  cacheKey: undefined,
  glyphs: run.glyphs
    .slice(0, run.count)
    .map((glyph) =>
      isBlank(glyph) ? { ...glyph, width: 0, height: 0, pixels: undefined, design: undefined } : glyph,
    ),
});

/** Gives the shape on a scratch canvas, whose corner is that of `area`, the colours that `style` has there. */
function fillShape(
  scratch: ScratchContext,
  ctx: TextContext,
  style: unknown,
  area: Box,
  transform: Matrix,
): void {
  const { a, b, c, d, e, f } = transform;
  // Firefox is slow at `source-in` unless it covers the whole canvas.
  const whole = shift(boxOf(0, 0, scratch.canvas.width, scratch.canvas.height), area.left, area.top, 1);
  const { left, top, right, bottom } = transformBox(whole, invert(transform) as Matrix);
  scratch.save();
  try {
    scratch.setTransform(a, b, c, d, e - area.left, f - area.top);
    scratch.globalCompositeOperation = 'source-in';
    scratch.imageSmoothingEnabled = ctx.imageSmoothingEnabled;
    scratch.fillStyle = style;
    scratch.fillRect(left, top, right - left, bottom - top);
  } finally {
    scratch.restore();
  }
}

/** Colour glyphs keep their own colours. */
function canvasInStyle(ctx: TextContext, placed: PlacedRun, style: unknown, area: Box, transform: Matrix) {
  const only = (isColor: boolean) =>
    compose(area, [{ ...placed, run: withoutInk(placed.run, (glyph) => !!glyph.isColor !== isColor) }]);
  // A pattern from another origin would taint the shared canvas, and through it every other.
  const isPattern = typeof style === 'object' && !('addColorStop' in (style as object));
  const scratch = (isPattern ? newCanvasWith : scratchWith)(ctx, only(false)) as ScratchContext;
  fillShape(scratch, ctx, style, area, transform);
  if (hasColorGlyphs(placed.run)) {
    scratch.globalCompositeOperation = 'source-over';
    scratch.drawImage(newCanvasWith(ctx, only(true)).canvas, 0, 0);
  }
  return scratch.canvas;
}

/** Hands the part of a run within `clip` to the canvas as one image, in `style` if there is one. */
export function drawAsImage(
  ctx: TextContext,
  placed: PlacedRun,
  clip: Box,
  transform: Matrix,
  style?: unknown,
): void {
  const visible = intersect(placed.box, clip);
  // Even where no ink shows, an operation such as `destination-in` clears the canvas.
  const area = areaOf(visible) ? visible : ONE_PIXEL;
  const own = ctx[SURFACE];
  if (own) own.blendOver(compose(area, [placed]));
  else if (style) drawImage(ctx, canvasInStyle(ctx, placed, style, area, transform), area);
  else drawImage(ctx, scratchWith(ctx, compose(area, [placed])).canvas, area);
}
