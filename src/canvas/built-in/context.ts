import { areaOf, type Box, indexIn, intersect, shift } from '../../font/box.js';
import { checkChoice, wrong } from '../../font/checks.js';
import { MAX_CANVAS_SIDE } from '../../font/limits.js';
import type { Matrix } from '../../font/matrix.js';
import type { RgbaImage } from '../../font/model.js';
import { joinPaths, type Path, transformPath } from '../../font/path.js';
import { blend, parseColor } from '../../paint/color.js';
import { type BuiltInCanvas, SURFACE, type Surface } from '../../paint/surface.js';
import { callText } from '../install.js';
import type { CanvasTextMetrics } from '../measure-text.js';
import { rectanglePath } from '../rectangle-path.js';
import { isUnbounded } from './composite.js';
import { checkNumbers, DrawingState, RESET, STATE } from './state.js';
import {
  blendSurface,
  compositeSurface,
  copy,
  cutOut,
  moved,
  restoreOutside,
  surfaceOf,
} from './surfaces.js';

export const PIXELS = Symbol('pixels');

const MAX_CANVAS_PIXELS = 2 ** 28;
/** Sines and cosines of right angles are not quite 0. */
const NEARLY_ZERO = 1e-9;

export interface ImageData extends RgbaImage {
  data: Uint8ClampedArray;
}

/** What a context needs of its canvas. */
export interface PixelOwner {
  readonly width: number;
  readonly height: number;
  readonly [PIXELS]: Surface;
}

/** Whole pixels, as in a page. Throws beyond the limits. */
export function checkedSize(width: number, height: number): [number, number] {
  const side = (name: string, value: number) =>
    value >= 0 && value < MAX_CANVAS_SIDE + 1
      ? Math.floor(value)
      : wrong(name, value, `0 to ${MAX_CANVAS_SIDE}`);
  const size: [number, number] = [side('width', width), side('height', height)];
  if (size[0] * size[1] > MAX_CANVAS_PIXELS) {
    throw new RangeError(`${size.join('×')} is too large; the limit is ${MAX_CANVAS_PIXELS} pixels`);
  }
  return size;
}

/** A rectangle whose sides may be negative, as Canvas takes them. */
const rectangleBox = (x: number, y: number, width: number, height: number): Box => ({
  left: Math.trunc(Math.min(x, x + width)),
  top: Math.trunc(Math.min(y, y + height)),
  right: Math.trunc(Math.min(x, x + width)) + Math.trunc(Math.abs(width)),
  bottom: Math.trunc(Math.min(y, y + height)) + Math.trunc(Math.abs(height)),
});

/** Where `[x, y, width, height]` lands, in whole pixels. Throws if its edges would slant. */
function uprightBox(call: string, { a, b, c, d, e, f }: Matrix, [x, y, width, height]: number[]): Box {
  if (Math.abs(b) + Math.abs(c) > NEARLY_ZERO) {
    throw new RangeError(`The built-in canvas cannot ${call} under a rotated or skewed transform`);
  }
  const columns = [x, x + width].map((edge) => Math.floor(a * edge + e + 0.5));
  const rows = [y, y + height].map((edge) => Math.floor(d * edge + f + 0.5));
  return {
    left: Math.min(...columns),
    top: Math.min(...rows),
    right: Math.max(...columns),
    bottom: Math.max(...rows),
  };
}

/** Visits the pixels of a box as ranges of indices. */
function eachRow(surface: Surface, box: Box, visit: (from: number, to: number) => void): void {
  const { left, top, right, bottom } = intersect(box, surface);
  if (left >= right || top >= bottom) return;
  // Rows of the full width lie end to end.
  if (right - left === surface.right) visit(top * right, bottom * right);
  else for (let y = top; y < bottom; y++) visit(indexIn(surface, left, y), indexIn(surface, right, y));
}

/** The 2D context of the built-in `Canvas`. Rectangles and images land on whole pixels, and are never resampled. */
export class CanvasContext<Owner extends PixelOwner> extends DrawingState {
  #path: Path[] = [];

  constructor(readonly canvas: Owner) {
    super();
  }

  readonly #paintInside = (box: Box, paint: (surface: Surface) => void): void => {
    const surface = this.canvas[PIXELS];
    const { clips } = this[STATE];
    const area = intersect(box, surface);
    if (!areaOf(area)) return;
    const before = clips.length > 0 && cutOut(surface, area);
    paint(surface);
    if (before) for (const clip of clips) restoreOutside(surface, before, clip);
  };

  readonly #blendOver = (layer: Surface): void => {
    const { globalAlpha, globalCompositeOperation: operation } = this;
    const whole = this.canvas[PIXELS];
    const area = intersect(isUnbounded(operation) ? whole : layer, whole);
    this.#paintInside(area, (surface) => {
      if (operation === 'source-over') blendSurface(surface, layer, Math.round(globalAlpha * 255));
      else compositeSurface(surface, cutOut(layer, area), operation, globalAlpha);
    });
  };

  readonly [SURFACE]: BuiltInCanvas = { paintInside: this.#paintInside, blendOver: this.#blendOver };

  override [RESET](): void {
    super[RESET]();
    this.beginPath();
  }

  fillText(text: unknown, x: number, y: number, maxWidth?: number): void {
    callText('fillText', this, [text, x, y, maxWidth]);
  }

  strokeText(text: unknown, x: number, y: number, maxWidth?: number): void {
    callText('strokeText', this, [text, x, y, maxWidth]);
  }

  measureText(text: unknown): CanvasTextMetrics {
    return callText('measureText', this, [text]) as CanvasTextMetrics;
  }

  /** A path serves only to clip, and holds only rectangles. */
  beginPath(): void {
    this.#path = [];
  }

  rect(x: number, y: number, width: number, height: number): void {
    checkNumbers('rect', [x, y, width, height]);
    this.#path.push(transformPath(rectanglePath(x, y, width, height), this[STATE].matrix));
  }

  clip(fillRule: 'nonzero' = 'nonzero'): void {
    checkChoice('fill rule', fillRule, ['nonzero']);
    this[STATE].clips = [...this[STATE].clips, joinPaths(this.#path)];
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const box = this.#boxOf('fillRect', [x, y, width, height]);
    const color = parseColor(this.fillStyle, 'fillStyle');
    if (this.globalCompositeOperation !== 'source-over') {
      this.#blendOver({ ...box, pixels: new Int32Array(areaOf(box)).fill(color) });
      return;
    }
    const alpha = Math.round(this.globalAlpha * 255);
    this.#paintInside(box, (surface) => {
      const { pixels } = surface;
      eachRow(surface, box, (from, to) => {
        if (alpha === 255 && color >>> 24 === 255) pixels.fill(color, from, to);
        else for (let at = from; at < to; at++) pixels[at] = blend(pixels[at], color, alpha);
      });
    });
  }

  clearRect(x: number, y: number, width: number, height: number): void {
    const box = this.#boxOf('clearRect', [x, y, width, height]);
    this.#paintInside(box, (surface) =>
      eachRow(surface, box, (from, to) => surface.pixels.fill(0, from, to)),
    );
  }

  /** The pixels of the canvas that a rectangle covers. */
  #boxOf(call: string, rectangle: number[]): Box {
    checkNumbers(call, rectangle);
    return intersect(uprightBox(call, this[STATE].matrix, rectangle), this.canvas[PIXELS]);
  }

  createImageData(size: { width: number; height: number }): ImageData;
  createImageData(width: number, height: number): ImageData;
  createImageData(first: number | { width: number; height: number }, second = Number.NaN): ImageData {
    const [width, height] =
      typeof first === 'object'
        ? checkedSize(first.width, first.height)
        : checkedSize(Math.abs(first), Math.abs(second));
    return { width, height, data: new Uint8ClampedArray(width * height * 4) };
  }

  getImageData(x: number, y: number, width: number, height: number): ImageData {
    checkNumbers('getImageData', [x, y, width, height]);
    const image = this.createImageData(width, height);
    const { left, top } = rectangleBox(x, y, width, height);
    copy(moved(surfaceOf(image), left, top), this.canvas[PIXELS]);
    return image;
  }

  putImageData(
    image: RgbaImage,
    x: number,
    y: number,
    ...dirty: [x: number, y: number, width: number, height: number] | []
  ): void {
    checkNumbers('putImageData', [x, y, ...dirty]);
    const source = moved(surfaceOf(image), Math.trunc(x), Math.trunc(y));
    copy(
      this.canvas[PIXELS],
      source,
      dirty.length ? shift(rectangleBox(...dirty), source.left, source.top) : source,
    );
  }

  /** Takes a built-in canvas or image data, and Canvas's three lists of arguments. It cannot scale. */
  drawImage(image: PixelOwner | RgbaImage, ...numbers: number[]): void {
    if (!image || !(PIXELS in image || 'data' in image))
      wrong('image', image, 'a built-in Canvas or image data');
    if (![2, 4, 8].includes(numbers.length)) wrong('arguments of drawImage', numbers, '2, 4 or 8 numbers');
    checkNumbers('drawImage', numbers);
    const whole = PIXELS in image ? image[PIXELS] : surfaceOf(image);
    const [fromX, fromY, width, height] = numbers.length === 8 ? numbers : [0, 0, image.width, image.height];
    const from = rectangleBox(fromX, fromY, width, height);
    const [x, y, toWidth = width, toHeight = height] = numbers.slice(-4);
    const { matrix } = this[STATE];
    const to = uprightBox('drawImage', matrix, [x, y, toWidth, toHeight]);
    const isUnscaled =
      to.right - to.left === from.right - from.left && to.bottom - to.top === from.bottom - from.top;
    if (!isUnscaled || !(matrix.a > 0 && matrix.d > 0)) {
      throw new RangeError('The built-in canvas draws images unscaled and unflipped only');
    }
    // A copy of the part that shows, which also lets a canvas draw on itself.
    const source = moved(whole, to.left - from.left, to.top - from.top);
    const seen = intersect(intersect(to, source), this.canvas[PIXELS]);
    this.#blendOver(cutOut(source, seen));
  }
}
