/** Makes the background of an opaque page clear. Colours here are `0xRRGGBB`. */
import { type Cell, cellMask, pixelsOf, rgbAt } from './cell.js';

const WHITE = 0xffffff;
/** How far a channel may lie from a true mix of ink and background. */
const TOLERANCE = 3;
/** Bounds the memory that a photograph takes. */
const MAX_COUNTED_COLORS = 65_536;
/** One ink that fades into one background makes no more colours than this. */
const MAX_MIXED_COLORS = 4096;
/** A pixel artist uses no more shades than this. More are edges that were smoothed. */
const MAX_DRAWN_COLORS = 16;

const channelsOf = (rgb: number) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255];

/** `kinds` is the number of different colours. */
export function commonestColor(samples: Iterable<number>): { color?: number; kinds: number } {
  const counts = new Map<number, number>();
  let [color, highest]: [number | undefined, number] = [undefined, 0];
  for (const sample of samples) {
    const count = (counts.get(sample) ?? 0) + 1;
    if (count > 1 || counts.size < MAX_COUNTED_COLORS) counts.set(sample, count);
    if (count > highest) [color, highest] = [sample, count];
  }
  return { color, kinds: counts.size };
}

function* colorsIn(pictures: Uint8Array[]): Generator<number> {
  for (const pixels of pictures) for (let at = 0; at < pixels.length; at += 4) yield rgbAt(pixels, at);
}

function* colorsBetween(cells: Cell[]): Generator<number> {
  const [{ image }] = cells;
  const mask = cellMask(cells, image);
  for (let i = 0; i < mask.length; i++) if (!mask[i]) yield rgbAt(image.data, i * 4);
}

/**
 * The colour of the space, or between the glyphs, or else the commonest: a bold font has more ink than background.
 * Glyphs that are all one colour and have nothing around them are all ink.
 */
export function findBackground(
  cells: Cell[],
  pictures: Uint8Array[],
  hasBackgroundBetween: boolean,
): number | undefined {
  const within = () => {
    const { color, kinds } = commonestColor(colorsIn(pictures));
    return kinds > 1 ? color : undefined;
  };
  return (
    commonestColor(colorsIn(cells.filter(({ text }) => text === ' ').map(pixelsOf))).color ??
    (hasBackgroundBetween ? commonestColor(colorsBetween(cells)).color : undefined) ??
    within()
  );
}

export function keyOut(pictures: Uint8Array[], key: number): void {
  for (const pixels of pictures) {
    for (let at = 0; at < pixels.length; at += 4) if (rgbAt(pixels, at) === key) pixels.fill(0, at, at + 4);
  }
}

/** Several grays on black are partly covered white, and on white, black. Else the ink is the colour that differs most. */
function inkOn(background: number, colors: Set<number>): number {
  const isGray = [...colors].every((color) => color % 0x010101 === 0);
  if (isGray && colors.size > 2 && (background === 0 || background === WHITE)) return WHITE - background;
  const from = channelsOf(background);
  const distance = (color: number) =>
    channelsOf(color).reduce((sum, value, i) => sum + (value - from[i]) ** 2, 0);
  return [...colors].reduce(
    (farthest, color) => (distance(color) > distance(farthest) ? color : farthest),
    background,
  );
}

/** How much ink each colour holds, from 0 to 255; undefined unless all are mixes of one ink and the background. */
function coverageOfColors(
  colors: Set<number>,
  background: number,
  ink: number,
): Map<number, number> | undefined {
  const from = channelsOf(background);
  const span = channelsOf(ink).map((value, i) => value - from[i]);
  const squaredLength = span.reduce((sum, value) => sum + value * value, 0);
  const coverages = new Map<number, number>();
  for (const color of colors) {
    const offset = channelsOf(color).map((value, i) => value - from[i]);
    const amount = Math.max(
      0,
      offset.reduce((sum, value, i) => sum + value * span[i], 0) / (squaredLength || 1),
    );
    if (offset.some((value, i) => Math.abs(value - amount * span[i]) > TOLERANCE)) return undefined;
    coverages.set(color, Math.round(255 * Math.min(1, amount)));
  }
  return coverages;
}

export const isSmoothed = (pictures: Uint8Array[]) =>
  commonestColor(colorsIn(pictures)).kinds > MAX_DRAWN_COLORS;

/** One ink that fades into the background gets its edges back as alpha. Any other picture just loses the background. */
export function removeBackground(pictures: Uint8Array[], background: number): void {
  const colors = new Set<number>();
  for (const color of colorsIn(pictures)) {
    colors.add(color);
    if (colors.size > MAX_MIXED_COLORS) break;
  }
  const ink = inkOn(background, colors);
  const coverages = colors.size <= MAX_MIXED_COLORS && coverageOfColors(colors, background, ink);
  if (!coverages) {
    keyOut(pictures, background);
    return;
  }
  const inkChannels = channelsOf(ink);
  for (const pixels of pictures) {
    for (let at = 0; at < pixels.length; at += 4) {
      pixels[at + 3] = coverages.get(rgbAt(pixels, at)) as number;
      pixels.set(inkChannels, at);
    }
  }
}
