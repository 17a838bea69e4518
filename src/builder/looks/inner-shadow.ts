import { areaOf, indexIn, shift } from '../../font/box.js';
import type { Sprite } from '../../font/model.js';
import { boxOfSprite, coverageOf } from '../../font/sprite.js';
import { blur, stamp } from '../../paint/mask.js';

/**
 * How deep in shadow each pixel of a sprite lies, from 0 to 255. As with CSS's `inset`, all that is outside the
 * shape casts the shadow, so an offset down and to the right darkens the top and left edges. Lengths are device px.
 */
export function innerShadowMask(sprite: Sprite, x: number, y: number, radius: number): Uint8Array {
  const { left, top, width } = sprite;
  const area = shift(boxOfSprite(sprite), 0, 0, 3 * radius);
  const moved = new Uint8Array(areaOf(area));
  stamp(moved, undefined, area, sprite, x, y);
  const light = blur(moved, area, radius);
  return coverageOf(sprite).map((coverage, i) => {
    const lit = light[indexIn(area, left + (i % width), top + Math.floor(i / width))];
    // Along an edge that a sharp shadow runs parallel to, the part of a pixel that is covered is all lit.
    return radius ? 255 - lit : Math.round((255 * Math.max(0, coverage - lit)) / (coverage || 1));
  });
}
