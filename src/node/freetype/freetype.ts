import type * as FreeType from '@julusian/freetype2';
import { checkGlyphSize, NO_INK } from '../../builder/bake/sprites.js';
import type { DrawnSprite } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { requireDependency } from '../own-files.js';

/** FT_Render_Mode. */
export const [NORMAL, LIGHT, MONO] = [0, 1, 2];
/** Bits a pixel by FT_Pixel_Mode. */
const PIXEL_DEPTHS = [0, 1, 8, 2, 4];
const BGRA = 7;

let freetype: typeof FreeType | undefined;

/** FreeType is an optional dependency, and has no binary for some platforms. */
export class NoFreeTypeError extends Error {}

export function loadFreeType(): typeof FreeType {
  try {
    return requireDependency('@julusian/freetype2') as typeof FreeType;
  } catch (cause) {
    const isAbsent = (cause as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND';
    throw new NoFreeTypeError(
      `Hinted fonts and bitmap fonts need FreeType, which ${isAbsent ? 'is not installed' : 'does not load on this platform'}. ` +
        'Run "npm install --include=optional" to get @julusian/freetype2, or build unhinted fonts with --rasterizer portable or --size any',
      { cause },
    );
  }
}

export function openFreeTypeFace(bytes: Uint8Array, faceIndex: number): FreeType.FontFace {
  freetype ??= loadFreeType();
  return freetype.NewMemoryFace(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), faceIndex);
}

type Bitmap = FreeType.GlyphBitmap['bitmap'];

function unpackCoverage({ width, height, pitch, buffer, pixelMode }: Bitmap): Uint8Array {
  const depth = PIXEL_DEPTHS[pixelMode];
  if (depth === 8 && pitch === width) return new Uint8Array(buffer.subarray(0, width * height));
  const maxValue = (1 << depth) - 1;
  const unit = 255 / maxValue;
  const pixels = new Uint8Array(width * height);
  for (let y = 0, to = 0; y < height; y++) {
    for (let bit = 0, row = y * pitch; bit < width * depth; bit += depth) {
      pixels[to++] = ((buffer[row + (bit >> 3)] >> (8 - depth - (bit & 7))) & maxValue) * unit;
    }
  }
  return pixels;
}

/** FreeType's colours are premultiplied, and ours are not. */
function unpackColors({ width, height, pitch, buffer }: Bitmap): Uint8Array {
  const pixels = new Uint8Array(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    for (let from = y * pitch, end = from + width * 4; from < end; from += 4, to += 4) {
      const alpha = buffer[from + 3];
      for (let channel = 0; alpha && channel < 3; channel++) {
        pixels[to + channel] = Math.min(255, Math.round((buffer[from + 2 - channel] * 255) / alpha));
      }
      pixels[to + 3] = alpha;
    }
  }
  return pixels;
}

function hasInk(pixels: Uint8Array, start: number, step: number, count: number): boolean {
  for (let i = 0; i < count; i++) if (pixels[start + i * step]) return true;
  return false;
}

/** Nearly all of FreeType's bitmaps are, and then need no trimmed copy. */
const isTight = ({ pixels, width, height }: DrawnSprite) =>
  hasInk(pixels, 0, 1, width) &&
  hasInk(pixels, pixels.length - width, 1, width) &&
  hasInk(pixels, 0, width, height) &&
  hasInk(pixels, width - 1, width, height);

export function spriteOf({
  bitmap,
  bitmapLeft,
  bitmapTop,
}: FreeType.Glyph | FreeType.GlyphBitmap): DrawnSprite {
  if (!bitmap) return NO_INK;
  checkGlyphSize(bitmap.width, bitmap.height);
  const isColor = bitmap.pixelMode === BGRA;
  const sprite = {
    left: bitmapLeft as number,
    top: 0 - (bitmapTop as number),
    width: bitmap.width,
    height: bitmap.height,
    isColor,
    pixels: isColor ? unpackColors(bitmap) : unpackCoverage(bitmap),
  };
  return !isColor && isTight(sprite) ? sprite : trimSprite(sprite);
}
