/** Reads an atlas page of a scalable font: a drawing for each glyph that has ink. See docs/asset-format.md. */
import { atMost, MAX_COLOR_LAYERS, MAX_GLYPH_POINTS, MAX_PAGE_PIXELS, MAX_PAGE_POINTS } from './limits.js';
import type { Drawing, Glyph } from './model.js';
import { MOVE, type Path, pointCountOf, QUADRATIC } from './path.js';
import { decodeQoi } from './qoi-decoder.js';
import { RangeDecoder } from './range-coder.js';
import { DRAWING_CONTEXTS, StepCoder } from './step-coder.js';

/** Kinds of drawing. */
export const PATH = 0;
export const LAYERS = 1;
export const PICTURE = 2;

/** In a verb's place: the contour is over. */
export const END = MOVE;
/** A quadratic curve whose end is not stored, as it lies halfway to the next control point, like TrueType's. */
export const SMOOTH = 4;

/** The range coder's fields. Each `…_FIELDS` is the first of several. */
export const KIND_FIELD = 0;
export const COUNT_FIELD = 1;
export const COPY_FIELD = 2;
export const COLOR_FIELD = 3;
export const SIZE_FIELD = 4;
export const START_FIELDS = 5;
export const SHIFT_FIELDS = 7;
export const VERB_FIELDS = 9;

/** How many points are stored for a verb. */
export const storedPointCountOf = (verb: number) => (verb === SMOOTH ? 1 : pointCountOf(verb));

/** One contour as it is stored: `points` are from its start, which is at `x` and `y`. */
export interface Contour {
  x: number;
  y: number;
  verbs: number[];
  points: number[];
}

function appendContour(path: Path, { x, y, verbs, points }: Contour): void {
  path.verbs.push(MOVE);
  path.points.push(x, y);
  let at = 0;
  for (const verb of verbs) {
    path.verbs.push(verb === SMOOTH ? QUADRATIC : verb);
    for (let count = storedPointCountOf(verb); count > 0; count--, at += 2) {
      path.points.push(x + points[at], y + points[at + 1]);
    }
    if (verb === SMOOTH) {
      path.points.push(x + (points[at - 2] + points[at]) / 2, y + (points[at - 1] + points[at + 1]) / 2);
    }
  }
}

class DrawingDecoder {
  private readonly coder: RangeDecoder;
  private readonly steps: StepCoder;
  /** Those read so far, for later ones to repeat, as `Á` repeats those of `A`. */
  private readonly contours: Contour[] = [];
  private pagePoints = 0;
  private glyphPoints = 0;
  /** Pictures are stored apart from the stream, from the end of the page backward. */
  private picturesStart: number;

  constructor(private readonly bytes: Uint8Array) {
    this.coder = new RangeDecoder(bytes, DRAWING_CONTEXTS);
    this.steps = new StepCoder(this.coder);
    this.picturesStart = bytes.length;
  }

  drawing(glyph: Glyph): Drawing {
    const { coder } = this;
    this.glyphPoints = 0;
    const kind = atMost(PICTURE, coder.unsigned(KIND_FIELD));
    if (kind === PATH ? glyph.isColor : !glyph.isColor)
      throw new Error('a glyph is of another kind than its metrics say');
    if (kind === PATH) return { path: this.path(glyph) };
    if (kind === PICTURE) return this.picture();
    const layers = Array.from({ length: atMost(MAX_COLOR_LAYERS, coder.unsigned(COUNT_FIELD)) }, () => {
      let color = 0;
      for (let shift = 0; shift < 32; shift += 8) color |= atMost(255, coder.unsigned(COLOR_FIELD)) << shift;
      return { color, path: this.path(glyph) };
    });
    return { layers };
  }

  private picture(): Drawing {
    const [width, height, length] = [0, 0, 0].map(() => this.coder.unsigned(SIZE_FIELD) + 1);
    this.picturesStart -= atMost(this.picturesStart, length);
    const qoi = this.bytes.subarray(this.picturesStart, this.picturesStart + length);
    return { picture: { width, height, data: decodeQoi(qoi, atMost(MAX_PAGE_PIXELS, width * height)) } };
  }

  private path(glyph: Glyph): Path {
    const { coder, contours } = this;
    const path: Path = { verbs: [], points: [] };
    for (let count = coder.unsigned(COUNT_FIELD); count > 0; count--) {
      const back = atMost(contours.length, coder.unsigned(COPY_FIELD));
      const contour = back ? this.repeat(contours[contours.length - back]) : this.contour(glyph);
      const pointCount = contour.points.length / 2 + 1;
      this.glyphPoints = atMost(MAX_GLYPH_POINTS, this.glyphPoints + pointCount);
      this.pagePoints = atMost(MAX_PAGE_POINTS, this.pagePoints + pointCount);
      appendContour(path, contour);
    }
    return path;
  }

  private repeat(earlier: Contour): Contour {
    const { coder } = this;
    return {
      ...earlier,
      x: earlier.x + coder.signed(SHIFT_FIELDS),
      y: earlier.y + coder.signed(SHIFT_FIELDS + 1),
    };
  }

  private contour({ left, top }: Glyph): Contour {
    const { coder } = this;
    const start = { x: left + coder.signed(START_FIELDS), y: top + coder.signed(START_FIELDS + 1) };
    const contour: Contour = { ...start, verbs: [], points: [] };
    this.contours.push(contour);
    for (let verb = END, x = 0, y = 0; ; ) {
      const previous = verb;
      verb = atMost(SMOOTH, coder.unsigned(VERB_FIELDS + previous));
      if (verb === END && previous === SMOOTH) throw new Error('a contour ends inside a curve');
      if (verb === END) return contour;
      atMost(MAX_GLYPH_POINTS, contour.verbs.push(verb));
      for (let count = storedPointCountOf(verb); count > 0; count--) {
        const [stepX, stepY] = this.steps.step(count === 1 && verb !== SMOOTH);
        x += stepX;
        y += stepY;
        contour.points.push(x, y);
      }
    }
  }
}

/** Gives each glyph that has ink its drawing. */
export function decodeDrawings(bytes: Uint8Array, glyphs: readonly Glyph[]): void {
  const decoder = new DrawingDecoder(bytes);
  for (const glyph of glyphs) if (glyph.width) glyph.drawing = decoder.drawing(glyph);
}
