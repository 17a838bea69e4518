import type { Box, Run } from '../text/run.js';
import { blend, type Color } from './color.js';
import { eachSprite, FILLS, type Ink, OUTLINES, shadowGeometry } from './ink.js';
import { blur, stamp } from './mask.js';
import { areaOf, indexIn, type Surface, shift } from './surface.js';

/**
 * The general way to paint a run with its origin at x and y, within `area` of a surface: shadow, outlines,
 * then fills. Each layer's coverage is gathered first, so overlaps blend only once.
 */
export function paintLayers(surface: Surface, area: Box, run: Run, ink: Ink, x: number, y: number): void {
  const { pixels } = surface;
  const { matte, shadow } = ink;
  const { left, top, right, bottom } = area;
  /** Which pixels an earlier layer has put the matte under. */
  const matted = matte && (shadow || ink.outline) ? new Uint8Array(areaOf(area)) : undefined;

  const paintLayer = (layers: number, color: Color, offsetX = 0, offsetY = 0, radius = 0) => {
    const maskArea = shift(area, 0, 0, 3 * radius);
    let mask: Uint8Array = new Uint8Array(areaOf(maskArea));
    /** The colours of the pixels that a colour glyph covers most. */
    let own: Int32Array | undefined;
    eachSprite(run, ink, layers, (sprite, along) => {
      if (layers === FILLS && sprite.isColor) own ??= new Int32Array(mask.length);
      if (color >>> 24 || (own && sprite.isColor))
        stamp(mask, own, maskArea, sprite, x + along + offsetX, y + offsetY);
    });
    mask = blur(mask, maskArea, radius);
    blendMask(mask, maskArea, own, color);
  };

  const blendMask = (mask: Uint8Array, maskArea: Box, own: Int32Array | undefined, color: Color) => {
    for (let row = top, at = 0; row < bottom; row++) {
      let from = indexIn(maskArea, left, row) | 0;
      let to = indexIn(surface, left, row) | 0;
      for (let column = left; column < right; column++, from++, to++, at++) {
        if (mask[from]) {
          pixels[to] = blend(
            matte && !(matted && matted[at]++) ? matte : pixels[to],
            own?.[from] || color,
            mask[from],
          );
        }
      }
    }
  };

  if (shadow) paintLayer(FILLS | OUTLINES, shadow.color, ...shadowGeometry(run, shadow));
  if (ink.outline) paintLayer(OUTLINES, ink.outline);
  paintLayer(FILLS, ink.color);
}
