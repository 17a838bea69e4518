import type { Glyph, Sprite } from './model.js';

/** The sprites of some glyphs in the order of an atlas page: each glyph, then its outline. */
export const inkedSprites = (glyphs: readonly Glyph[]) =>
  glyphs.flatMap((glyph) => [glyph, glyph.outline]).filter((sprite): sprite is Sprite => !!sprite?.width);

export const totalArea = (sprites: readonly Sprite[]) =>
  sprites.reduce((sum, sprite) => sum + sprite.width * sprite.height, 0);

/** A copy of a sprite without the clear rows and columns at its edges. */
export function trimSprite(sprite: Sprite & { pixels: Uint8Array }): Sprite & { pixels: Uint8Array } {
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

  const trimmedWidth = maxX - minX + 1;
  const trimmedHeight = maxY - minY + 1;
  const rowBytes = trimmedWidth * channels;
  const trimmed = new Uint8Array(rowBytes * trimmedHeight);
  for (let y = 0, to = 0; y < trimmedHeight; y++) {
    const from = ((minY + y) * width + minX) * channels;
    for (let byte = 0; byte < rowBytes; byte++) trimmed[to++] = pixels[from + byte];
  }
  return {
    left: sprite.left + minX,
    top: sprite.top + minY,
    width: trimmedWidth,
    height: trimmedHeight,
    isColor: !!isColor,
    pixels: trimmed,
  };
}
