/** Draws one text at a time, and reads it back as a sprite. */
import { NO_INK } from '../../builder/bake/sprites.js';
import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import type { DrawnSprite } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { type Context, createContext, inkHeight } from './ruler.js';

/** How glyphs are stretched and leaned. */
export interface Distortion {
  scaleX: number;
  scaleY: number;
  shear: number;
}

/** Hinting and antialiasing put ink a little outside the measured box. */
const MARGIN = 3;

export class GlyphCanvas {
  readonly context = createContext();

  constructor(
    /** Sets the font. A canvas forgets it whenever it grows. */
    private readonly prepare: (context: Context) => void,
    private readonly distortion: Distortion,
    /** Values up to this may be noise that the browser adds. */
    private readonly noise: number,
  ) {
    prepare(this.context);
  }

  private boxOf(metrics: TextMetrics, x: number) {
    const { scaleX, scaleY, shear } = this.distortion;
    const [ascent, descent] = [
      metrics.actualBoundingBoxAscent * scaleY,
      metrics.actualBoundingBoxDescent * scaleY,
    ];
    const leans = [ascent * shear, -descent * shear];
    const left = Math.floor((x - metrics.actualBoundingBoxLeft) * scaleX + Math.min(...leans)) - MARGIN;
    const right = Math.ceil((x + metrics.actualBoundingBoxRight) * scaleX + Math.max(...leans)) + MARGIN;
    const top = Math.floor(-ascent) - MARGIN;
    return { left, top, width: right - left, height: Math.ceil(descent) + MARGIN - top };
  }

  private makeRoom(width: number, height: number): void {
    const { canvas } = this.context;
    if (Math.max(width, height) > MAX_GLYPH_SIDE) {
      throw new RangeError(`A glyph would be ${width}×${height} px; the limit is ${MAX_GLYPH_SIDE} a side`);
    }
    if (width <= canvas.width && height <= canvas.height) return;
    canvas.width = Math.max(width, canvas.width);
    canvas.height = Math.max(height, canvas.height);
    this.prepare(this.context);
  }

  /** `x` is where the text starts, from the pen, before it is stretched. */
  draw(text: string, direction: CanvasDirection, x = 0): DrawnSprite {
    const { context, noise } = this;
    context.direction = direction;
    const metrics = context.measureText(text);
    if (inkHeight(metrics) <= 0) return NO_INK;
    const box = this.boxOf(metrics, x);
    this.makeRoom(box.width, box.height);
    const { scaleX, scaleY, shear } = this.distortion;
    context.direction = direction;
    context.clearRect(0, 0, box.width, box.height);
    context.setTransform(scaleX, 0, -shear * scaleY, scaleY, -box.left, -box.top);
    context.fillText(text, x, 0);
    context.resetTransform();

    const rgba = new Uint8Array(context.getImageData(0, 0, box.width, box.height).data.buffer);
    const coverage = new Uint8Array(rgba.length / 4);
    // The ink is black, so any colour is the glyph's own.
    let isColor = false;
    for (let at = 0; at < rgba.length; at += 4) {
      if (rgba[at + 3] <= noise) rgba.fill(0, at, at + 4);
      coverage[at / 4] = rgba[at + 3];
      isColor ||= Math.max(rgba[at], rgba[at + 1], rgba[at + 2]) > noise;
    }
    return trimSprite({ ...box, isColor, pixels: isColor ? rgba : coverage });
  }
}
