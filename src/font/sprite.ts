import { boxOf } from './box.js';
import { type DrawnSprite, FULL_LEVELS, type Glyph, type Sprite } from './model.js';

/** The sprites of some glyphs in the order of an atlas page: each glyph, then its outline. */
export const inkedSprites = (glyphs: readonly Glyph[]) =>
  glyphs.flatMap((glyph) => [glyph, glyph.outline]).filter((sprite): sprite is Sprite => !!sprite?.width);

export const totalArea = (sprites: readonly Sprite[]) =>
  sprites.reduce((sum, sprite) => sum + sprite.width * sprite.height, 0);

/** One byte a pixel: a sprite's coverage, or a colour sprite's alpha. */
export function coverageOf({ pixels = new Uint8Array(0), isColor }: Sprite): Uint8Array {
  return isColor ? pixels.filter((_, i) => i % 4 === 3) : pixels;
}

/** Rounds coverage to `levels` even steps from 0 to 255. */
export function quantizeCoverage(coverage: Uint8Array, levels: number): Uint8Array {
  if (levels === FULL_LEVELS) return coverage;
  const steps = levels - 1;
  return coverage.map((value) => Math.round((Math.round((value * steps) / 255) * 255) / steps));
}

/** The pixels of a part of a sprite. */
export function cropSprite(sprite: DrawnSprite, { left, top, width, height }: Sprite): Uint8Array {
  const channels = sprite.isColor ? 4 : 1;
  const rowBytes = width * channels;
  const cropped = new Uint8Array(rowBytes * height);
  for (let y = 0, to = 0; y < height; y++) {
    const from = ((top - sprite.top + y) * sprite.width + left - sprite.left) * channels;
    for (let byte = 0; byte < rowBytes; byte++) cropped[to++] = sprite.pixels[from + byte];
  }
  return cropped;
}

/** A copy of a sprite without the clear rows and columns at its edges. */
export function trimSprite(sprite: DrawnSprite): DrawnSprite {
  const { width, height, pixels, isColor } = sprite;
  const channels = isColor ? 4 : 1;
  let [minX, minY, maxX, maxY] = [width, height, -1, -1];
  for (let y = 0, alphaAt = channels - 1; y < height; y++) {
    for (let x = 0; x < width; x++, alphaAt += channels) {
      if (!pixels[alphaAt]) continue;
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      maxY = y;
    }
  }
  if (maxX < 0) return { left: 0, top: 0, width: 0, height: 0, isColor: false, pixels: new Uint8Array(0) };

  const part = {
    left: sprite.left + minX,
    top: sprite.top + minY,
    width: maxX - minX + 1,
    height: maxY - minY + 1,
  };
  return { ...part, isColor: !!isColor, pixels: cropSprite(sprite, part) };
}

export const boxOfSprite = ({ left, top, width, height }: Sprite) =>
  boxOf(left, top, left + width, top + height);
