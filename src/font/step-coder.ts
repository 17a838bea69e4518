/**
 * Codes the steps from one point of a contour to the next. A font repeats its serifs and bowls, also mirrored
 * and backward, so a step's size is first guessed from what stood beside the last step's size before.
 */
import { FIELD_CONTEXTS, type RangeDecoder } from './range-coder.js';

/** The range coder's fields, after those of the page. Each is the first of several. */
const GUESS_FIELDS = 14;
const X_FIELDS = 16;
const Y_FIELDS = X_FIELDS + 12;
/** Single contexts, after all the fields. */
const SIGNS = (Y_FIELDS + 24) * FIELD_CONTEXTS;
export const DRAWING_CONTEXTS = SIGNS + 24;

const MAX_GUESSES = 6;

/** How a step lay. */
const SLANTED = 0;
const UPRIGHT = 1;
const LEVEL = 2;

/** A step's length along x and y, with the sizes that came before or after it, the latest first. */
interface Size {
  x: number;
  y: number;
  neighbours: Size[];
}

function addNeighbour(size: Size, neighbour: Size): void {
  size.neighbours = [neighbour, ...size.neighbours.filter((other) => other !== neighbour)].slice(
    0,
    MAX_GUESSES,
  );
}

/** One serves a whole page. Reading and writing run the same calls, as in the range coder. */
export class StepCoder {
  private readonly sizes = new Map<string, Size>();
  private last = this.sizeOf(0, 0);
  private wasGuessed = false;
  private wasOnCurve = true;
  private signs = [1, 1];

  constructor(private readonly coder: RangeDecoder) {}

  /** Returns the step to a point on the curve, or to a control point. Only an encoder looks at `x` and `y`. */
  step(isOnCurve: boolean, x = 0, y = 0): [x: number, y: number] {
    const { coder, last } = this;
    const heading = !last.x ? UPRIGHT : !last.y ? LEVEL : SLANTED;
    const context = heading * 4 + (this.wasOnCurve ? 2 : 0) + (isOnCurve ? 1 : 0);
    const rank = last.neighbours.findIndex((size) => size.x === Math.abs(x) && size.y === Math.abs(y)) + 1;
    const guessField = GUESS_FIELDS + (this.wasGuessed ? 1 : 0);
    const guessed = last.neighbours.length
      ? last.neighbours[coder.unsigned(guessField, rank) - 1]
      : undefined;
    const size = guessed ?? this.codeSize(context, x, y);
    addNeighbour(size, last);
    addNeighbour(last, size);
    this.last = size;
    this.wasGuessed = guessed !== undefined;
    this.wasOnCurve = isOnCurve;
    return [size.x && size.x * this.codeSign(context, 0, x), size.y && size.y * this.codeSign(context, 1, y)];
  }

  private codeSize(context: number, x: number, y: number): Size {
    const sizeX = this.coder.unsigned(X_FIELDS + context, Math.abs(x));
    return this.sizeOf(sizeX, this.coder.unsigned(Y_FIELDS + context * 2 + (sizeX ? 1 : 0), Math.abs(y)));
  }

  /** What is stored is whether the contour turns back along that axis. */
  private codeSign(context: number, axis: number, value: number): number {
    const turnsBack = this.coder.bit(SIGNS + context * 2 + axis, value * this.signs[axis] < 0 ? 1 : 0);
    if (turnsBack) this.signs[axis] *= -1;
    return this.signs[axis];
  }

  private sizeOf(x: number, y: number): Size {
    const key = `${x} ${y}`;
    const size = this.sizes.get(key) ?? { x, y, neighbours: [] };
    this.sizes.set(key, size);
    return size;
  }
}
