/** The quick way to paint small text that blends: from each glyph's list of inked pixels, as most of a line is blank. */
import { areaOf, type Box, indexIn, widthOf } from '../font/box.js';
import type { ReadyGlyph } from '../text/ready-font.js';
import { blendPixel, blendTable, type ExactOpacity } from './exact-blend.js';
import { clearMask } from './mask.js';
import type { PlacedRun } from './placed-run.js';
import type { Surface } from './surface.js';

/** Larger glyphs and runs go the general way, which needs less memory. */
const MAX_LISTED_SIDE = 128;
const MAX_RUN_PIXELS = 2 ** 18;

/** What lay behind each pixel of the run before its first glyph came. */
let behinds = new Int32Array(0);

/** A glyph's ink as `row << 16 | column << 8 | coverage`. */
function listInkedPixels({ pixels, width, height, isColor }: ReadyGlyph): ReadyGlyph['inkedPixels'] {
  if (!pixels) return width ? undefined : new Int32Array();
  if (isColor || Math.max(width, height) > MAX_LISTED_SIDE) return null;
  const list: number[] = [];
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at]) list.push(((at / width) << 16) | ((at % width) << 8) | pixels[at]);
  }
  return new Int32Array(list);
}

/** Whether every glyph has a list, and lies wholly within `area`. */
export function canPaintGray(area: Box, { run, x, y }: PlacedRun): boolean {
  const { glyphs, count } = run;
  for (let i = 0; i < count; i++) {
    if (glyphs[i].inkedPixels === undefined) glyphs[i].inkedPixels = listInkedPixels(glyphs[i]);
    if (!glyphs[i].inkedPixels) return false;
  }
  const fitsAcross = x + run.left >= area.left && x + run.right <= area.right;
  return (
    fitsAcross && y + run.top >= area.top && y + run.bottom <= area.bottom && areaOf(area) <= MAX_RUN_PIXELS
  );
}

export function paintGray(surface: Surface, area: Box, placed: PlacedRun, opacity: ExactOpacity): void {
  const { run, style, x, y } = placed;
  const { glyphs, xs, ys, count } = run;
  const { pixels } = surface;
  const color = style.color | 0;
  const matte = style.matte | 0;
  const background = (matte || pixels[indexIn(surface, area.left, area.top)]) | 0;
  const table = blendTable(background, color, opacity);
  const mask = clearMask(areaOf(area));
  if (behinds.length < areaOf(area)) behinds = new Int32Array(areaOf(area));
  const saved = behinds;
  const width = widthOf(surface) | 0;
  const maskWidth = widthOf(area) | 0;
  for (let i = 0; i < count; i++) {
    const glyph = glyphs[i];
    const list = glyph.inkedPixels as Int32Array;
    const left = x + xs[i] + glyph.left;
    const top = y + (ys ? ys[i] : 0) + glyph.top;
    const corner = indexIn(surface, left, top) | 0;
    const maskCorner = indexIn(area, left, top) | 0;
    for (let next = 0, { length } = list; next < length; next++) {
      const entry = list[next];
      const row = entry >> 16;
      const column = (entry >> 8) & 255;
      const coverage = entry & 255;
      const at = (corner + Math.imul(row, width) + column) | 0;
      const inMask = (maskCorner + Math.imul(row, maskWidth) + column) | 0;
      const before = mask[inMask];
      if (before >= coverage) continue;
      mask[inMask] = coverage;
      const behind = matte || (before ? saved[inMask] : pixels[at]);
      saved[inMask] = behind;
      pixels[at] = behind === background ? table[coverage] : blendPixel(behind, color, coverage, opacity);
    }
  }
}
