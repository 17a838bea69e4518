import { areaOf, type Box, indexIn, intersect, shift } from '../../font/box.js';
import { wrong } from '../../font/checks.js';
import { MAX_CANVAS_SIDE } from '../../font/limits.js';
import type { RgbaImage } from '../../font/model.js';
import { blend, parseColor } from '../../paint/color.js';
import { type OwnCanvas, SURFACE, type Surface } from '../../paint/surface.js';
import type { Canvas } from './canvas.js';
import { blendSurface, copy, moved, surfaceOf } from './surfaces.js';
import { IDENTITY, type Matrix, multiply, rotation, uprightBox } from './transform.js';

export const PIXELS = Symbol('pixels');
export const RESET = Symbol('reset');

const MAX_CANVAS_PIXELS = 2 ** 28;

export interface ImageData extends RgbaImage {
  data: Uint8ClampedArray;
}

interface State {
  fillStyle: string;
  globalAlpha: number;
  matrix: Matrix;
}

const FRESH: State = { fillStyle: '#000000', globalAlpha: 1, matrix: IDENTITY };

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

function checkNumbers(call: string, values: number[]): void {
  for (const value of values)
    if (!Number.isFinite(value)) wrong(`argument of ${call}`, value, 'a finite number');
}

/** A rectangle whose sides may be negative, as Canvas takes them. */
const rectangleBox = (x: number, y: number, width: number, height: number): Box => ({
  left: Math.trunc(Math.min(x, x + width)),
  top: Math.trunc(Math.min(y, y + height)),
  right: Math.trunc(Math.min(x, x + width)) + Math.trunc(Math.abs(width)),
  bottom: Math.trunc(Math.min(y, y + height)) + Math.trunc(Math.abs(height)),
});

/** The 2D context of the built-in `Canvas`. Edges round to whole pixels; nothing is resampled. */
export class CanvasContext {
  #state = FRESH;
  #saved: State[] = [];

  constructor(readonly canvas: Canvas) {}

  get [SURFACE](): OwnCanvas {
    return { surface: this.canvas[PIXELS], blendOver: this.#blendOver };
  }

  readonly #blendOver = (layer: Surface) =>
    blendSurface(this.canvas[PIXELS], layer, Math.round(this.globalAlpha * 255));

  [RESET](): void {
    this.#state = FRESH;
    this.#saved = [];
  }

  get fillStyle(): string {
    return this.#state.fillStyle;
  }

  set fillStyle(fillStyle: string) {
    parseColor(fillStyle, 'fillStyle');
    this.#state = { ...this.#state, fillStyle };
  }

  get globalAlpha(): number {
    return this.#state.globalAlpha;
  }

  /** As in a page, a value outside 0 to 1 is ignored. */
  set globalAlpha(globalAlpha: number) {
    if (globalAlpha >= 0 && globalAlpha <= 1) this.#state = { ...this.#state, globalAlpha: +globalAlpha };
  }

  save(): void {
    this.#saved.push(this.#state);
  }

  restore(): void {
    this.#state = this.#saved.pop() ?? this.#state;
  }

  setTransform(...matrix: Matrix | []): void {
    if (matrix.length % 6) wrong('arguments of setTransform', matrix, 'six numbers, or none');
    checkNumbers('setTransform', matrix);
    this.#state = { ...this.#state, matrix: matrix.length ? matrix : IDENTITY };
  }

  resetTransform(): void {
    this.setTransform();
  }

  getTransform(): Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number> {
    const [a, b, c, d, e, f] = this.#state.matrix;
    return { a, b, c, d, e, f };
  }

  translate(x: number, y: number): void {
    this.#transform('translate', [1, 0, 0, 1, x, y]);
  }

  scale(x: number, y: number): void {
    this.#transform('scale', [x, 0, 0, y, 0, 0]);
  }

  rotate(radians: number): void {
    this.#transform('rotate', rotation(radians));
  }

  #transform(call: string, matrix: Matrix): void {
    checkNumbers(call, matrix);
    this.#state = { ...this.#state, matrix: multiply(this.#state.matrix, matrix) };
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const color = parseColor(this.fillStyle, 'fillStyle');
    const alpha = Math.round(this.globalAlpha * 255);
    this.#eachRow('fillRect', [x, y, width, height], (pixels, from, to) => {
      if (alpha === 255 && color >>> 24 === 255) pixels.fill(color, from, to);
      else for (let at = from; at < to; at++) pixels[at] = blend(pixels[at], color, alpha);
    });
  }

  clearRect(x: number, y: number, width: number, height: number): void {
    this.#eachRow('clearRect', [x, y, width, height], (pixels, from, to) => pixels.fill(0, from, to));
  }

  #eachRow(
    call: string,
    rectangle: number[],
    visit: (pixels: Int32Array, from: number, to: number) => void,
  ): void {
    checkNumbers(call, rectangle);
    const surface = this.canvas[PIXELS];
    const { left, top, right, bottom } = intersect(uprightBox(call, this.#state.matrix, rectangle), surface);
    if (left >= right || top >= bottom) return;
    // Rows of the full width lie end to end.
    if (right - left === surface.right) visit(surface.pixels, top * right, bottom * right);
    else
      for (let y = top; y < bottom; y++)
        visit(surface.pixels, indexIn(surface, left, y), indexIn(surface, right, y));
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
  drawImage(image: Canvas | RgbaImage, ...numbers: number[]): void {
    if (!image || !(PIXELS in image || 'data' in image))
      wrong('image', image, 'a built-in Canvas or image data');
    if (![2, 4, 8].includes(numbers.length)) wrong('arguments of drawImage', numbers, '2, 4 or 8 numbers');
    checkNumbers('drawImage', numbers);
    const whole = PIXELS in image ? image[PIXELS] : surfaceOf(image);
    const [fromX, fromY, width, height] = numbers.length === 8 ? numbers : [0, 0, image.width, image.height];
    const from = rectangleBox(fromX, fromY, width, height);
    const [x, y, toWidth = width, toHeight = height] = numbers.slice(-4);
    const { matrix } = this.#state;
    const to = uprightBox('drawImage', matrix, [x, y, toWidth, toHeight]);
    const isUnscaled =
      to.right - to.left === from.right - from.left && to.bottom - to.top === from.bottom - from.top;
    if (!isUnscaled || !(matrix[0] > 0 && matrix[3] > 0)) {
      throw new RangeError('The built-in canvas draws images unscaled and unflipped only');
    }
    // A copy of the part that shows, which also lets a canvas draw on itself.
    const source = moved(whole, to.left - from.left, to.top - from.top);
    const seen = intersect(intersect(to, source), this.canvas[PIXELS]);
    const part = { ...seen, pixels: new Int32Array(areaOf(seen)) };
    copy(part, source);
    this.#blendOver(part);
  }
}
