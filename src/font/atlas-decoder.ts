import { binaryToBytes, checksumOf, decodeBase64, verify } from './asset-file.js';
import { atMost, MAX_PAGE_PIXELS } from './limits.js';
import type { Sprite } from './model.js';
import { decodePacked } from './packed-pixels.js';
import { cutPage, layOutPage } from './page-image.js';
import { decodeQoi } from './qoi-decoder.js';
import { totalArea } from './sprite.js';

export const ONE_BIT = 0;
export const GRAY = 1;
export const QOI = 2;
export const ATLAS_HEADER_BYTES = 14;

/** One atlas file, checked but still compressed: only its metrics can say where its glyphs end. */
export interface AtlasPage {
  index: number;
  metricsChecksum: number | undefined;
  /** Gives the inked sprites of the page's glyphs their pixels. */
  fill(sprites: Sprite[]): void;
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
    fill(sprites) {
      atMost(MAX_PAGE_PIXELS, totalArea(sprites));
      if (encoding < QOI) return decodePacked(payload, sprites, encoding === GRAY);
      const layout = layOutPage(sprites);
      // A QOI byte makes at most 62 pixels, so metrics that claim more cannot make us allocate them.
      cutPage(layout, decodeQoi(payload, atMost(payload.length * 62, layout.width * layout.height)));
    },
  };
}
