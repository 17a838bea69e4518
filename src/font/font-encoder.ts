import encodeQoi from 'qoijs/src/encode.js';
import {
  asciiJson,
  atlasFileName,
  binaryToBytes,
  bytesToBinary,
  checksumOf,
  encodeBase64,
  FORMAT_VERSION,
  metricsFileName,
  writeAssetFile,
} from './asset-file.js';
import { ATLAS_HEADER_BYTES, GRAY, ONE_BIT, QOI } from './atlas-decoder.js';
import { MAX_GLYPH_SIDE, MAX_GLYPHS, MAX_PAGE_PIXELS } from './limits.js';
import { encodeMetrics, type MetricsData } from './metrics-codec.js';
import type { Font, Glyph, PagedFont, Sprite } from './model.js';
import { encodePacked } from './packed-pixels.js';
import { drawPage, layOutPage } from './page-image.js';
import { inkedSprites } from './sprite.js';

export type AtlasFormat = 'packed' | 'qoi';

/** A whole font as JSON: what `BitmapText.registerFont` takes, and what an ES module asset exports. */
export interface FontData {
  id: string;
  metrics: MetricsData;
  /** Base64, one for each page. */
  atlases: string[];
}

/** Up to here a font is one page, so that an alphabet costs one request. */
const SINGLE_PAGE_GLYPHS = 1024;
/** Beyond it pages are small, so that a sentence fetches little of a large font. */
const PAGE_GLYPHS = 256;
/** Keeps a page of large glyphs within the 2048 px textures that every GPU takes. */
const PAGE_PIXELS = 2 ** 21;

const firstCodePoint = (glyph: Glyph) => glyph.text.codePointAt(0) ?? -1;
const areaOf = (sprite?: Sprite) => (sprite ? sprite.width * sprite.height : 0);

function byText(a: Glyph, b: Glyph): number {
  const byFirst = firstCodePoint(a) - firstCodePoint(b);
  if (byFirst || a.text === b.text) return byFirst || (a.form ?? 0) - (b.form ?? 0);
  return a.text < b.text ? -1 : 1;
}

function checkLimits({ glyphs }: Font): void {
  if (glyphs.length > MAX_GLYPHS) {
    throw new RangeError(`The font has ${glyphs.length} glyphs; the limit is ${MAX_GLYPHS}`);
  }
  for (const glyph of glyphs) {
    const { width, height } = glyph.outline ?? glyph;
    if (Math.max(width, height) > MAX_GLYPH_SIDE || areaOf(glyph) + areaOf(glyph.outline) > MAX_PAGE_PIXELS) {
      throw new RangeError(
        `The glyph for ${JSON.stringify(glyph.text)} is ${width}×${height} px; the limit is ${MAX_GLYPH_SIDE} a side`,
      );
    }
  }
}

/** Sorts a font's glyphs by character and splits them into pages, each a range of characters. */
export function paginate(font: Font): PagedFont {
  const glyphs = [...font.glyphs].sort(byText);
  const mostGlyphs = glyphs.length > SINGLE_PAGE_GLYPHS ? PAGE_GLYPHS : SINGLE_PAGE_GLYPHS;
  const pageSizes: number[] = [];
  let count = 0;
  let pixels = 0;
  for (const glyph of glyphs) {
    const area = areaOf(glyph) + areaOf(glyph.outline);
    if (count === mostGlyphs || (pixels && pixels + area > PAGE_PIXELS)) {
      pageSizes.push(count);
      count = pixels = 0;
    }
    count++;
    pixels += area;
  }
  return { line: font.line, kerning: font.kerning, glyphs, pageSizes: [...pageSizes, count] };
}

/** The glyphs of each page. */
export function pagesOf({ glyphs, pageSizes }: PagedFont): Glyph[][] {
  let end = 0;
  return pageSizes.map((size) => {
    end += size;
    return glyphs.slice(end - size, end);
  });
}

function hasPartialCoverage({ pixels }: { pixels: Uint8Array }): boolean {
  for (let i = 0; i < pixels.length; i++) if (pixels[i] && pixels[i] < 255) return true;
  return false;
}

function encodePixels(glyphs: Glyph[], format: AtlasFormat): [encoding: number, payload: Uint8Array] {
  const sprites = inkedSprites(glyphs).map(({ left, top, width, height, isColor, pixels }) => {
    if (pixels?.length !== width * height * (isColor ? 4 : 1)) {
      throw new Error(`A glyph of ${width}×${height} px has ${pixels?.length ?? 'no'} bytes of pixels`);
    }
    return { left, top, width, height, isColor, pixels };
  });
  if (format === 'qoi' || sprites.some((sprite) => sprite.isColor)) {
    const { width, height, data } = drawPage(layOutPage(sprites));
    return [QOI, new Uint8Array(encodeQoi(data, { width, height, channels: 4, colorspace: 0 }))];
  }
  const isGray = sprites.some(hasPartialCoverage);
  return [isGray ? GRAY : ONE_BIT, encodePacked(sprites, isGray)];
}

function encodeAtlasPage(
  glyphs: Glyph[],
  index: number,
  metricsChecksum: number,
  format: AtlasFormat,
): string {
  const [encoding, payload] = encodePixels(glyphs, format);
  const bytes = new Uint8Array(ATLAS_HEADER_BYTES + payload.length);
  const header = new DataView(bytes.buffer);
  bytes[4] = FORMAT_VERSION;
  bytes[5] = encoding;
  header.setUint32(6, index);
  header.setUint32(10, metricsChecksum);
  bytes.set(payload, ATLAS_HEADER_BYTES);
  header.setUint32(0, checksumOf(bytesToBinary(bytes.subarray(4))));
  return encodeBase64(bytes);
}

/** Compresses a font. A page that has a colour glyph is `qoi` whatever the format asked for. */
export function encodeFont(id: string, font: Font, format: AtlasFormat = 'packed'): FontData {
  checkLimits(font);
  const paged = paginate(font);
  const metrics = encodeMetrics(paged);
  const atlases = pagesOf(paged).map((glyphs, index) =>
    encodeAtlasPage(glyphs, index, metrics.checksum, format),
  );
  return { id, metrics, atlases };
}

/** A font's script files, as bytes by name: the metrics, then each atlas page. */
export function fontFiles({ id, metrics, atlases }: FontData): Record<string, Uint8Array> {
  const files = { [metricsFileName(id)]: writeAssetFile('registerMetrics', id, metrics) };
  atlases.forEach((atlas, page) => {
    files[atlasFileName(id, page)] = writeAssetFile('registerAtlas', id, atlas);
  });
  return files;
}

/** A font as an ES module, whose default export `BitmapText.registerFont` takes. */
export const fontModule = (data: FontData) => binaryToBytes(`export default ${asciiJson(data)};\n`);
