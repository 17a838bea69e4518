/** Writes an atlas page of a scalable font, as `decodeDrawings` reads it. Points are rounded to whole font units. */
import {
  COLOR_FIELD,
  COPY_FIELD,
  COUNT_FIELD,
  type Contour,
  END,
  KIND_FIELD,
  LAYERS,
  PATH,
  PICTURE,
  SHIFT_FIELDS,
  SIZE_FIELD,
  SMOOTH,
  START_FIELDS,
  storedPointCountOf,
  VERB_FIELDS,
} from './drawing-decoder.js';
import { MAX_COLOR_LAYERS, MAX_GLYPH_POINTS } from './limits.js';
import type { Drawing, Glyph, RgbaImage } from './model.js';
import { LINE, MOVE, type Path, pointCountOf, QUADRATIC } from './path.js';
import { encodeQoi } from './qoi-encoder.js';
import { RangeEncoder } from './range-coder.js';
import { DRAWING_CONTEXTS, StepCoder } from './step-coder.js';

/** In font units. A point this near to halfway between two control points is taken to be there. */
const SMOOTH_TOLERANCE = 0.05;

function contoursOf({ verbs, points }: Path): Contour[] {
  const contours: Contour[] = [];
  const isHalfway = (at: number) =>
    Math.abs(points[at] - (points[at - 2] + points[at + 2]) / 2) < SMOOTH_TOLERANCE;
  let at = 0;
  for (const [i, verb] of verbs.entries()) {
    if (verb === MOVE) {
      contours.push({ x: Math.round(points[at]), y: Math.round(points[at + 1]), verbs: [], points: [] });
    } else {
      const contour = contours[contours.length - 1];
      const isSmooth =
        verb === QUADRATIC && verbs[i + 1] === QUADRATIC && isHalfway(at + 2) && isHalfway(at + 3);
      const storedVerb = isSmooth ? SMOOTH : verb;
      const stored = points
        .slice(at, at + 2 * storedPointCountOf(storedVerb))
        .map((value, j) => Math.round(value) - (j % 2 ? contour.y : contour.x));
      const isClosingLine = verb === LINE && (verbs[i + 1] ?? MOVE) === MOVE && !stored[0] && !stored[1];
      if (!isClosingLine) {
        contour.verbs.push(storedVerb);
        contour.points.push(...stored);
      }
    }
    at += 2 * pointCountOf(verb);
  }
  return contours;
}

/** The paths of a drawing, of which a picture has none. */
const pathsOf = (drawing?: Drawing): Path[] => {
  if (drawing && 'layers' in drawing) return drawing.layers.map(({ path }) => path);
  return drawing && 'path' in drawing ? [drawing.path] : [];
};

export const pointCountIn = (drawing?: Drawing) =>
  pathsOf(drawing).reduce((sum, { points }) => sum + points.length / 2, 0);

class DrawingEncoder {
  private readonly coder = new RangeEncoder(DRAWING_CONTEXTS);
  private readonly steps = new StepCoder(this.coder);
  /** The contours written so far, by their verbs and points. */
  private readonly contours = new Map<string, { index: number; x: number; y: number }>();
  private readonly pictures: Uint8Array[] = [];

  drawing(glyph: Glyph): void {
    const { coder } = this;
    const { drawing } = glyph;
    const name = `The glyph for ${JSON.stringify(glyph.text)}`;
    if (!drawing || 'render' in drawing) throw new Error(`${name} has no drawing that a file can hold`);
    if ('path' in drawing === !!glyph.isColor)
      throw new Error(`${name} and its drawing disagree about colour`);
    if (pointCountIn(drawing) > MAX_GLYPH_POINTS || pathsOf(drawing).length > MAX_COLOR_LAYERS) {
      throw new RangeError(
        `${name} is too complex; the limits are ${MAX_GLYPH_POINTS} points and ${MAX_COLOR_LAYERS} layers`,
      );
    }
    if ('path' in drawing) {
      coder.unsigned(KIND_FIELD, PATH);
      this.path(drawing.path, glyph);
    } else if ('picture' in drawing) {
      coder.unsigned(KIND_FIELD, PICTURE);
      this.picture(drawing.picture);
    } else {
      coder.unsigned(KIND_FIELD, LAYERS);
      coder.unsigned(COUNT_FIELD, drawing.layers.length);
      for (const { color, path } of drawing.layers) {
        for (let shift = 0; shift < 32; shift += 8) coder.unsigned(COLOR_FIELD, (color >> shift) & 255);
        this.path(path, glyph);
      }
    }
  }

  finish(): Uint8Array {
    const stream = this.coder.finish();
    const bytes = new Uint8Array(this.pictures.reduce((sum, { length }) => sum + length, stream.length));
    bytes.set(stream);
    let start = bytes.length;
    for (const picture of this.pictures) {
      start -= picture.length;
      bytes.set(picture, start);
    }
    return bytes;
  }

  private picture(picture: RgbaImage): void {
    const qoi = encodeQoi(picture);
    for (const size of [picture.width, picture.height, qoi.length]) this.coder.unsigned(SIZE_FIELD, size - 1);
    this.pictures.push(qoi);
  }

  private path(path: Path, { left, top }: Glyph): void {
    const { coder, contours } = this;
    const placed = contoursOf(path);
    coder.unsigned(COUNT_FIELD, placed.length);
    for (const contour of placed) {
      const key = `${contour.verbs} ${contour.points}`;
      const earlier = contours.get(key);
      coder.unsigned(COPY_FIELD, earlier ? contours.size - earlier.index : 0);
      const field = earlier ? SHIFT_FIELDS : START_FIELDS;
      coder.signed(field, contour.x - (earlier?.x ?? left));
      coder.signed(field + 1, contour.y - (earlier?.y ?? top));
      if (earlier) continue;
      contours.set(key, { index: contours.size, x: contour.x, y: contour.y });
      this.contour(contour);
    }
  }

  private contour({ verbs, points }: Contour): void {
    let previous = END;
    let at = 0;
    for (const verb of verbs) {
      this.coder.unsigned(VERB_FIELDS + previous, verb);
      for (let count = storedPointCountOf(verb); count > 0; count--, at += 2) {
        const isOnCurve = count === 1 && verb !== SMOOTH;
        this.steps.step(
          isOnCurve,
          points[at] - (points[at - 2] ?? 0),
          points[at + 1] - (points[at - 1] ?? 0),
        );
      }
      previous = verb;
    }
    this.coder.unsigned(VERB_FIELDS + previous, END);
  }
}

export function encodeDrawings(glyphs: readonly Glyph[]): Uint8Array {
  const encoder = new DrawingEncoder();
  for (const glyph of glyphs) if (glyph.width) encoder.drawing(glyph);
  return encoder.finish();
}
