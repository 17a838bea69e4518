/** Hands finished pixels to a host's canvas. Nothing here reads a pixel back. */
import { type Box, heightOf, widthOf } from '../font/box.js';
import { type OwnCanvas, SURFACE, type Surface } from './surface.js';

/** As much of a 2D context as drawing text needs: a page's, a worker's, or that of a Node canvas. */
export interface DrawingContext {
  readonly canvas: { readonly width: number; readonly height: number };
  readonly globalAlpha: number;
  readonly globalCompositeOperation?: string;
  save(): void;
  restore(): void;
  resetTransform(): void;
  getTransform?(): { a: number; isIdentity?: boolean };
  // Each canvas library names its own image types, and this must fit them all.
  drawImage(image: never, ...position: never[]): void;
  readonly [SURFACE]?: OwnCanvas;
}

interface ScratchContext {
  createImageData(width: number, height: number): { data: Uint8ClampedArray };
  putImageData(image: object, x: number, y: number): void;
}

export interface ScratchCanvas {
  width: number;
  height: number;
  getContext(kind: '2d', settings?: object): unknown;
  transferToImageBitmap?(): HostImage;
}

export type CanvasFactory = () => ScratchCanvas;

/** Something that `drawImage` takes. */
export type HostImage = object;

/** What pages and workers have, and Node has not. */
interface Web {
  OffscreenCanvas?: new (width: number, height: number) => ScratchCanvas;
  document?: { createElement(name: 'canvas'): ScratchCanvas };
  navigator?: { userAgent: string };
  ImageData: new (bytes: Uint8ClampedArray, width: number, height: number) => object;
  VideoFrame?: new (bytes: Uint8ClampedArray, init: object) => { close(): void };
}

const { OffscreenCanvas, document, navigator, ImageData, VideoFrame } = globalThis as unknown as Web;

// Blink takes new memory for a scratch canvas each time that it is drawn and then changed, which makes a
// frame three times as fast for one run. In the other engines a frame is no faster, or far slower.
const Frame = navigator?.userAgent?.includes('Chrome/') && VideoFrame;
/** Above this, converting a frame's pixels costs more than the frame saves. */
const FRAME_PIXELS = 2 ** 15;

export const host: { factory?: CanvasFactory | null; scratch?: ScratchCanvas } = {};

const bytesOf = (surface: Surface) =>
  new Uint8ClampedArray(surface.pixels.buffer, 0, widthOf(surface) * heightOf(surface) * 4);

function createCanvas(surface: Surface): ScratchCanvas {
  const canvas =
    host.factory?.() ?? (OffscreenCanvas ? new OffscreenCanvas(1, 1) : document?.createElement('canvas'));
  if (!canvas) throw new Error('This canvas needs BitmapText.configure({ canvasFactory })');
  canvas.width = widthOf(surface);
  canvas.height = heightOf(surface);
  return canvas;
}

function fill(canvas: ScratchCanvas, surface: Surface): ScratchCanvas {
  // The hint keeps a canvas off the GPU, which suits one that is rewritten for each use.
  const context = canvas.getContext('2d', { willReadFrequently: canvas === host.scratch }) as ScratchContext;
  const copy = host.factory && context.createImageData(widthOf(surface), heightOf(surface));
  copy?.data.set(bytesOf(surface));
  context.putImageData(copy ?? new ImageData(bytesOf(surface), widthOf(surface), heightOf(surface)), 0, 0);
  return canvas;
}

/** An image of a surface that can be kept. Blink draws a bitmap sooner than a canvas. */
export function createImage(surface: Surface): HostImage {
  const canvas = fill(createCanvas(surface), surface);
  return (Frame && canvas.transferToImageBitmap?.()) || canvas;
}

export function drawImage(ctx: DrawingContext, image: HostImage, box: Box): void {
  const width = widthOf(box);
  const height = heightOf(box);
  // In Blink, asking is cheaper than saving and restoring. Elsewhere it is the other way round.
  const mustReset = !(Frame && ctx.getTransform?.().isIdentity);
  if (mustReset) {
    ctx.save();
    ctx.resetTransform();
  }
  try {
    (ctx.drawImage as (...all: unknown[]) => void)(
      image,
      0,
      0,
      width,
      height,
      box.left,
      box.top,
      width,
      height,
    );
  } finally {
    if (mustReset) ctx.restore();
  }
}

/** Draws a surface once, by the cheapest way that the host has. */
export function drawSurface(ctx: DrawingContext, surface: Surface): void {
  const width = widthOf(surface);
  const height = heightOf(surface);
  if (Frame && width * height < FRAME_PIXELS) {
    const frame = new Frame(bytesOf(surface), {
      format: 'RGBA',
      timestamp: 0,
      codedWidth: width,
      codedHeight: height,
    });
    drawImage(ctx, frame, surface);
    frame.close();
    return;
  }
  let { scratch } = host;
  // Hosts copy the whole scratch canvas, so one left large by a batch would slow each small run after it.
  if (!scratch || scratch.width * scratch.height > 8 * width * height + 16384) {
    scratch = host.scratch = createCanvas(surface);
  }
  if (scratch.width < width) scratch.width = width;
  if (scratch.height < height) scratch.height = height;
  drawImage(ctx, fill(scratch, surface), surface);
}
