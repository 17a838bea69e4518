import type { Box, Run } from '../text/run.js';
import { blend, type Color } from './color.js';
import { eachSprite, FILLS, type Ink, OUTLINES, PICTURES, shadowGeometry } from './ink.js';
import { blur, spriteBox, stamp } from './mask.js';
import { areaOf, indexIn, intersect, type Surface, shift } from './surface.js';

/**
 * The general way to paint a run with its origin at x and y, within `area` of a surface: shadow, outlines,
 * fills, then colour glyphs. Each layer's coverage is gathered first, so overlaps blend only once.
 */
export function paintLayers(surface: Surface, area: Box, run: Run, ink: Ink, x: number, y: number): void {
  const { pixels } = surface;
  const { left, top, right, bottom } = area;
  const { matte, shadow } = ink;
  /** Which pixels the matte already lies under. */
  const matted = new Uint8Array(matte ? areaOf(area) : 0);

  const put = (column: number, row: number, color: Color, coverage: number) => {
    const at = indexIn(surface, column, row);
    const isFirst = matte && !matted[indexIn(area, column, row)]++;
    pixels[at] = blend(isFirst ? matte : pixels[at], color, coverage);
  };

  const paintLayer = (layers: number, color: Color, offsetX = 0, offsetY = 0, radius = 0) => {
    if (!(color >>> 24)) return;
    const maskArea = shift(area, 0, 0, 3 * radius);
    let mask: Uint8Array = new Uint8Array(areaOf(maskArea));
    eachSprite(run, ink, layers, (sprite, along) =>
      stamp(mask, maskArea, sprite, x + along + offsetX, y + offsetY),
    );
    mask = blur(mask, maskArea, radius);
    for (let row = top; row < bottom; row++) {
      for (let column = left, at = indexIn(maskArea, left, row); column < right; column++, at++) {
        if (mask[at]) put(column, row, color, mask[at]);
      }
    }
  };

  if (shadow) {
    const offset = shadowGeometry(run, shadow);
    paintLayer(FILLS | PICTURES | OUTLINES, shadow.color, offset.x, offset.y, offset.radius);
  }
  paintLayer(OUTLINES, ink.outline);
  paintLayer(FILLS, ink.color);
  eachSprite(run, ink, PICTURES, (sprite, along) => {
    const rgba = sprite.pixels as Uint8Array;
    const box = spriteBox(sprite, x + along, y);
    const seen = intersect(box, area);
    for (let row = seen.top; row < seen.bottom; row++) {
      for (
        let column = seen.left, at = indexIn(box, column, row) * 4;
        column < seen.right;
        column++, at += 4
      ) {
        if (rgba[at + 3])
          put(column, row, rgba[at] | (rgba[at + 1] << 8) | (rgba[at + 2] << 16) | (255 << 24), rgba[at + 3]);
      }
    }
  });
}
