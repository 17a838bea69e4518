/** A font sheet for TIGR: cells of one height, each as wide as its advance, in a border of the corner's colour. */
import type { FontProperties } from '../../font/font-properties.js';
import type { Font, Glyph } from '../../font/model.js';
import { windows1252Characters } from '../common/code-pages.js';
import { lineComment } from '../common/image-comments.js';
import { type Bitmap, clearImage, fillRectangle, placeSprite, type Rgba } from '../images/bitmap.js';
import { encodePng } from '../images/png-writer.js';
import { fileStem } from '../writing/export-names.js';
import type { ExportedFiles, ExportOptions } from '../writing/export-options.js';
import { extentOf } from '../writing/font-extent.js';
import { glyphsByCode, MISSING, noteRounding, someOf } from '../writing/plain-glyphs.js';
import { WATERMARK_HEIGHT, watermarkOf } from './watermark.js';

interface Cell {
  code: number;
  glyph?: Glyph;
  /** Where the pen stands in it. */
  originX: number;
  width: number;
}

const CLEAR: Rgba = [255, 255, 255, 0];

/** A cell has no bearings, so it grows to keep ink that overhangs. That of an absent character is one pixel wide. */
function cellOf(code: number, glyph: Glyph | undefined): Cell {
  if (!glyph) return { code, originX: 0, width: 1 };
  const originX = Math.max(0, -glyph.left);
  return {
    code,
    glyph,
    originX,
    width: originX + Math.max(1, Math.round(glyph.advance), glyph.left + glyph.width),
  };
}

/** TIGR takes any pixel of the border's RGB for border, so it must be a colour that no glyph has. */
function unusedColor({ glyphs }: Font): Rgba {
  const used = new Set([0, 0xffffff]);
  for (const { isColor, pixels = [] } of glyphs) {
    for (let at = 0; isColor && at < pixels.length; at += 4) {
      used.add((pixels[at] << 16) | (pixels[at + 1] << 8) | pixels[at + 2]);
    }
  }
  let color = 0xff00ff;
  while (used.has(color)) color--;
  return [color >> 16, (color >> 8) & 255, color & 255, 255];
}

function chooseCells(font: Font, { codepage = '1252', onNotice }: ExportOptions): Cell[] {
  const byCode = glyphsByCode(font, onNotice);
  byCode.delete(MISSING);
  const listed = windows1252Characters().slice(0, codepage === 'ascii' ? 96 : undefined);
  const codes =
    codepage === 'utf32' ? [...byCode.keys()] : listed.map((character) => character.charCodeAt(0));
  const kept = new Set(codes);
  const leftOut = [...byCode.keys()]
    .filter((code) => !kept.has(code))
    .map((code) => String.fromCodePoint(code));
  if (leftOut.length) onNotice?.(`Codepage ${codepage} lacks ${someOf(leftOut)}; utf32 holds any character.`);

  const cells = codes.map((code) => cellOf(code, byCode.get(code)));
  if (leftOut.length && !cells.some(({ glyph }) => glyph?.width)) {
    throw new RangeError(`Codepage ${codepage} has none of the font's letters; utf32 holds any character`);
  }
  const grown = cells.flatMap(({ glyph, width }) =>
    glyph && width > Math.round(glyph.advance) ? glyph.text : [],
  );
  if (grown.length)
    onNotice?.(`TIGR glyphs cannot overlap, so these are wider than in the font: ${someOf(grown)}.`);
  if (font.kerning.values.some(Boolean)) onNotice?.('TIGR does not kern, so the kerning is left out.');
  return cells;
}

function stampWatermark(image: Bitmap, x: number, y: number, large: number, small: number): void {
  if (small > 255) throw new RangeError(`A utf32 TIGR sheet has cells of up to 255 px a side, not ${small}`);
  watermarkOf(large, small).forEach((alpha, row) => {
    image.data[((y + row) * image.width + x) * 4 + 3] = alpha;
  });
}

export function writeTigr(font: Font, properties: FontProperties, options: ExportOptions): ExportedFiles {
  noteRounding(font, options.onNotice);
  const cells = chooseCells(font, options);
  const { top, bottom } = extentOf({ ...font, glyphs: cells.flatMap(({ glyph }) => glyph ?? []) });
  // A utf32 sheet has no border between rows. Its watermarks stand in the column before each cell.
  const isMarked = options.codepage === 'utf32';
  const border = isMarked ? 0 : 1;
  const height = Math.max(bottom - top, isMarked ? WATERMARK_HEIGHT : 1);

  const length = cells.reduce((sum, { width }) => sum + width + 1, 0);
  const widest = cells.reduce((max, { width }) => Math.max(max, width), 0);
  const sheetWidth = Math.max(widest + 3, Math.ceil(Math.sqrt(length * height)));
  let [x, y] = [isMarked ? 1 : 0, border];
  const placed = cells.map((cell) => {
    if (x + cell.width + 2 > sheetWidth) [x, y] = [0, y + height + border];
    x += cell.width + 1;
    return { ...cell, x: x - cell.width, y, height };
  });

  // The comment's line box is the cell, which is all that an import can see.
  const line = { ...font.line, ascent: -top, descent: height + top };
  const image = { ...clearImage(sheetWidth, y + height + border), comment: lineComment(line) };
  fillRectangle(image, { x: 0, y: 0, width: image.width, height: image.height }, unusedColor(font));
  if (isMarked) stampWatermark(image, 0, 0, cells.length, height);
  for (const cell of placed) {
    const { glyph } = cell;
    fillRectangle(image, cell, CLEAR);
    if (glyph) placeSprite(image, glyph, cell.x + cell.originX + glyph.left, cell.y - top + glyph.top);
    if (isMarked) stampWatermark(image, cell.x - 1, cell.y, cell.code, cell.width);
  }
  return { [`${fileStem(properties, options.name)}.png`]: encodePng(image) };
}
