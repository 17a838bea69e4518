/** Hands finished pixels to a host's canvas. Nothing here reads a pixel back. */

import type { Box } from '../text/run.js';
import { areaOf, SURFACE, type Surface } from './surface.js';

/** As much of a 2D context as drawing text needs: a page's, a worker's, or that of a Node canvas. */
export interface DrawingContext {
  readonly canvas: { readonly width: number; readonly height: number };
  readonly globalAlpha: number;
  readonly globalCompositeOperation?: string;
  save(): void;
  restore(): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  // Each canvas library names its own image types, and this must fit them all.
  drawImage(image: never, ...position: never[]): void;
  readonly [SURFACE]?: Surface;
}

interface ScratchContext {
  createImageData(width: number, height: number): { data: Uint8ClampedArray };
  putImageData(image: unknown, x: number, y: number): void;
}

export interface ScratchCanvas {
  width: number;
  height: number;
  getContext(kind: '2d'): unknown;
}

export type CanvasFactory = () => ScratchCanvas;

/** Something that `drawImage` takes. Some kinds hold memory outside the heap until they are closed. */
export type HostImage = object & { close?(): void };

declare const OffscreenCanvas: (new (width: number, height: number) => ScratchCanvas) | undefined;
declare const document: { createElement(name: 'canvas'): ScratchCanvas } | undefined;
declare const navigator: { userAgent: string } | undefined;
declare const VideoFrame: (new (pixels: Int32Array, init: object) => HostImage) | undefined;

export const host: { factory?: CanvasFactory | null; scratch?: ScratchCanvas; scratchKind?: unknown } = {};

// Blink copies a whole scratch canvas each time that it is drawn and then changed, which makes a frame
// five times as fast there. In the other engines a frame is no faster, or far slower.
const prefersFrames =
  typeof VideoFrame === 'function' && typeof navigator === 'object' && /Chrome\//.test(navigator.userAgent);

const kinds: unknown[] = [];

/** Numbers the classes of context, as one library's images mean nothing to another's. */
export function kindOf(ctx: DrawingContext): number {
  const kind = kinds.indexOf(ctx.constructor);
  return kind < 0 ? kinds.push(ctx.constructor) - 1 : kind;
}

function createCanvas(ctx: DrawingContext): ScratchCanvas {
  if (host.factory) return host.factory();
  if (typeof OffscreenCanvas === 'function') return new OffscreenCanvas(1, 1);
  if (typeof document === 'object') return document.createElement('canvas');
  try {
    const canvas = new (ctx.canvas.constructor as new (width: number, height: number) => ScratchCanvas)(1, 1);
    canvas.getContext('2d');
    return canvas;
  } catch (cause) {
    throw new Error('This canvas needs BitmapText.configure({ canvasFactory })', { cause });
  }
}

function fill(canvas: ScratchCanvas, { pixels, left, top, right, bottom }: Surface): ScratchCanvas {
  const width = right - left;
  const height = bottom - top;
  if (canvas.width < width) canvas.width = width;
  if (canvas.height < height) canvas.height = height;
  const context = canvas.getContext('2d') as ScratchContext;
  const image = context.createImageData(width, height);
  image.data.set(new Uint8Array(pixels.buffer, 0, width * height * 4));
  context.putImageData(image, 0, 0);
  return canvas;
}

/** An image of a surface that can be kept. */
export function createImage(ctx: DrawingContext, surface: Surface): HostImage {
  const canvas = createCanvas(ctx);
  canvas.width = surface.right - surface.left;
  canvas.height = surface.bottom - surface.top;
  return fill(canvas, surface);
}

export function drawImage(ctx: DrawingContext, image: HostImage, { left, top, right, bottom }: Box): void {
  const width = right - left;
  const height = bottom - top;
  ctx.save();
  try {
    ctx.setTransform(1, 0, 0, 1, 0, 0);
    (ctx.drawImage as (image: HostImage, ...position: number[]) => void)(
      image,
      0,
      0,
      width,
      height,
      left,
      top,
      width,
      height,
    );
  } finally {
    ctx.restore();
  }
}

/** Draws a surface once, by the cheapest way that the host has. */
export function drawSurface(ctx: DrawingContext, surface: Surface): void {
  if (prefersFrames && VideoFrame) {
    const size = { codedWidth: surface.right - surface.left, codedHeight: surface.bottom - surface.top };
    const frame = new VideoFrame(surface.pixels, { format: 'RGBA', timestamp: 0, ...size });
    drawImage(ctx, frame, surface);
    frame.close?.();
    return;
  }
  const { scratch } = host;
  // Hosts copy the whole scratch canvas, so one left large by a batch would slow each small run after it.
  const fits =
    scratch &&
    host.scratchKind === ctx.constructor &&
    scratch.width * scratch.height < 8 * areaOf(surface) + 16384;
  host.scratch = fits ? scratch : (createImage(ctx, surface) as ScratchCanvas);
  host.scratchKind = ctx.constructor;
  drawImage(ctx, fits ? fill(scratch, surface) : host.scratch, surface);
}
