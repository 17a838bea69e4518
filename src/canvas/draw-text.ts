/** `fillText` and `strokeText`. */
import type { Box } from '../font/box.js';
import { IDENTITY, type Matrix, matrixOf } from '../font/matrix.js';
import { alphaOf, type Color, rgba, withAlpha } from '../paint/color.js';
import { drawNow } from '../paint/draw.js';
import { canvasBox } from '../paint/draw-on-host.js';
import { exactOpacityOf } from '../paint/exact-layers.js';
import { useOwnCanvasClass } from '../paint/host-canvas.js';
import type { PaintStyle } from '../paint/paint-style.js';
import { rasterizeRun, type Variant } from '../paint/rasterize-run.js';
import { MAX_CACHED_TEXT_LENGTH } from '../paint/run-pool.js';
import { SURFACE } from '../paint/surface.js';
import { checkContext } from '../runtime/arguments.js';
import { readyPixels } from '../runtime/pixels.js';
import { readColor } from './css/color.js';
import { drawAsImage, hasColorGlyphs, withoutInk } from './host-paint.js';
import { type Line, prepareText } from './prepare-text.js';
import { reportMissing } from './report-missing.js';
import type { Settings } from './settings.js';
import { canPaintShadow, paintedShadow, reachingCanvas, shadowOf } from './shadow.js';
import { roundedLinearPart, strokeOf, type TextContext } from './text-context.js';
import { fillVariant, strokeVariant } from './variants.js';

export interface DrawRequest {
  text: string;
  x: number;
  y: number;
  maxWidth: number | undefined;
  isStroke: boolean;
}

/** A line on its way to the canvas. */
interface Shape {
  line: Line;
  /** The context's own. */
  transform: Matrix;
  /** The run's origin, in device px. */
  x: number;
  y: number;
  /** From the run's px to the device's, rounded. */
  matrix: KeyedMatrix;
  variant: Variant | undefined;
}

/** In device px. Beyond it no text can reach a canvas, and sums would lose their fractions. */
const MAX_DISTANCE = 2 ** 30;
const BLACK = rgba(0, 0, 0);

interface KeyedMatrix extends Matrix {
  key: string;
}

let lastMatrix: KeyedMatrix = { ...IDENTITY, key: '1 0 0 1' };

/** Labels mostly share a matrix. Giving the same object again spares `rasterizeRun` a look-up. */
function keyedMatrix(a: number, b: number, c: number, d: number): KeyedMatrix {
  if (a !== lastMatrix.a || b !== lastMatrix.b || c !== lastMatrix.c || d !== lastMatrix.d) {
    lastMatrix = { ...matrixOf(a, b, c, d), key: `${a} ${b} ${c} ${d}` };
  }
  return lastMatrix;
}

/** Undefined where the transform leaves the text no area, or puts it out of all reach. */
function shapeOf(ctx: TextContext, settings: Settings, request: DrawRequest): Shape | undefined {
  const { text, maxWidth = Infinity } = request;
  const transform = ctx.getTransform();
  const linear = roundedLinearPart(transform);
  if (!(linear.a * linear.d - linear.b * linear.c)) return undefined;
  let line = prepareText(ctx, settings, text, linear);
  // Squeezed text is not evenly scaled, which rules out fixed fonts.
  if (line.width > maxWidth) line = prepareText(ctx, settings, text, { ...linear, d: 0 });
  const squeeze = line.width > maxWidth ? maxWidth / line.width : 1;

  const { a, b, c, d, e, f } = transform;
  const left = request.x - line.alignment * line.width * squeeze;
  const baseline = request.y - line.baseline;
  const x = a * left + c * baseline + e;
  const y = b * left + d * baseline + f;
  if (!(Math.abs(x) + Math.abs(y) < MAX_DISTANCE)) return undefined;

  const { selection } = line;
  // A chain's lengths are CSS px, unless the scale is its density: then they are the device's already.
  const scale = selection.density === 1 ? linear : IDENTITY;
  const matrix = keyedMatrix(scale.a * squeeze, scale.b * squeeze, scale.c, scale.d);
  const variant = request.isStroke ? strokeVariant(selection, strokeOf(ctx), matrix) : fillVariant(selection);
  return { line, transform, x, y, matrix, variant };
}

function rasterize({ line, x, y, matrix, variant }: Shape, style: PaintStyle, clip: Box, isExact: boolean) {
  const { text, selection, settingsKey, run } = line;
  const shadowKey = style.shadow ? Object.values(style.shadow).join() : '';
  const key =
    text.length > MAX_CACHED_TEXT_LENGTH
      ? undefined
      : `:${selection.chain.id}:${style.color}:${shadowKey}:${matrix.key}:${variant?.key}:${settingsKey}:${text}`;
  return rasterizeRun(run, style, isExact, { x, y, clip, matrix, variant, key });
}

/** Calls `draw` while the context has some other state. */
function withState(ctx: TextContext, state: Partial<TextContext>, draw: () => void): void {
  ctx.save();
  try {
    Object.assign(ctx, state);
    draw();
  } finally {
    ctx.restore();
  }
}

/** `color` is undefined where only the host can paint `paintStyle`. */
function paint(ctx: TextContext, shape: Shape, paintStyle: unknown, color: Color | undefined): void {
  const shadow = shadowOf(ctx);
  const isBuiltIn = !!ctx[SURFACE];
  const isExact =
    color !== undefined &&
    ctx.globalCompositeOperation === 'source-over' &&
    (isBuiltIn || !shadow || (canPaintShadow(shadow) && (ctx.filter ?? 'none') === 'none'));
  const paintsShadow = shadow && (isExact || isBuiltIn);
  const style: PaintStyle = {
    color: color ?? BLACK,
    matte: 0,
    outline: 0,
    shadow: paintsShadow ? paintedShadow(shadow, color ?? BLACK, shape.line.selection.density) : undefined,
    underline: false,
    strikethrough: false,
  };
  const clip = shadow && !paintsShadow ? reachingCanvas(canvasBox(ctx), shadow) : canvasBox(ctx);
  const placed = rasterize(shape, style, clip, isExact);
  if (!isBuiltIn) useOwnCanvasClass(ctx);

  if (!isExact) drawAsImage(ctx, placed, clip, shape.transform, color === undefined ? paintStyle : undefined);
  else if (!shadow) drawNow(ctx, [placed]);
  else withState(ctx, { shadowColor: 'transparent' }, () => drawNow(ctx, [placed]));
}

/** `leaveToHost` is called in place of drawing text that has missing characters. */
export function drawText(
  ctx: TextContext,
  settings: Settings,
  request: DrawRequest,
  leaveToHost?: () => void,
): void {
  const shape = shapeOf(ctx, settings, request);
  if (!shape) return;
  const { line } = shape;
  const unloaded = readyPixels([line.run], { code: 0 }).missingAtlasChars;
  if (reportMissing(line, settings, unloaded) && leaveToHost) {
    leaveToHost();
    return;
  }
  checkContext(ctx);
  if (unloaded?.size && settings.missing === 'skip')
    line.run = withoutInk(line.run, ({ text }) => unloaded.has(text));

  const paintStyle = request.isStroke ? ctx.strokeStyle : ctx.fillStyle;
  const color = typeof paintStyle === 'string' ? readColor(paintStyle) : undefined;
  if (color !== undefined && alphaOf(color) < 255 && hasColorGlyphs(line.run)) {
    // Colour glyphs keep their colours, but fade with the text.
    const opacity = exactOpacityOf(ctx) ?? ctx.globalAlpha * 255;
    const globalAlpha = Math.round((opacity * alphaOf(color)) / 255) / 255;
    withState(ctx, { globalAlpha }, () => paint(ctx, shape, paintStyle, withAlpha(color, 255)));
  } else paint(ctx, shape, paintStyle, color);
}
