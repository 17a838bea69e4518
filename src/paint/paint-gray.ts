/** The quick way to paint small text that blends: from each glyph's list of inked pixels, as most of a line is blank. */
import { areaOf, type Box, indexIn, intersect, shift, widthOf } from '../font/box.js';
import type { ReadyGlyph } from '../text/ready-font.js';
import { blendPixel, blendTable, type ExactOpacity } from './exact-blend.js';
import { clearMask } from './mask.js';
import type { PlacedRun } from './placed-run.js';
import type { Surface } from './surface.js';

/** Larger glyphs and runs go the general way, which needs less memory. */
const MAX_LISTED_SIDE = 128;
const MAX_RUN_PIXELS = 2 ** 18;
const MAX_RUN_GLYPHS = 1024;

/** What lay behind the pixels that two glyphs may share, row by row over the run's area. */
let behinds = new Int32Array(0);
/** For each glyph, the least left edge of those after it. */
const nextLefts = new Int32Array(MAX_RUN_GLYPHS);

/** A glyph's ink as `column << 16 | row << 8 | coverage`, from left to right. */
function listInkedPixels({ pixels, width, height, isColor }: ReadyGlyph): ReadyGlyph['inkedPixels'] {
  if (!pixels) return width ? undefined : new Int32Array();
  if (isColor || Math.max(width, height) > MAX_LISTED_SIDE) return null;
  const list: number[] = [];
  for (let column = 0; column < width; column++) {
    for (let row = 0; row < height; row++) {
      const coverage = pixels[row * width + column];
      if (coverage) list.push((column << 16) | (row << 8) | coverage);
    }
  }
  return new Int32Array(list);
}

/**
 * False, with nothing painted, unless every glyph has a list and the run lies wholly within `area`.
 * `isClear` says that nothing is in that area yet: not reading its pixels saves a third of the time.
 */
export function paintGray(
  surface: Surface,
  area: Box,
  placed: PlacedRun,
  opacity: ExactOpacity,
  isClear: boolean,
): boolean {
  const { run, style, x, y } = placed;
  const { glyphs, xs, ys, count } = run;
  const size = areaOf(area);
  if (count > MAX_RUN_GLYPHS || size > MAX_RUN_PIXELS) return false;
  if (areaOf(intersect(shift(run, x, y), area)) < areaOf(run)) return false;
  for (let i = count - 1, nextLeft = area.right; i >= 0; i--) {
    const glyph = glyphs[i];
    if (glyph.inkedPixels === undefined) glyph.inkedPixels = listInkedPixels(glyph);
    if (!glyph.inkedPixels) return false;
    nextLefts[i] = nextLeft;
    if (glyph.width) nextLeft = Math.min(nextLeft, x + xs[i] + glyph.left);
  }

  const { pixels } = surface;
  const color = style.color | 0;
  const matte = style.matte | 0;
  const background = (matte || pixels[indexIn(surface, area.left, area.top)]) | 0;
  const table = blendTable(background, color, opacity);
  const isFlat = isClear || matte !== 0;
  const width = widthOf(surface) | 0;
  const mask = clearMask(size);
  if (behinds.length < size) behinds = new Int32Array(size);

  /** Paints a pixel that other glyphs may ink too. The greatest coverage wins, and blends once. */
  const paintShared = (entry: number, left: number, top: number) => {
    const coverage = entry & 255;
    const column = left + (entry >> 16);
    const row = top + ((entry >> 8) & 255);
    const at = indexIn(surface, column, row);
    const inMask = indexIn(area, column, row);
    if (mask[inMask] >= coverage) return;
    if (!mask[inMask]) behinds[inMask] = isFlat ? background : pixels[at];
    mask[inMask] = coverage;
    pixels[at] =
      behinds[inMask] === background
        ? table[coverage]
        : blendPixel(behinds[inMask], color, coverage, opacity);
  };

  for (let i = 0, paintedRight = area.left; i < count; i++) {
    const glyph = glyphs[i];
    const list = glyph.inkedPixels as Int32Array;
    const left = (x + xs[i] + glyph.left) | 0;
    const top = (y + (ys ? ys[i] : 0) + glyph.top) | 0;
    let from = 0;
    let to = list.length;
    while (from < to && left + (list[from] >> 16) < paintedRight) paintShared(list[from++], left, top);
    while (from < to && left + (list[to - 1] >> 16) >= nextLefts[i]) paintShared(list[--to], left, top);
    // The columns between are this glyph's alone.
    for (const corner = indexIn(surface, left, top) | 0; from < to; from++) {
      const entry = list[from];
      const at = (corner + Math.imul((entry >> 8) & 255, width) + (entry >> 16)) | 0;
      const behind = isFlat ? background : pixels[at];
      pixels[at] =
        behind === background ? table[entry & 255] : blendPixel(behind, color, entry & 255, opacity);
    }
    paintedRight = Math.max(paintedRight, left + glyph.width);
  }
  return true;
}
