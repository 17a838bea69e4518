import {
  asciiJson,
  atlasFileName,
  binaryToBytes,
  bytesToBinary,
  checksumOf,
  encodeBase64,
  metricsFileName,
  writeAssetFile,
} from './asset-file.js';
import { ATLAS_HEADER_BYTES, DRAWINGS, GRAY, ONE_BIT, QOI, storedSprites } from './atlas-decoder.js';
import { encodeDrawings, pointCountIn } from './drawing-encoder.js';
import { MAX_GLYPH_SIDE, MAX_GLYPHS, MAX_PAGE_PIXELS } from './limits.js';
import { encodeMetrics, type MetricsData } from './metrics-codec.js';
import {
  type DrawnSprite,
  type Font,
  FULL_LEVELS,
  type Glyph,
  type PagedFont,
  type Sprite,
} from './model.js';
import { growOutline } from './outline.js';
import { encodePacked } from './packed-pixels.js';
import { drawPage, layOutPage } from './page-image.js';
import { encodeQoi } from './qoi-encoder.js';
import { trimSprite } from './sprite.js';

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

/** In a scalable font: keeps a page of pictures or of ornate glyphs to a few hundred kilobytes. */
const PAGE_POINTS_AND_PIXELS = 2 ** 18;

const firstCodePoint = (glyph: Glyph) => glyph.text.codePointAt(0) ?? -1;
const areaOf = (sprite?: Sprite) => (sprite ? sprite.width * sprite.height : 0);

function byText(a: Glyph, b: Glyph): number {
  const byFirst = firstCodePoint(a) - firstCodePoint(b);
  if (byFirst || a.text === b.text) return byFirst || (a.form ?? 0) - (b.form ?? 0);
  return a.text < b.text ? -1 : 1;
}

function checkLimits({ glyphs, unitsPerEm }: Font): void {
  if (glyphs.length > MAX_GLYPHS) {
    throw new RangeError(`The font has ${glyphs.length} glyphs; the limit is ${MAX_GLYPHS}`);
  }
  if (unitsPerEm) return;
  for (const glyph of glyphs) {
    const { width, height } = glyph.outline ?? glyph;
    if (Math.max(width, height) > MAX_GLYPH_SIDE || areaOf(glyph) + areaOf(glyph.outline) > MAX_PAGE_PIXELS) {
      throw new RangeError(
        `The glyph for ${JSON.stringify(glyph.text)} is ${width}×${height} px; the limit is ${MAX_GLYPH_SIDE} a side`,
      );
    }
  }
}

/** What part of a page a glyph takes. */
function pagePartOf(glyph: Glyph): number {
  const { drawing } = glyph;
  if (!drawing) return (areaOf(glyph) + areaOf(glyph.outline)) / PAGE_PIXELS;
  const size = 'picture' in drawing ? drawing.picture.width * drawing.picture.height : pointCountIn(drawing);
  return size / PAGE_POINTS_AND_PIXELS;
}

/** Sorts a font's glyphs by character and splits them into pages, each a range of characters. */
export function paginate(font: Font): PagedFont {
  const glyphs = [...font.glyphs].sort(byText);
  const maxGlyphs = glyphs.length > SINGLE_PAGE_GLYPHS ? PAGE_GLYPHS : SINGLE_PAGE_GLYPHS;
  const pageSizes: number[] = [];
  let count = 0;
  let filled = 0;
  for (const glyph of glyphs) {
    const part = pagePartOf(glyph);
    if (count === maxGlyphs || (filled && filled + part > 1)) {
      pageSizes.push(count);
      count = filled = 0;
    }
    count++;
    filled += part;
  }
  return { ...font, glyphs, pageSizes: [...pageSizes, count] };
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

function encodeGlyphs(
  glyphs: Glyph[],
  font: Font,
  format: AtlasFormat,
): [encoding: number, payload: Uint8Array] {
  if (font.unitsPerEm) return [DRAWINGS, encodeDrawings(glyphs)];
  const sprites = storedSprites(glyphs, font).map(({ left, top, width, height, isColor, pixels }) => {
    if (pixels?.length !== width * height * (isColor ? 4 : 1)) {
      throw new Error(`A glyph of ${width}×${height} px has ${pixels?.length ?? 'no'} bytes of pixels`);
    }
    return { left, top, width, height, isColor, pixels };
  });
  if (format === 'qoi' || sprites.some((sprite) => sprite.isColor)) {
    return [QOI, encodeQoi(drawPage(layOutPage(sprites)))];
  }
  const isGray = sprites.some(hasPartialCoverage);
  return [isGray ? GRAY : ONE_BIT, encodePacked(sprites, isGray)];
}

function encodeAtlasPage(encoding: number, payload: Uint8Array, index: number, metrics: MetricsData): string {
  const bytes = new Uint8Array(ATLAS_HEADER_BYTES + payload.length);
  const header = new DataView(bytes.buffer);
  bytes[4] = metrics.version;
  bytes[5] = encoding;
  header.setUint32(6, index);
  header.setUint32(10, metrics.checksum);
  bytes.set(payload, ATLAS_HEADER_BYTES);
  header.setUint32(0, checksumOf(bytesToBinary(bytes.subarray(4))));
  return encodeBase64(bytes);
}

function isSameSprite(a: DrawnSprite, b: Sprite): boolean {
  const hasSameBox = a.left === b.left && a.top === b.top && a.width === b.width && a.height === b.height;
  return hasSameBox && a.pixels.every((value, i) => value === b.pixels?.[i]);
}

/**
 * Whether a fixed font's outlines can be left out, for the runtime to grow again. One-bit outlines take few
 * bytes, so they stay, and their font stays in the first format.
 */
function canGrowOutlines({ glyphs, outlineWidth, levels = FULL_LEVELS }: Font): boolean {
  if (!outlineWidth || levels === 2) return false;
  const regrown = (glyph: Glyph) => trimSprite(growOutline(glyph as DrawnSprite, outlineWidth, levels));
  return glyphs.every((glyph) => !glyph.outline?.width || isSameSprite(regrown(glyph), glyph.outline));
}

/** Compresses a font. A page that has a colour glyph is `qoi` whatever the format asked for. */
export function encodeFont(id: string, font: Font, format: AtlasFormat = 'packed'): FontData {
  checkLimits(font);
  const paged = paginate(
    font.unitsPerEm || canGrowOutlines(font) ? font : { ...font, outlineWidth: undefined },
  );
  const metrics = encodeMetrics(paged);
  const atlases = pagesOf(paged).map((glyphs, index) =>
    encodeAtlasPage(...encodeGlyphs(glyphs, paged, format), index, metrics),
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
