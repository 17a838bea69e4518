import { ENCODE_PNG, Canvas as PortableCanvas } from '../../canvas/built-in/canvas.js';
import type { CanvasContext as Context } from '../../canvas/built-in/context.js';
import type { RgbaImage } from '../../font/model.js';
import { encodePng } from './png.js';

/** `Buffer<ArrayBuffer>`, which `Response` and `Blob` take, in words that older TypeScript knows too. */
type OwnBuffer = ReturnType<typeof Buffer.alloc>;

/**
 * A canvas in plain TypeScript, with what drawing text on a server needs. All that it blends is exact.
 * It is that of `bitmaptext/canvas`, but writes PNG sooner, through Node's zlib.
 *
 * @example
 * const canvas = new Canvas(200, 40);
 * BitmapText.drawTextFromAtlas(canvas.getContext('2d'), 'Hello', 10, 30, font);
 * await writeFile('hello.png', canvas.toBuffer('image/png'));
 */
export class Canvas extends PortableCanvas {
  override toBuffer(type?: 'image/png' | 'image/qoi'): OwnBuffer {
    return super.toBuffer(type) as OwnBuffer;
  }

  override [ENCODE_PNG](image: RgbaImage): Uint8Array {
    return encodePng(image);
  }
}

export type CanvasContext = Context<Canvas>;
