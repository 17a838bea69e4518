import { zlibSync } from 'fflate';
import encodeQoi from 'qoijs/src/encode.js';
import { wrong } from '../../font/checks.js';
import type { RgbaImage } from '../../font/model.js';
import type { Surface } from '../../paint/surface.js';
import { CanvasContext, checkedSize, PIXELS } from './context.js';
import { writePng } from './png.js';
import { RESET } from './state.js';

export const ENCODE_PNG = Symbol('encodePng');

/** `Uint8Array<ArrayBuffer>`, which `Response` and `Blob` take, in words that older TypeScript knows too. */
type OwnBytes = ReturnType<typeof Uint8Array.of>;

/**
 * A canvas in plain TypeScript, with what drawing text on a server needs. All that it blends is exact.
 *
 * @example
 * const canvas = new Canvas(200, 40);
 * BitmapText.drawTextFromAtlas(canvas.getContext('2d'), 'Hello', 10, 30, font);
 * await writeFile('hello.png', canvas.toBuffer('image/png'));
 */
export class Canvas {
  /** Made when first drawn on, so that setting the width and then the height allocates once. */
  #surface?: Surface;
  #context?: CanvasContext<this>;
  #width = 0;
  #height = 0;

  constructor(width = 300, height = 150) {
    this.#resize(width, height);
  }

  /** Setting either side clears the canvas and resets its context, as in a page. */
  get width(): number {
    return this.#width;
  }

  set width(width: number) {
    this.#resize(width, this.#height);
  }

  get height(): number {
    return this.#height;
  }

  set height(height: number) {
    this.#resize(this.#width, height);
  }

  get [PIXELS](): Surface {
    const [right, bottom] = [this.#width, this.#height];
    this.#surface ??= { left: 0, top: 0, right, bottom, pixels: new Int32Array(right * bottom) };
    return this.#surface;
  }

  #resize(width: number, height: number): void {
    [this.#width, this.#height] = checkedSize(width, height);
    this.#surface = undefined;
    this.#context?.[RESET]();
  }

  getContext(kind: '2d'): CanvasContext<this> {
    if (kind !== '2d') wrong('context kind', kind, '2d');
    this.#context ??= new CanvasContext(this);
    return this.#context;
  }

  /** The bytes of an image file. They are a `Buffer` where the host has those. */
  toBuffer(type: 'image/png' | 'image/qoi' = 'image/png'): OwnBytes {
    const { width, height } = this;
    if (type !== 'image/png' && type !== 'image/qoi') wrong('image type', type, 'image/png or image/qoi');
    if (!width || !height) throw new RangeError(`A canvas of ${width}×${height} has no pixels to encode`);
    const data = new Uint8Array(this[PIXELS].pixels.buffer);
    const file =
      type === 'image/png'
        ? this[ENCODE_PNG]({ width, height, data }).buffer
        : encodeQoi(data, { width, height, channels: 4, colorspace: 0 });
    const { Buffer } = globalThis as { Buffer?: { from(file: ArrayBufferLike): OwnBytes } };
    return Buffer?.from(file) ?? new Uint8Array(file as ArrayBuffer);
  }

  /** The result fills its `ArrayBuffer`. */
  [ENCODE_PNG](image: RgbaImage): Uint8Array {
    return writePng(image, (rows) => zlibSync(rows, { level: 3 }));
  }
}
