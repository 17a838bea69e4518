import type { FontProperties } from '../../font/font-properties.js';
import type { Font, Glyph } from '../../font/model.js';
import { writeJsonRows } from '../common/json-objects.js';
import { MAX_PAGES } from '../common/limits.js';
import { encodeUtf8 } from '../common/text-files.js';
import { placeSprite } from '../images/bitmap.js';
import { fileStem, isBold } from '../writing/export-names.js';
import type { ExportedFiles, ExportOptions } from '../writing/export-options.js';
import { type Packing, packPages } from '../writing/pack-pages.js';
import { blankPage, distanceFieldRecord, pageFile } from '../writing/pages.js';
import { glyphsByCode, kerningByCode, noteRounding } from '../writing/plain-glyphs.js';
import { writeBinary } from './binary-syntax.js';
import type { WrittenDescriptor } from './records.js';
import { writeText } from './text-syntax.js';
import { writeXml } from './xml-syntax.js';

export type BMFontFormat = `bmfont-${'text' | 'xml' | 'binary' | 'json'}`;

const WRITERS: Record<
  BMFontFormat,
  [extension: string, write: (descriptor: WrittenDescriptor) => string | Uint8Array]
> = {
  'bmfont-text': ['fnt', writeText],
  'bmfont-xml': ['xml', writeXml],
  'bmfont-binary': ['fnt', writeBinary],
  'bmfont-json': ['json', writeJsonRows],
};

// What a channel holds, as `common` declares it.
const HOLDS_GLYPH = 0;
const HOLDS_ONE = 4;

function charRecord(id: number, glyph: Glyph, packing: Packing, base: number, padding: number) {
  const { page, x, y } = packing.placements.get(glyph) ?? { page: 0, x: 0, y: 0 };
  const margin = glyph.width ? padding : 0;
  return {
    id,
    x,
    y,
    width: glyph.width + 2 * margin,
    height: glyph.height + 2 * margin,
    xoffset: glyph.left - margin,
    yoffset: base + glyph.top - margin,
    xadvance: Math.round(glyph.advance),
    page,
    chnl: 15,
    // Without a letter PixiJS cuts the id to 16 bits, and the glyph takes another character's place.
    ...(id > 0xffff && { letter: String.fromCodePoint(id) }),
  };
}

function pageFiles(stem: string, packing: Packing, { line }: Font, options: ExportOptions): ExportedFiles {
  const { width, height, pages, placements } = packing;
  const { padding = 0 } = options;
  if (pages > MAX_PAGES) {
    throw new RangeError(`The glyphs need ${pages} pages and the limit is ${MAX_PAGES}; raise the page size`);
  }
  const files = Array.from({ length: pages }, (_, index) => {
    const image = blankPage(width, height, line, options);
    for (const [sprite, { page, x, y }] of placements) {
      if (page === index) placeSprite(image, sprite, x + padding, y + padding);
    }
    // A binary descriptor needs names of one length.
    return pageFile(`${stem}_${`${index}`.padStart(`${pages - 1}`.length, '0')}`, image, options);
  });
  return Object.fromEntries(files);
}

export function writeBMFont(
  font: Font,
  properties: FontProperties,
  format: BMFontFormat,
  options: ExportOptions,
): ExportedFiles {
  const { padding = 0, spacing = 1, onNotice } = options;
  const distanceField = distanceFieldRecord(options);
  if (distanceField && format !== 'bmfont-xml')
    onNotice?.('PixiJS finds the distanceField record in bmfont-xml only.');
  noteRounding(font, onNotice);
  const { ascent, descent, lineGap } = font.line;
  const byCode = glyphsByCode(font, onNotice);
  const inked = [...new Set(byCode.values())].filter(({ width }) => width);
  const packing = packPages(inked, options);
  const stem = fileStem(properties, options.name);
  const pages = pageFiles(stem, packing, font, options);
  const colorChannels = inked.some(({ isColor }) => isColor) ? HOLDS_GLYPH : HOLDS_ONE;
  const isSmooth = inked.some(({ pixels }) => pixels?.some((value) => value % 255));

  const [extension, write] = WRITERS[format];
  const descriptor = write({
    info: {
      face: properties.fontFamily,
      size: Math.max(1, Math.round(properties.fontSize * properties.pixelDensity)),
      bold: isBold(properties) ? 1 : 0,
      italic: properties.fontStyle === 'normal' ? 0 : 1,
      charset: '',
      unicode: 1,
      stretchH: 100,
      smooth: isSmooth ? 1 : 0,
      aa: 1,
      padding: [padding, padding, padding, padding],
      spacing: [spacing, spacing],
      outline: 0,
    },
    common: {
      lineHeight: ascent + descent + lineGap,
      base: ascent,
      scaleW: packing.width,
      scaleH: packing.height,
      pages: packing.pages,
      packed: 0,
      alphaChnl: HOLDS_GLYPH,
      redChnl: colorChannels,
      greenChnl: colorChannels,
      blueChnl: colorChannels,
    },
    pages: Object.keys(pages),
    distanceField,
    chars: Array.from(byCode, ([id, glyph]) => charRecord(id, glyph, packing, ascent, padding)),
    kernings: kerningByCode(font, byCode).map(([first, second, amount]) => ({ first, second, amount })),
  });
  return {
    [`${stem}.${extension}`]: typeof descriptor === 'string' ? encodeUtf8(descriptor) : descriptor,
    ...pages,
  };
}
