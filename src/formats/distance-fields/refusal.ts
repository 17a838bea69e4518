/** Distance fields cannot be imported. Not every descriptor says that it has them, so pixels are looked at too. */
import { FormatError, quoted } from '../common/format-error.js';
import { fieldTypeOfComment } from '../common/image-comments.js';
import type { Bitmap } from '../images/bitmap.js';
import { type Cell, pixelsOf } from '../reading/cell.js';
import { channelOf, type InkOptions } from '../reading/cut-sprites.js';

/** Enough glyphs to judge a font by. */
const MAX_CELLS = 64;
const MAX_PIXELS = 2 ** 18;
/** Slopes are in levels a pixel: 32 for a field whose range is 8 px, and 128 for the narrowest in use. */
const MIN_SLOPE = 3;
const MAX_SLOPE = 136;
/** A steeper field of one channel is as good as antialiased text. */
const MAX_GRAY_SLOPE = 90;
/** A field slopes all around a glyph, and antialiasing only here and there. */
const MIN_SLOPES_PER_CELL = 16;
const [RED, GREEN, BLUE, ALPHA] = [0, 1, 2, 3];

const DIRECTIONS = ['right', 'left', 'down', 'up'] as const;
type Direction = (typeof DIRECTIONS)[number];

interface Slope {
  steepness: number;
  direction: Direction;
  /** It touches 0 or 255, where a field is cut off. */
  isClamped: boolean;
}

export const distanceFieldProblem = (type: string) =>
  `it is a distance field font (${/^\w{1,8}$/.test(type) ? type : quoted(type)}), whose pages hold distances for a shader and not pixels to copy; build from the font file that it was made from`;

function directionOf(x: number, y: number): Direction {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 'right' : 'left';
  return y > 0 ? 'down' : 'up';
}

/** The slope of one channel across each square of four pixels. */
function slopesOf(cell: Cell, channel: number): Slope[] {
  const { width, height } = cell;
  const values = channelOf(pixelsOf(cell), channel);
  const slopes: Slope[] = [];
  for (let row = 0; row + 1 < height; row++) {
    for (let at = row * width; at + 1 < (row + 1) * width; at++) {
      const [a, b, c, d] = [values[at], values[at + 1], values[at + width], values[at + width + 1]];
      const [x, y] = [(b - a + d - c) / 2, (c - a + d - b) / 2];
      const isClamped = Math.min(a, b, c, d) === 0 || Math.max(a, b, c, d) === 255;
      if (isClamped && !x && !y) continue;
      slopes.push({ steepness: Math.sqrt(x * x + y * y), direction: directionOf(x, y), isClamped });
    }
  }
  return slopes;
}

/**
 * A distance changes at one rate, in every direction, and seldom jumps. A blur changes at many rates, a linear
 * gradient in one direction, and a radial one jumps at the glyph's edge. Gives the rate of a field, if it is one.
 */
function fieldSlopeOf(cells: Cell[], channel: number): number | undefined {
  const all = cells.flatMap((cell) => slopesOf(cell, channel));
  const free = all.filter(({ isClamped }) => !isClamped);
  const median = Float64Array.from(free, ({ steepness }) => steepness).sort()[free.length >> 1];
  const regular = free.filter(({ steepness }) => Math.abs(steepness - median) <= 1 + median / 10);
  const jumps = all.filter(({ steepness }) => steepness > 3 * median);
  const isCommon = (direction: Direction) =>
    regular.filter((slope) => slope.direction === direction).length > regular.length / 16;
  const isField =
    median >= MIN_SLOPE &&
    median <= MAX_SLOPE &&
    regular.length >= Math.max(MIN_SLOPES_PER_CELL * cells.length, free.length / 2) &&
    jumps.length < all.length / 16 &&
    DIRECTIONS.every(isCommon);
  return isField ? median : undefined;
}

function isGray(cell: Cell): boolean {
  return pixelsOf(cell).every((value, at, pixels) => at % 4 > 1 || value === pixels[at + 1]);
}

function fieldTypeOfPixels(allCells: Cell[]): string | undefined {
  const stride = Math.ceil(allCells.length / MAX_CELLS);
  let area = 0;
  const cells = allCells.filter(({ width, height }, i) => {
    if (i % stride || area + width * height > MAX_PIXELS) return false;
    area += width * height;
    return true;
  });
  const inColor = fieldSlopeOf(cells, RED) ?? fieldSlopeOf(cells, GREEN) ?? fieldSlopeOf(cells, BLUE);
  const inAlpha = fieldSlopeOf(cells, ALPHA);
  if (inColor && !cells.every(isGray)) return inAlpha ? 'mtsdf' : 'msdf';
  return (inAlpha ?? inColor ?? Infinity) <= MAX_GRAY_SLOPE ? 'sdf' : undefined;
}

/** Our own pages say what they hold. */
export function refuseMarkedField({ comment }: Bitmap, file: string): void {
  const type = fieldTypeOfComment(comment);
  if (type) throw new FormatError(file, undefined, distanceFieldProblem(type));
}

/** A user who says what kind of ink the glyphs have is believed. */
export function refuseFieldPixels(cells: Cell[], { ink = 'auto' }: InkOptions, file: string): void {
  const type = ink === 'auto' && fieldTypeOfPixels(cells);
  if (!type) return;
  throw new FormatError(
    file,
    undefined,
    `by its pixels ${distanceFieldProblem(type)}, or give --ink color to take them as they are`,
  );
}
