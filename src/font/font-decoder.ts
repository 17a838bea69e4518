import { openAtlasPage, restoreOutline } from './atlas-decoder.js';
import { type FontData, pagesOf } from './font-encoder.js';
import { decodeMetrics } from './metrics-codec.js';
import type { PagedFont } from './model.js';

/** The reverse of `encodeFont`, all at once. The runtime decodes a page only when it first draws from it. */
export function decodeFont({ metrics, atlases }: Omit<FontData, 'id'>): PagedFont {
  const font = decodeMetrics(metrics);
  const pages = pagesOf(font);
  for (const page of atlases.map(openAtlasPage)) {
    if (page.metricsChecksum !== font.checksum || !pages[page.index]) {
      throw new Error('its atlas was built for other metrics');
    }
    page.decodeInto(pages[page.index], font);
  }
  for (const glyph of font.glyphs) restoreOutline(glyph, font);
  return font;
}
