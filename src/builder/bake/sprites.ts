import { type Box, heightOf, isEmpty, NO_BOX, widthOf } from '../../font/box.js';
import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import type { Sprite } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';

export type DrawnSprite = Sprite & { pixels: Uint8Array };

export const NO_INK: DrawnSprite = {
  left: 0,
  top: 0,
  width: 0,
  height: 0,
  isColor: false,
  pixels: new Uint8Array(0),
};

/** To be called before the pixels are allocated. */
export function checkGlyphSize(width: number, height: number, what = 'a glyph'): void {
  if (Math.max(width, height) <= MAX_GLYPH_SIDE) return;
  throw new RangeError(`${what} would be ${width}×${height} px; the limit is ${MAX_GLYPH_SIDE} a side`);
}

export function spriteBoxOf(box: Box): Sprite {
  const { left, top, right, bottom } = isEmpty(box) ? NO_BOX : box;
  return { left, top, width: right - left, height: bottom - top };
}

/** The tight sprite of the pixels that `render` gives for an area. */
export function spriteOver(area: Box, isColor: boolean, render: (area: Box) => Uint8Array): DrawnSprite {
  if (isEmpty(area)) return NO_INK;
  checkGlyphSize(widthOf(area), heightOf(area));
  return trimSprite({ ...spriteBoxOf(area), isColor, pixels: render(area) });
}

export function moveSprite<S extends Sprite>(sprite: S, x: number, y: number): S {
  return sprite.width && (x || y) ? { ...sprite, left: sprite.left + x, top: sprite.top + y } : sprite;
}

/** One byte a pixel: a sprite's coverage, or a colour sprite's alpha. */
export function coverageOf({ pixels, isColor }: Sprite): Uint8Array {
  const bytes = pixels as Uint8Array;
  return isColor ? bytes.filter((_, i) => i % 4 === 3) : bytes;
}

/** Rounds coverage to `levels` even steps from 0 to 255. */
export function quantize(sprite: DrawnSprite, levels: number): DrawnSprite {
  if (levels === 256) return sprite;
  const steps = levels - 1;
  const pixels = sprite.pixels.map((value) => Math.round((Math.round((value * steps) / 255) * 255) / steps));
  return trimSprite({ ...sprite, pixels });
}

/** Lays sprites over each other. The greater coverage wins, as between the glyphs of a run. */
export function mergeSprites(sprites: readonly DrawnSprite[]): DrawnSprite {
  const inked = sprites.filter((sprite) => sprite.width);
  if (inked.length < 2) return inked[0] ?? NO_INK;
  const left = Math.min(...inked.map((sprite) => sprite.left));
  const top = Math.min(...inked.map((sprite) => sprite.top));
  const width = Math.max(...inked.map((sprite) => sprite.left + sprite.width)) - left;
  const height = Math.max(...inked.map((sprite) => sprite.top + sprite.height)) - top;
  checkGlyphSize(width, height);
  const isColor = inked.some((sprite) => sprite.isColor);
  const channels = isColor ? 4 : 1;
  const pixels = new Uint8Array(width * height * channels);
  for (const sprite of inked) {
    const coverage = coverageOf(sprite);
    for (let y = 0, from = 0; y < sprite.height; y++) {
      let to = ((sprite.top - top + y) * width + sprite.left - left) * channels;
      for (let x = 0; x < sprite.width; x++, from++, to += channels) {
        if (coverage[from] <= pixels[to + channels - 1]) continue;
        if (sprite.isColor) pixels.set(sprite.pixels.subarray(from * 4, from * 4 + 4), to);
        else pixels[to + channels - 1] = coverage[from];
      }
    }
  }
  return { left, top, width, height, isColor, pixels };
}
