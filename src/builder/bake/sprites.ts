import { type Box, heightOf, isEmpty, NO_BOX, widthOf } from '../../font/box.js';
import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import { type DrawnSprite, FULL_LEVELS, type Sprite } from '../../font/model.js';
import { growOutline, outlineRadius } from '../../font/outline.js';
import { coverageOf, quantizeCoverage, trimSprite } from '../../font/sprite.js';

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

export const quantize = (sprite: DrawnSprite, levels: number): DrawnSprite =>
  levels === FULL_LEVELS
    ? sprite
    : trimSprite({ ...sprite, pixels: quantizeCoverage(sprite.pixels, levels) });

/** The coverage of a sprite grown on every side. */
export function outlineOf(sprite: DrawnSprite, widthDevice: number, levels: number): DrawnSprite {
  const growth = 2 * Math.ceil(outlineRadius(widthDevice, levels));
  checkGlyphSize(sprite.width + growth, sprite.height + growth, 'A glyph with its outline');
  return trimSprite(growOutline(sprite, widthDevice, levels));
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
