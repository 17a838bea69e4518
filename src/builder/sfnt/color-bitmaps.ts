/** The PNG glyphs of a CBDT or sbix table. This HarfBuzz finds the pictures, but not where they stand. */

import type { KnownLineMetrics } from '../../font/line-metrics.js';
import type { RgbaImage } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { decodePng } from '../../formats/images/png-reader.js';
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { LayoutTable } from '../../shaping/layout-table.js';
import { resample } from '../bake/resample.js';
import { checkGlyphSize, type DrawnSprite } from '../bake/sprites.js';
import type { Em } from './glyph-renderer.js';

/** In ems, with y down. */
interface Placement {
  left: number;
  top: number;
  /** Of one pixel of the picture. */
  pixelSize: number;
}

/** The image formats that start with their own height, width and bearings. */
const WITH_METRICS = [17, 18];
const SIZE_RECORD_BYTES = 48;

/** By glyph, at the largest size that a CBLC table lists, which is the one whose pictures HarfBuzz gives. */
function readPlacements(font: HarfBuzzFont): Map<number, Placement> {
  const placements = new Map<number, Placement>();
  const [locations, images] = [font.table('CBLC'), font.table('CBDT')];
  if (!locations || !images) return placements;
  const table = new LayoutTable('CBLC', locations);
  const signedBytes = new Int8Array(images.buffer);
  let [size, em] = [0, 0];
  for (let count = table.uint32(4), at = 8; count--; at += SIZE_RECORD_BYTES) {
    const candidate = table.uint16(at + 44) & 255;
    if (candidate > em) [size, em] = [at, candidate];
  }
  const ranges = table.uint32(size);
  for (let count = em && table.uint32(size + 8), at = ranges; count--; at += 8) {
    const [first, last] = table.list(at, 2);
    const index = ranges + table.uint32(at + 4);
    const [indexFormat, imageFormat] = table.list(index, 2);
    if (!WITH_METRICS.includes(imageFormat) || (indexFormat !== 1 && indexFormat !== 3)) continue;
    for (let i = 0; i <= last - first; i++) {
      const offset = indexFormat === 1 ? table.uint32(index + 8 + 4 * i) : table.uint16(index + 8 + 2 * i);
      const image = table.uint32(index + 4) + offset;
      const [left = 0, top = 0] = signedBytes.subarray(image + 2, image + 4);
      placements.set(first + i, { left: left / em, top: -top / em, pixelSize: 1 / em });
    }
  }
  return placements;
}

export class ColorBitmaps {
  private readonly placements: Map<number, Placement>;

  /** `line` is for an em of 1. */
  constructor(
    private readonly font: HarfBuzzFont,
    private readonly line: KnownLineMetrics,
  ) {
    this.placements = readPlacements(font);
  }

  /** A picture with no placement, as in sbix, fills its advance in the middle of the line. */
  private centered(glyph: number, image: RgbaImage): Placement {
    const pixelSize = (this.font.advanceOf(glyph) / this.font.unitsPerEm || 1) / image.width;
    return { left: 0, top: (this.line.descent - this.line.ascent - image.height * pixelSize) / 2, pixelSize };
  }

  /** Undefined if the glyph has no picture. */
  sprite(glyph: number, em: Em): DrawnSprite | undefined {
    const png = this.font.pngOf(glyph);
    if (!png) return undefined;
    const image = decodePng(png, `the picture of glyph ${glyph}`);
    const { left, top, pixelSize } = this.placements.get(glyph) ?? this.centered(glyph, image);
    const width = Math.max(1, Math.round(image.width * pixelSize * em.x));
    const height = Math.max(1, Math.round(image.height * pixelSize * em.y));
    checkGlyphSize(width, height);
    return trimSprite({
      left: Math.round(left * em.x) + 0,
      top: Math.round(top * em.y) + 0,
      width,
      height,
      isColor: true,
      pixels: resample(image, width, height, true),
    });
  }
}
