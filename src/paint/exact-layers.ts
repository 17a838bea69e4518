/** What exact blending needs on a host's canvas: when it applies, and images that are each blended only once. */
import { areaOf, boxOf } from '../font/box.js';
import { alphaOf, type Color, tryParseColor, withAlpha } from './color.js';
import type { ExactOpacity } from './exact-blend.js';
import { type DrawingContext, type HostContext, IS_BLINK, scratchWith } from './host-canvas.js';
import { isSolid } from './paint-run.js';
import { FILLS, OUTLINES, SHADOW } from './paint-style.js';
import type { PlacedRun } from './placed-run.js';
import type { Surface } from './surface.js';

interface Effects {
  filter?: string;
  shadowColor: string;
  shadowBlur?: number;
  shadowOffsetX?: number;
  shadowOffsetY?: number;
  /** `type` is how `canvas` marks a PDF or SVG canvas, and `getContent` how `@napi-rs/canvas` does. */
  canvas: { type?: string; getContent?: unknown };
}

export const isSourceOver = (ctx: DrawingContext) =>
  (ctx.globalCompositeOperation ?? 'source-over') === 'source-over';

/** Whether the host would do more with an image than blend its pixels, so that it must get the finished one. */
function hasHostEffects(ctx: Effects): boolean {
  const { canvas, filter } = ctx;
  if (canvas.getContent || canvas.type === 'pdf' || canvas.type === 'svg') return true;
  if (filter && filter !== 'none') return true;
  if (!(ctx.shadowBlur || ctx.shadowOffsetX || ctx.shadowOffsetY)) return false;
  return alphaOf(tryParseColor(ctx.shadowColor) ?? -1) > 0;
}

/** Undefined where the context's state leaves the blend to the host. */
export function exactOpacityOf(ctx: DrawingContext): ExactOpacity {
  if (!isSourceOver(ctx) || hasHostEffects(ctx as unknown as Effects)) return undefined;
  // Some hosts keep `globalAlpha` as a 32-bit float, or round it to a byte in those. 0.7 · 255 must round alike.
  return Math.round(Math.fround(Math.fround(ctx.globalAlpha) * 255));
}

/** False for a run whose pixels are each opaque or clear, since every host draws those alike. */
export const needsExactBlend = (placed: PlacedRun, opacity: number) =>
  !!placed.isExact && (opacity < 255 || !(placed.style.matte || isSolid(placed)));

/**
 * Copies of a placed run that each paint one layer: the shadow, the outlines, then the fills. The host must blend
 * them one at a time, as each blend rounds. On a matte they are blended here, so the run stays whole.
 */
export function splitLayers(placed: PlacedRun): PlacedRun[] {
  const { shadow, outline, matte } = placed.style;
  if (matte || !(shadow || outline)) return [placed];
  const all = [shadow ? SHADOW : 0, alphaOf(outline) ? OUTLINES : 0, FILLS];
  return all.filter(Boolean).map((layers) => ({ ...placed, layers }));
}

/** The one colour of a layer's pixels, without its alpha. Undefined if they may have several. */
function colorOf({ run, style, layers }: PlacedRun): Color | undefined {
  if (layers === SHADOW) return withAlpha(style.shadow?.color as Color, 0);
  if (layers === OUTLINES) return withAlpha(style.outline, 0);
  for (let i = 0; i < run.count; i++) if (run.glyphs[i].isColor) return undefined;
  return style.matte ? undefined : withAlpha(style.color, 0);
}

/**
 * Hosts round differently as they premultiply image data, but alike under `source-in`. So this paints the
 * colours of `layers` again, through the alphas that `context` has of their surface. It spoils the surface.
 */
export function premultiplyExactly(
  ctx: DrawingContext,
  context: HostContext,
  surface: Surface,
  layers: PlacedRun[],
): void {
  // Blink rounds as we do, and black stays black however it is rounded.
  if (IS_BLINK) return;
  const color = colorOf(layers[0]);
  const isOneColor = color !== undefined && layers.every((layer) => colorOf(layer) === color);
  if (isOneColor && color === 0) return;
  context.globalCompositeOperation = 'source-in';
  // Firefox takes thirty times as long where the colours do not cover the whole canvas.
  const { width, height } = context.canvas;
  if (isOneColor) {
    context.fillStyle = `rgb(${color & 255},${(color >> 8) & 255},${color >> 16})`;
    context.fillRect(0, 0, width, height);
  } else {
    const { pixels } = surface;
    for (let at = 0, size = areaOf(surface); at < size; at++) pixels[at] = withAlpha(pixels[at], 255);
    context.drawImage(scratchWith(ctx, surface, 1, boxOf(0, 0, width, height)).canvas, 0, 0);
  }
}
