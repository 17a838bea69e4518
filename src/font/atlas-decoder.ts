import { binaryToBytes, checksumOf, decodeBase64, verify } from './asset-file.js';
import { decodeDrawings } from './drawing-decoder.js';
import { atMost, MAX_PAGE_PIXELS } from './limits.js';
import { type DrawnSprite, FULL_LEVELS, type Glyph, type Rendering, type Sprite } from './model.js';
import { growOutline } from './outline.js';
import { decodePacked } from './packed-pixels.js';
import { cutPage, layOutPage } from './page-image.js';
import { decodeQoi } from './qoi-decoder.js';
import { cropSprite, inkedSprites, totalArea } from './sprite.js';

/** How a page's glyphs are encoded. */
export const ONE_BIT = 0;
export const GRAY = 1;
export const QOI = 2;
export const DRAWINGS = 3;

export const ATLAS_HEADER_BYTES = 14;

/** One atlas file, checked but still compressed: only its metrics can say where its glyphs end. */
export interface AtlasPage {
  index: number;
  metricsChecksum: number | undefined;
  /** Gives the page's glyphs the pixels that it holds, or in a scalable font their drawings. */
  decodeInto(glyphs: Glyph[], font: Rendering): void;
}

/** The sprites whose pixels a page holds. With an `outlineWidth`, outlines are not among them. */
export const storedSprites = (glyphs: readonly Glyph[], { outlineWidth }: Rendering): Sprite[] =>
  outlineWidth ? glyphs.filter(({ width }) => width) : inkedSprites(glyphs);

function decodePixels(encoding: number, payload: Uint8Array, glyphs: Glyph[], font: Rendering): void {
  atMost(MAX_PAGE_PIXELS, totalArea(inkedSprites(glyphs)));
  const sprites = storedSprites(glyphs, font);
  if (encoding === QOI) {
    const layout = layOutPage(sprites);
    cutPage(layout, decodeQoi(payload, layout.width * layout.height));
  } else {
    decodePacked(payload, sprites, encoding === GRAY);
  }
}

/** Gives a fixed font's glyph the outline that its page left out. It is slow, so the runtime waits until one is drawn. */
export function restoreOutline(glyph: Glyph, { outlineWidth, levels = FULL_LEVELS }: Rendering): void {
  const { outline, pixels } = glyph;
  if (!outlineWidth || !outline || outline.pixels || (glyph.width && !pixels)) return;
  outline.pixels = cropSprite(growOutline(glyph as DrawnSprite, outlineWidth, levels), outline);
}

export function openAtlasPage(base64: string): AtlasPage {
  const binary = decodeBase64(base64);
  const bytes = binaryToBytes(binary);
  const numberAt = (at: number) => bytes.subarray(at, at + 4).reduce((sum, byte) => sum * 256 + byte, 0);
  const encoding = bytes[5];
  const payload = bytes.subarray(ATLAS_HEADER_BYTES);
  verify(bytes[4], numberAt(0) === checksumOf(binary.slice(4)));
  return {
    index: numberAt(6),
    metricsChecksum: numberAt(10),
    decodeInto(glyphs, font) {
      const isScalable = font.unitsPerEm !== undefined;
      if (isScalable ? encoding !== DRAWINGS : encoding > QOI)
        throw new Error('its atlas is of the wrong kind');
      if (isScalable) decodeDrawings(payload, glyphs);
      else decodePixels(encoding, payload, glyphs, font);
    },
  };
}
