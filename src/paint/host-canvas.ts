/** Hands finished pixels to a host's canvas. Nothing here reads a pixel back. */
import { areaOf, type Box, heightOf, widthOf } from '../font/box.js';
import { type BuiltInCanvas, SURFACE, type Surface } from './surface.js';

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
  readonly [SURFACE]?: BuiltInCanvas;
}

/** Something that `drawImage` takes. */
export type HostImage = object;

interface ImageData {
  data: Uint8ClampedArray;
}

/** The part of a 2D context that is written to here. */
export interface HostContext {
  readonly canvas: ScratchCanvas;
  globalAlpha: number;
  globalCompositeOperation: string;
  imageSmoothingEnabled?: boolean;
  fillStyle: unknown;
  fillRect(x: number, y: number, width: number, height: number): void;
  drawImage(image: HostImage, ...position: number[]): void;
  createImageData(width: number, height: number): ImageData;
  putImageData(image: ImageData, ...position: number[]): void;
}

export interface ScratchCanvas {
  width: number;
  height: number;
  getContext(kind: '2d', settings?: object): unknown;
  transferToImageBitmap?(): HostImage;
}

export type CanvasFactory = () => ScratchCanvas;

interface Scratch {
  canvas: ScratchCanvas;
  context: HostContext;
  /** In Node: image data of its own library and size. */
  imageData?: ImageData;
}

/** Where canvases come from. One library refuses another's. */
interface Host {
  readonly id: number;
  factory?: CanvasFactory | null;
  /** The canvases that are rewritten for each drawing. */
  scratch?: Scratch[];
}

/** What pages and workers have, and Node has not. Importing this module reads none of them. */
interface Web {
  OffscreenCanvas?: new (width: number, height: number) => ScratchCanvas;
  document?: { createElement(name: 'canvas'): ScratchCanvas };
  ImageData?: new (bytes: Uint8ClampedArray, width: number, height: number) => ImageData;
  VideoFrame?: new (bytes: Uint8ClampedArray, init: object) => { close(): void };
}

const web = globalThis as unknown as Web;

/**
 * Blink, the engine of Chromium, has some quicker ways than the rest. It is known by an old call that no other
 * engine has, in pages and workers, since any browser may borrow its user agent.
 */
export const IS_BLINK = 'webkitRequestFileSystem' in globalThis;

/** Above this, converting a video frame's pixels costs more than the frame saves. */
const MAX_FRAME_PIXELS = 2 ** 15;

export const host: Host = { id: 0 };
const hostsByCanvasClass = new Map<unknown, Host>();

export const hostOf = (ctx: DrawingContext): Host =>
  (hostsByCanvasClass.size > 0 && !host.factory && hostsByCanvasClass.get(ctx.canvas.constructor)) || host;

/** Lets a context of a Node canvas library do without `canvasFactory`, by making more canvases of its own class. */
export function useOwnCanvasClass(ctx: DrawingContext): void {
  // A server may have these globals too, from jsdom. Only a Node library's canvas has `toBuffer`.
  if ((web.OffscreenCanvas || web.document) && !('toBuffer' in ctx.canvas)) return;
  // The SVG canvas of `@napi-rs/canvas` has a class of its own, which makes no pixels.
  if ('getContent' in ctx.canvas) return;
  const Canvas = ctx.canvas.constructor as new (width: number, height: number) => ScratchCanvas;
  if (hostsByCanvasClass.has(Canvas)) return;
  hostsByCanvasClass.set(Canvas, { id: hostsByCanvasClass.size + 1, factory: () => new Canvas(1, 1) });
}

const bytesOf = (surface: Surface) => new Uint8ClampedArray(surface.pixels.buffer, 0, areaOf(surface) * 4);

function resize(scratch: Scratch, width: number, height: number): void {
  // In this order the canvas is never both wide and tall on the way.
  scratch.canvas.height = 1;
  scratch.canvas.width = width;
  scratch.canvas.height = height;
  scratch.imageData = undefined;
}

function createScratch({ factory }: Host, box: Box): Scratch {
  const canvas =
    factory?.() ??
    (web.OffscreenCanvas ? new web.OffscreenCanvas(1, 1) : web.document?.createElement('canvas'));
  if (!canvas) throw new Error('This canvas needs BitmapText.configure({ canvasFactory })');
  canvas.width = widthOf(box);
  canvas.height = heightOf(box);
  // The hint keeps a canvas off the GPU, where its pixels would be lost with the GPU's process.
  return { canvas, context: canvas.getContext('2d', { willReadFrequently: true }) as HostContext };
}

function putSurface({ factory }: Host, scratch: Scratch, surface: Surface): HostContext {
  const { canvas, context } = scratch;
  const width = widthOf(surface);
  const height = heightOf(surface);
  if (!factory && web.ImageData) {
    context.putImageData(new web.ImageData(bytesOf(surface), width, height), 0, 0);
    return context;
  }
  // Node's canvas libraries free image data only between tasks, so a long loop must not make one each time.
  scratch.imageData ??= context.createImageData(canvas.width, canvas.height);
  const { data } = scratch.imageData;
  const stride = canvas.width;
  const pixels = new Int32Array(data.buffer, data.byteOffset, stride * height);
  for (let row = 0; row < height; row++) {
    pixels.set(surface.pixels.subarray(row * width, (row + 1) * width), row * stride);
  }
  context.putImageData(scratch.imageData, 0, 0, 0, 0, width, height);
  return context;
}

/** The context of a scratch canvas at least the size of `box`, with a surface at its top left corner. */
export function scratchWith(
  ctx: DrawingContext,
  surface: Surface,
  index = 0,
  box: Box = surface,
): HostContext {
  const owner = hostOf(ctx);
  owner.scratch ??= [];
  owner.scratch[index] ??= createScratch(owner, box);
  const scratch = owner.scratch[index];
  const { width, height } = scratch.canvas;
  const grownWidth = Math.max(width, widthOf(box));
  const grownHeight = Math.max(height, heightOf(box));
  // Hosts copy the whole canvas when they draw it, so it stays within some times the size that is needed.
  if (grownWidth * grownHeight > 8 * areaOf(box) + 16384) resize(scratch, widthOf(box), heightOf(box));
  else if (grownWidth > width || grownHeight > height) resize(scratch, grownWidth, grownHeight);
  return putSurface(owner, scratch, surface);
}

/** The context of a new canvas with a surface on it. */
export function newCanvasWith(ctx: DrawingContext, surface: Surface): HostContext {
  const owner = hostOf(ctx);
  return putSurface(owner, createScratch(owner, surface), surface);
}

/** A finished canvas as an image to keep. Blink draws a bitmap sooner than a canvas. */
export const toKeptImage = (canvas: ScratchCanvas): HostImage =>
  (IS_BLINK && canvas.transferToImageBitmap?.()) || canvas;

/**
 * A small surface as a video frame, where that is the quickest image of it. Blink takes new memory for a canvas
 * each time that it is drawn and then changed, which makes a frame three times as fast.
 */
export function toVideoFrame(surface: Surface): { close(): void } | undefined {
  if (!IS_BLINK || !web.VideoFrame || areaOf(surface) > MAX_FRAME_PIXELS) return undefined;
  const init = { format: 'RGBA', timestamp: 0, codedWidth: widthOf(surface), codedHeight: heightOf(surface) };
  return new web.VideoFrame(bytesOf(surface), init);
}

/**
 * Draws an image's top left part over `box`, whatever the transform.
 *
 * Engines round `source-over` differently, but agree on each half of it. So an exact image first scales what
 * is behind by its alpha, and is then added. Its opacity is in its pixels already.
 */
export function drawImage(ctx: DrawingContext, image: HostImage, box: Box, isExact = false): void {
  const target = ctx as unknown as HostContext;
  const width = widthOf(box);
  const height = heightOf(box);
  const globalAlpha = isExact ? ctx.globalAlpha : 1;
  // With smoothing on, Blink draws part of a canvas at half the speed, though nothing is resampled.
  const turnsSmoothingOff = IS_BLINK && width * height > MAX_FRAME_PIXELS;
  // In Blink, asking is cheaper than saving and restoring. Elsewhere it is the other way round.
  const mustSave = turnsSmoothingOff || !(IS_BLINK && ctx.getTransform?.().isIdentity);
  if (mustSave) ctx.save();
  try {
    if (mustSave) ctx.resetTransform();
    if (turnsSmoothingOff) target.imageSmoothingEnabled = false;
    if (isExact) {
      target.globalAlpha = 1;
      target.globalCompositeOperation = 'destination-out';
      target.drawImage(image, 0, 0, width, height, box.left, box.top, width, height);
      target.globalCompositeOperation = 'lighter';
    }
    target.drawImage(image, 0, 0, width, height, box.left, box.top, width, height);
  } finally {
    if (mustSave) ctx.restore();
    else if (isExact) {
      target.globalAlpha = globalAlpha;
      target.globalCompositeOperation = 'source-over';
    }
  }
}
