/** A context's shadow. Its offset and blur are in device px, whatever the transform. */
import { type Box, roundOut, shift, union } from '../font/box.js';
import { alphaOf, type Color, withAlpha } from '../paint/color.js';
import type { PaintStyle } from '../paint/paint-style.js';
import { readColor } from './css/color.js';
import type { TextContext } from './text-context.js';

export interface ContextShadow {
  x: number;
  y: number;
  blur: number;
  /** Undefined for a colour outside sRGB. */
  color: Color | undefined;
}

/** In device px. The work of a blur grows with its square. */
const MAX_BLUR = 256;

/** Undefined where none shows. */
export function shadowOf(ctx: TextContext): ContextShadow | undefined {
  const { shadowOffsetX: x, shadowOffsetY: y, shadowBlur: blur } = ctx;
  if (!(x || y || blur)) return undefined;
  const color = readColor(ctx.shadowColor);
  return color === undefined || alphaOf(color) ? { x, y, blur, color } : undefined;
}

export const canPaintShadow = ({ blur, color }: ContextShadow) => color !== undefined && blur <= MAX_BLUR;

/** The shadow as the compositor takes it, for a font of some density. Translucent text casts a fainter one. */
export function paintedShadow(
  shadow: ContextShadow,
  textColor: Color,
  density: number,
): PaintStyle['shadow'] {
  const { x, y, blur, color = 0 } = shadow;
  // Some hosts keep these in single precision.
  const toCss = (device: number) => Math.fround(device) / density;
  return {
    x: toCss(x),
    y: toCss(y),
    blur: toCss(Math.min(blur, MAX_BLUR)),
    color: withAlpha(color, Math.round((alphaOf(color) * alphaOf(textColor)) / 255)),
  };
}

/** Where ink can lie and still show on a canvas: there, or by its shadow. */
export const reachingCanvas = (canvas: Box, { x, y, blur }: ContextShadow) =>
  union(canvas, roundOut(shift(canvas, -x, -y, 1.5 * Math.min(blur, MAX_BLUR))));
