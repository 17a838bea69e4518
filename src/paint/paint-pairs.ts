/** The quick way to paint opaque one-bit text: nothing blends, overlaps do no harm, and most of a line is blank. */

import { type Box, indexIn, intersect, widthOf } from '../font/box.js';
import type { ReadyGlyph } from '../text/ready-font.js';
import { spriteBox } from './mask.js';
import type { PlacedRun } from './paint-run.js';
import type { Surface } from './surface.js';

/** A one-bit glyph's ink as `row << 16 | column << 1`, plus 1 where the pixel to the right is inked too. */
function listPairs({ pixels, width, isColor }: ReadyGlyph): ReadyGlyph['pairs'] {
  if (!pixels) return width ? undefined : new Int32Array();
  const pairs: number[] = [];
  for (let at = 0; at < pixels.length; at++) {
    if (isColor || pixels[at] % 255) return null;
    if (!pixels[at]) continue;
    const pair = ((at / width) << 16) | ((at % width) << 1);
    if (pairs[pairs.length - 1] === pair - 2) pairs[pairs.length - 1]++;
    else pairs.push(pair);
  }
  return new Int32Array(pairs);
}

/** False, with nothing painted, unless every glyph is one-bit and loaded. */
export function paintPairs(surface: Surface, area: Box, { run, style, x, y }: PlacedRun): boolean {
  const { glyphs, xs, ys, count } = run;
  for (let i = 0; i < count; i++) {
    if (glyphs[i].pairs === undefined) glyphs[i].pairs = listPairs(glyphs[i]);
    if (!glyphs[i].pairs) return false;
  }

  const { pixels } = surface;
  const color = style.color | 0;
  // Halving a pair leaves its row times 2^15 in it, which this takes out again.
  const rowStep = (widthOf(surface) - 2 ** 15) | 0;
  for (let i = 0; i < count; i++) {
    const glyph = glyphs[i];
    const pairs = glyph.pairs as Int32Array;
    const left = x + xs[i] + glyph.left;
    const top = y + (ys ? ys[i] : 0) + glyph.top;
    const right = left + glyph.width;
    if (left >= area.left && top >= area.top && right <= area.right && top + glyph.height <= area.bottom) {
      for (
        let corner = indexIn(surface, left, top) | 0, next = 0, { length } = pairs;
        next < length;
        next++
      ) {
        const pair = pairs[next];
        const at = (corner + Math.imul(pair >> 16, rowStep) + (pair >> 1)) | 0;
        pixels[at] = pixels[(at + (pair & 1)) | 0] = color;
      }
    } else if (left < area.right && right > area.left) {
      const seen = intersect(spriteBox(glyph, x + xs[i], top - glyph.top), area);
      for (let row = seen.top; row < seen.bottom; row++) {
        for (let column = seen.left; column < seen.right; column++) {
          if (glyph.pixels?.[(row - top) * glyph.width + column - left])
            pixels[indexIn(surface, column, row)] = color;
        }
      }
    }
  }
  return true;
}
