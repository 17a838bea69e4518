/** The PNG glyphs of a CBDT or sbix table. This HarfBuzz finds the pictures, but not where they stand. */
import type { RgbaImage } from '../../font/model.js';
import { boundsOf } from '../../font/path.js';
import type { HarfBuzzFont } from '../harfbuzz.js';
import { LayoutTable } from '../layout-table.js';

/** `name` is for its error messages. */
export type DecodePng = (bytes: Uint8Array, name: string) => RgbaImage;

/** In ems, with y down. */
export interface Placement {
  left: number;
  top: number;
  /** Of one pixel of the picture. */
  pixelSize: number;
}

/** CBDT's image formats that start with their own height, width and bearings. */
const WITH_METRICS = [17, 18];
/** CBLC's index formats that hold one height, width and pair of bearings for all their glyphs. */
const WITH_SHARED_METRICS = [2, 5];
const SIZE_RECORD_BYTES = 48;
/** How often one sbix glyph may point on to another, as in HarfBuzz. */
const MAX_DUPLICATES = 8;

function tableOf(font: HarfBuzzFont, tag: string): LayoutTable | undefined {
  const bytes = font.tableView(tag);
  return bytes && new LayoutTable(tag, bytes);
}

/** The first of the strikes with the most pixels to the em, which is the one whose pictures HarfBuzz gives. */
const largestOf = (strikes: { at: number; em: number }[]) =>
  strikes.reduce((largest, strike) => (strike.em > largest.em ? strike : largest), { at: 0, em: 0 });

function cbdtPlacement(font: HarfBuzzFont, glyph: number): Placement | undefined {
  const [locations, images] = [tableOf(font, 'CBLC'), tableOf(font, 'CBDT')];
  if (!locations || !images) return undefined;
  const strikes = [];
  for (let count = locations.uint32(4), at = 8; count--; at += SIZE_RECORD_BYTES) {
    strikes.push({ at, em: locations.uint16(at + 44) & 255 });
  }
  const { at: strike, em } = largestOf(strikes);
  const placedBy = (table: LayoutTable, metrics: number) => {
    const bearings = table.int16(metrics + 2);
    return { left: (bearings >> 8) / em, top: -((bearings << 24) >> 24) / em, pixelSize: 1 / em };
  };
  const ranges = locations.uint32(strike);
  for (let count = em && locations.uint32(strike + 8), at = ranges; count--; at += 8) {
    const [first, last] = locations.list(at, 2);
    if (glyph < first || glyph > last) continue;
    const index = ranges + locations.uint32(at + 4);
    const [indexFormat, imageFormat] = locations.list(index, 2);
    if (WITH_SHARED_METRICS.includes(indexFormat)) return placedBy(locations, index + 12);
    if (!WITH_METRICS.includes(imageFormat) || (indexFormat !== 1 && indexFormat !== 3)) return undefined;
    const i = glyph - first;
    const offset =
      indexFormat === 1 ? locations.uint32(index + 8 + 4 * i) : locations.uint16(index + 8 + 2 * i);
    return placedBy(images, locations.uint32(index + 4) + offset);
  }
  return undefined;
}

/** An sbix picture's lower left corner is placed from that of the glyph's outline, or else from the pen. */
function sbixPlacement(font: HarfBuzzFont, glyph: number, height: number): Placement | undefined {
  const corner = boundsOf(font.pathOf(glyph).points);
  const table = tableOf(font, 'sbix');
  if (!table) return undefined;
  const strikes = [];
  for (let i = 0; i < table.uint32(4); i++) {
    const at = table.uint32(8 + 4 * i);
    strikes.push({ at, em: table.uint16(at) });
  }
  const { at: strike, em } = largestOf(strikes);
  const recordOf = (id: number) => strike + table.uint32(strike + 4 + 4 * id);
  let record = recordOf(glyph);
  for (let i = 0; i < MAX_DUPLICATES && table.tagAt(record + 4) === 'dupe'; i++) {
    record = recordOf(table.uint16(record + 8));
  }
  if (!em) return undefined;
  return {
    left: corner.left / font.unitsPerEm + table.int16(record) / em,
    top: corner.bottom / font.unitsPerEm - (table.int16(record + 2) + height) / em,
    pixelSize: 1 / em,
  };
}

/** Fills the glyph's advance, in the middle of a line whose ascent and descent are given in ems. */
export function centeredPlacement(
  font: HarfBuzzFont,
  glyph: number,
  image: RgbaImage,
  { ascent, descent }: { ascent: number; descent: number },
): Placement {
  const pixelSize = (font.advanceOf(glyph) / font.unitsPerEm || 1) / image.width;
  return { left: 0, top: (descent - ascent - image.height * pixelSize) / 2, pixelSize };
}

/** Undefined if the glyph has no picture. `placement` is absent where the font does not say. */
export function readColorBitmap(
  font: HarfBuzzFont,
  glyph: number,
  decodePng: DecodePng,
): { image: RgbaImage; placement?: Placement } | undefined {
  const png = font.pngOf(glyph);
  if (!png) return undefined;
  const image = decodePng(png, `the picture of glyph ${glyph}`);
  return { image, placement: cbdtPlacement(font, glyph) ?? sbixPlacement(font, glyph, image.height) };
}
