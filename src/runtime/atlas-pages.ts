/**
 * A font's glyphs as pages of pixels, for a renderer of the caller's own. A fixed font's are those of its atlas.
 * Each page of a scalable font becomes four at its size, one for each subpixel position.
 */

import { restoreOutline } from '../font/atlas-decoder.js';
import { MAX_PAGE_PIXELS } from '../font/limits.js';
import { type AtlasImage, drawPage, layOutPage } from '../font/page-image.js';
import { inkedSprites, totalArea } from '../font/sprite.js';
import { addOutline, SUBPIXEL_STEPS, uprightBitmap } from '../paint/glyph-bitmaps.js';
import type { ReadyFont, ReadyGlyph } from '../text/ready-font.js';
import { isScalable, type ScaledFont } from '../text/scaled-font.js';
import { decodePage } from './pixels.js';
import { chainFor, type FontId, propertiesOf } from './store.js';

/** By face. A font file has no pages of its own, so `quads` gathers the glyphs that it meets into some. */
export const gatheredPages = new WeakMap<ReadyFont, ReadyGlyph[][]>();

export const designPagesOf = (font: ScaledFont) => gatheredPages.get(font.source) ?? font.pages;

export const pageCountOf = (font: ReadyFont) =>
  isScalable(font) ? designPagesOf(font).length * SUBPIXEL_STEPS : font.pages.length;

/** Undefined for a page that does not exist, or is not loaded. */
function decodedGlyphs(font: ReadyFont, pages: ReadyGlyph[][], index: number): ReadyGlyph[] | undefined {
  if (!pages[index] || (pages === font.pages && !font.atlas.has(index))) return undefined;
  if (!pages[index].some(({ pixels, drawing }) => pixels ?? drawing)) decodePage(font, index);
  for (const glyph of pages[index]) restoreOutline(glyph, font);
  return pages[index];
}

function bitmapsOn(font: ScaledFont, page: number): ReadyGlyph[] | undefined {
  const glyphs = decodedGlyphs(font, designPagesOf(font), Math.floor(page / SUBPIXEL_STEPS))?.map(
    font.scaled,
  );
  if (!glyphs) return undefined;
  if (totalArea(glyphs) > MAX_PAGE_PIXELS) {
    throw new RangeError(
      `Cannot draw page ${page} of ${font.properties.idString}: at this size it has more than ${MAX_PAGE_PIXELS} pixels`,
    );
  }
  const bitmaps = glyphs.map((glyph) => uprightBitmap(glyph, page % SUBPIXEL_STEPS));
  bitmaps.forEach(addOutline);
  return bitmaps;
}

export function getAtlasPage(id: FontId, page = 0): AtlasImage | null {
  const font = chainFor(propertiesOf(id))?.font;
  if (!font || !Number.isInteger(page)) return null;
  const glyphs = isScalable(font) ? bitmapsOn(font, page) : decodedGlyphs(font, font.pages, page);
  return glyphs ? drawPage(layOutPage(inkedSprites(glyphs))) : null;
}
