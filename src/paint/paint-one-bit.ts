/**
 * The quick way to paint opaque one-bit text: nothing blends, overlaps do no harm, and most of a line is blank.
 * So each glyph is painted from a list of its ink, in which a pair is one pixel, or two side by side.
 */
import { type Box, indexIn, intersect, widthOf } from '../font/box.js';
import type { ReadyGlyph } from '../text/ready-font.js';
import type { Run } from '../text/run.js';
import { spriteBox } from './mask.js';
import type { PlacedRun } from './placed-run.js';
import type { Surface } from './surface.js';

/** Each pair is `row << 16 | column << 1`, plus 1 where the pixel to the right is inked too. */
function listPairs({ pixels, width, isColor }: ReadyGlyph): ReadyGlyph['pairs'] {
  if (!pixels) return width ? undefined : new Int32Array();
  const pairs: number[] = [];
  for (let at = 0; at < pixels.length; at++) {
    if (isColor || (pixels[at] > 0 && pixels[at] < 255)) return null;
    if (!pixels[at]) continue;
    const pair = ((at / width) << 16) | ((at % width) << 1);
    if (pairs[pairs.length - 1] === pair - 2) pairs[pairs.length - 1]++;
    else pairs.push(pair);
  }
  return new Int32Array(pairs);
}

function pairsOf(glyph: ReadyGlyph): ReadyGlyph['pairs'] {
  if (glyph.pairs === undefined) glyph.pairs = listPairs(glyph);
  return glyph.pairs;
}

/** Whether every glyph is one-bit and loaded. */
export function isOneBit({ glyphs, count }: Run): boolean {
  for (let i = 0; i < count; i++) if (!pairsOf(glyphs[i])) return false;
  return true;
}

/**
 * Stops with false at a glyph that is not one-bit. The pixels painted so far are opaque, so painting the run again
 * does no harm. Asking `isOneBit` first would make a frame a twentieth slower.
 */
export function tryPaintOneBit(surface: Surface, area: Box, { run, style, x, y }: PlacedRun): boolean {
  const { glyphs, xs, ys, count } = run;
  const { pixels } = surface;
  const color = style.color | 0;
  // `pair >> 1` is the column plus the row times 2^15. Taking that out here saves masking each pair.
  const rowStep = (widthOf(surface) - 2 ** 15) | 0;
  for (let i = 0; i < count; i++) {
    const glyph = glyphs[i];
    const pairs = pairsOf(glyph);
    if (!pairs) return false;
    const left = x + xs[i] + glyph.left;
    const top = y + (ys ? ys[i] : 0) + glyph.top;
    const right = left + glyph.width;
    if (left >= area.left && top >= area.top && right <= area.right && top + glyph.height <= area.bottom) {
      const corner = indexIn(surface, left, top) | 0;
      for (let next = 0, { length } = pairs; next < length; next++) {
        const pair = pairs[next];
        const at = (corner + Math.imul(pair >> 16, rowStep) + (pair >> 1)) | 0;
        pixels[at] = pixels[(at + (pair & 1)) | 0] = color;
      }
    } else if (left < area.right && right > area.left) {
      const visible = intersect(spriteBox(glyph, x + xs[i], top - glyph.top), area);
      for (let row = visible.top; row < visible.bottom; row++) {
        for (let column = visible.left; column < visible.right; column++) {
          const isInked = glyph.pixels?.[(row - top) * glyph.width + column - left];
          if (isInked) pixels[indexIn(surface, column, row)] = color;
        }
      }
    }
  }
  return true;
}
