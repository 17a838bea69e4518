import decodeQoi from 'qoijs/src/decode.js';
import { binaryToBytes, checksumOf, decodeBase64, verify } from './asset-file.js';
import { MAX_PAGE_PIXELS } from './limits.js';
import type { Glyph } from './model.js';
import { decodePacked, PACKED_CONTEXTS } from './packed-pixels.js';
import { cutPage, layOutPage } from './page-image.js';
import { RangeDecoder } from './range-coder.js';
import { inkedSprites } from './sprite.js';

export const ONE_BIT = 0;
export const GRAY = 1;
export const QOI = 2;
export const ATLAS_HEADER_BYTES = 14;

/** One atlas file, checked but still compressed: only its metrics can say where its glyphs end. */
export interface AtlasPage {
  index: number;
  encoding: number;
  metricsChecksum: number;
  payload: Uint8Array;
}

export function openAtlasPage(base64: string): AtlasPage {
  const binary = decodeBase64(base64);
  if (binary.length < ATLAS_HEADER_BYTES) throw new Error('it is damaged (too short)');
  const bytes = binaryToBytes(binary);
  const header = new DataView(bytes.buffer);
  verify(bytes[4], header.getUint32(0) === checksumOf(binary.slice(4)));
  return {
    encoding: bytes[5],
    index: header.getUint32(6),
    metricsChecksum: header.getUint32(10),
    payload: bytes.subarray(ATLAS_HEADER_BYTES),
  };
}

/** Gives the glyphs of a page, and their outlines, their pixels. */
export function decodeAtlasPage({ encoding, payload }: AtlasPage, glyphs: readonly Glyph[]): void {
  const sprites = inkedSprites(glyphs);
  const misfit = () => new Error('its atlas does not fit its metrics');
  let area = 0;
  for (const sprite of sprites) {
    area += sprite.width * sprite.height;
    if (area > MAX_PAGE_PIXELS || (sprite.isColor && encoding !== QOI)) throw misfit();
  }
  if (encoding < QOI) {
    decodePacked(new RangeDecoder(payload, PACKED_CONTEXTS), sprites, encoding === GRAY);
    return;
  }

  const layout = layOutPage(sprites);
  const { buffer, byteOffset, length } = payload;
  const header = new DataView(buffer, byteOffset);
  // A QOI byte makes at most 62 pixels, so a header that claims more cannot make us allocate them.
  const isPlausible = length > 21 && layout.width * layout.height <= length * 62;
  if (!isPlausible || header.getUint32(4) !== layout.width || header.getUint32(8) !== layout.height)
    throw misfit();
  cutPage(layout, decodeQoi(buffer, byteOffset, length, 4).data);
}
