/** What the text calls read from a 2D context. Hosts lack some of it, and give the rest back in their own ways. */
import { type Matrix, matrixOf } from '../font/matrix.js';
import type { DrawingContext } from '../paint/host-canvas.js';
import type { Dash } from '../raster/dash.js';
import type { Stroke } from '../raster/stroke.js';

/** A page's or a worker's 2D context, that of `@napi-rs/canvas` or `canvas`, or the built-in one. */
export interface TextContext extends DrawingContext {
  readonly font: string;
  readonly textAlign: string;
  readonly textBaseline: string;
  readonly direction?: string;
  readonly letterSpacing?: string;
  readonly wordSpacing?: string;
  readonly fontKerning?: string;
  readonly fontVariantCaps?: string;
  readonly fillStyle: unknown;
  readonly strokeStyle: unknown;
  readonly lineWidth: number;
  readonly lineJoin: string;
  readonly miterLimit: number;
  readonly lineCap?: string;
  readonly lineDashOffset?: number;
  readonly shadowColor: string;
  readonly shadowBlur: number;
  readonly shadowOffsetX: number;
  readonly shadowOffsetY: number;
  readonly filter?: string;
  readonly imageSmoothingEnabled?: boolean;
  getTransform(): Matrix;
  getLineDash?(): number[];
}

/** Its lengths are rounded to single precision, in which some hosts keep them. */
export function strokeOf(ctx: TextContext): Stroke {
  const lengths = Array.from(ctx.getLineDash?.() ?? [], Math.fround);
  const offset = Math.fround(ctx.lineDashOffset ?? 0);
  return {
    lineWidth: Math.fround(ctx.lineWidth),
    lineJoin: ctx.lineJoin as Stroke['lineJoin'],
    miterLimit: Math.fround(ctx.miterLimit),
    dash: lengths.length
      ? { lengths, offset, lineCap: (ctx.lineCap ?? 'butt') as Dash['lineCap'] }
      : undefined,
  };
}

interface CanvasElement {
  isConnected?: boolean;
  dir?: string;
}

interface Page {
  document?: { dir: string };
  getComputedStyle(element: CanvasElement): { direction: string };
}

const page = globalThis as unknown as Page;
/** A computed style stays up to date, and asking for a new one costs more than measuring a label. */
const computedStyles = new WeakMap<CanvasElement, { direction: string }>();

function inheritedDirection(canvas: CanvasElement): string | undefined {
  // An offscreen canvas has no `dir`, and follows the document.
  if (!canvas.isConnected) return canvas.dir ?? page.document?.dir;
  if (!computedStyles.has(canvas)) computedStyles.set(canvas, page.getComputedStyle(canvas));
  return computedStyles.get(canvas)?.direction;
}

export function isRightToLeft(ctx: TextContext): boolean {
  const { direction } = ctx;
  return (direction === 'inherit' ? inheritedDirection(ctx.canvas as CanvasElement) : direction) === 'rtl';
}

/** Both move the edges of rounding off the numbers that people use, such as 1 and 0.03125. */
const LEADING_LIMIT = 3.7;
const ROUNDING_BIAS = 0.5 + 1 / 101;
const STEPS = 10_000;

/**
 * A transform's turn and scale, to about five digits. Firefox keeps only seven, and sines differ in the last of
 * sixteen. The grid is decimal, so that a scale of 1.1 stays what it is.
 */
export function roundedLinearPart({ a, b, c, d }: Matrix): Matrix {
  const largest = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
  let steps = STEPS;
  while (largest * steps >= LEADING_LIMIT * STEPS && steps > 1) steps /= 10;
  while (largest * steps * 10 < LEADING_LIMIT * STEPS && steps < Number.MAX_SAFE_INTEGER) steps *= 10;
  const round = (value: number) => Math.floor(value * steps + ROUNDING_BIAS) / steps;
  return matrixOf(round(a), round(b), round(c), round(d));
}
