/**
 * The quick way to paint small gray text. Most of a line is blank, so each glyph is painted from a list of the pixels
 * that it covers. Only the columns in which two glyphs' boxes overlap need a mask, so that a pixel is blended once.
 *
 *     ┌───────┬─┬───────┐
 *     │   f   │░│   j   │     ░ shared columns
 *     └───────┴─┴───────┘
 */
import { areaOf, type Box, indexIn, intersect, shift, widthOf } from '../font/box.js';
import type { ReadyGlyph } from '../text/ready-font.js';
import type { Color } from './color.js';
import { blendPixel, blendTable, type ExactOpacity } from './exact-blend.js';
import { clearMask } from './mask.js';
import type { PlacedRun } from './placed-run.js';
import type { Surface } from './surface.js';

/** Larger glyphs and runs go to `paintLayers`, which needs less memory. */
const MAX_LISTED_SIDE = 128;
const MAX_RUN_PIXELS = 2 ** 18;
const MAX_RUN_GLYPHS = 1024;

/** An entry of a glyph's list is `column << 16 | row << 8 | coverage`. */
const columnOf = (entry: number) => entry >> 16;
const rowOf = (entry: number) => (entry >> 8) & 255;
const coverageOf = (entry: number) => entry & 255;
const indexOf = (entry: number, corner: number, stride: number) =>
  (corner + Math.imul(rowOf(entry), stride) + columnOf(entry)) | 0;

/** For each glyph of the run, the least left edge of those after it. */
const nextLefts = new Int32Array(MAX_RUN_GLYPHS);
/** What the shared pixels held before the run, row by row over its area. */
let originals = new Int32Array(0);

/** What the glyphs of one run are painted with. */
interface Painter {
  surface: Surface;
  area: Box;
  color: Color;
  opacity: ExactOpacity;
  /** The colour that most pixels are expected to have behind them. */
  background: Color;
  /** Whether all have, so that none needs to be read. */
  isFlat: boolean;
  /** The colour over `background`, by coverage. */
  table: Int32Array;
  /** The coverage so far of the shared pixels, row by row over `area`. */
  mask: Uint8Array;
}

/**
 * From left to right. Null for a glyph that cannot have a list, and undefined for one whose page is not loaded.
 * A plain array is read as fast as a typed one, and is quicker to make.
 */
function listInkedPixels({ pixels, width, height, isColor }: ReadyGlyph): ReadyGlyph['inkedPixels'] {
  if (!pixels) return width ? undefined : [];
  if (isColor || Math.max(width, height) > MAX_LISTED_SIDE) return null;
  const list: number[] = [];
  for (let column = 0; column < width; column++) {
    for (let row = 0; row < height; row++) {
      const coverage = pixels[row * width + column];
      if (coverage) list.push((column << 16) | (row << 8) | coverage);
    }
  }
  return list;
}

const blendOver = (painter: Painter, behind: Color, coverage: number) =>
  behind === painter.background
    ? painter.table[coverage]
    : blendPixel(behind, painter.color, coverage, painter.opacity);

/** Paints a pixel that other glyphs may cover too. The greatest coverage wins. */
function paintShared(painter: Painter, entry: number, left: number, top: number): void {
  const { surface, mask, background } = painter;
  const coverage = coverageOf(entry);
  const column = left + columnOf(entry);
  const row = top + rowOf(entry);
  const at = indexIn(surface, column, row);
  const inMask = indexIn(painter.area, column, row);
  if (mask[inMask] >= coverage) return;
  if (!mask[inMask]) originals[inMask] = painter.isFlat ? background : surface.pixels[at];
  mask[inMask] = coverage;
  surface.pixels[at] = blendOver(painter, originals[inMask], coverage);
}

/** Paints the entries from `from` to `to`, which no other glyph covers. `corner` is the glyph's index in the surface. */
function paintUnshared(painter: Painter, list: number[], from: number, to: number, corner: number): void {
  const { surface, table, isFlat } = painter;
  const { pixels } = surface;
  const stride = widthOf(surface) | 0;
  const background = painter.background | 0;
  let i = from;
  // The second loop alone would do. This one, for as long as the background lasts, saves a tenth of a frame in Node.
  for (; i < to; i++) {
    const entry = list[i];
    const at = indexOf(entry, corner, stride);
    if (!isFlat && pixels[at] !== background) break;
    pixels[at] = table[coverageOf(entry)];
  }
  for (; i < to; i++) {
    const at = indexOf(list[i], corner, stride);
    pixels[at] = blendOver(painter, pixels[at], coverageOf(list[i]));
  }
}

/** Whether every glyph has a list, and the run is small and lies wholly within `area`. */
export function canPaintGray({ run, x, y }: PlacedRun, area: Box): boolean {
  if (run.count > MAX_RUN_GLYPHS || areaOf(area) > MAX_RUN_PIXELS) return false;
  if (areaOf(intersect(shift(run, x, y), area)) < areaOf(run)) return false;
  for (let i = 0; i < run.count; i++) {
    const glyph = run.glyphs[i];
    if (glyph.inkedPixels === undefined) glyph.inkedPixels = listInkedPixels(glyph);
    if (!glyph.inkedPixels) return false;
  }
  return true;
}

/** For a run that `canPaintGray`. Where the surface `isClear`, no pixel is read. */
export function paintGray(
  surface: Surface,
  area: Box,
  { run, style, x, y }: PlacedRun,
  opacity: ExactOpacity,
  isClear: boolean,
): void {
  const { glyphs, xs, ys, count } = run;
  const { color, matte } = style;
  const isFlat = isClear || matte !== 0;
  const background = isFlat ? matte : surface.pixels[indexIn(surface, area.left, area.top)];
  const table = blendTable(background, color, opacity);
  const mask = clearMask(areaOf(area));
  const painter = { surface, area, color, opacity, background, isFlat, table, mask };
  if (originals.length < areaOf(area)) originals = new Int32Array(areaOf(area));

  for (let i = count - 1, nextLeft = area.right; i >= 0; i--) {
    nextLefts[i] = nextLeft;
    if (glyphs[i].width) nextLeft = Math.min(nextLeft, x + xs[i] + glyphs[i].left);
  }
  for (let i = 0, paintedRight = area.left; i < count; i++) {
    const glyph = glyphs[i];
    const list = glyph.inkedPixels as number[];
    const left = (x + xs[i] + glyph.left) | 0;
    const top = (y + (ys ? ys[i] : 0) + glyph.top) | 0;
    let from = 0;
    let to = list.length;
    while (from < to && left + columnOf(list[from]) < paintedRight) {
      paintShared(painter, list[from++], left, top);
    }
    while (from < to && left + columnOf(list[to - 1]) >= nextLefts[i]) {
      paintShared(painter, list[--to], left, top);
    }
    paintUnshared(painter, list, from, to, indexIn(surface, left, top) | 0);
    paintedRight = Math.max(paintedRight, left + glyph.width);
  }
}
