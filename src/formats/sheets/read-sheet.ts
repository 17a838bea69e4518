import { MAX_GLYPH_SIDE } from '../../font/limits.js';
import { completeLineMetrics } from '../../font/line-metrics.js';
import type { Glyph, Sprite } from '../../font/model.js';
import { FormatError } from '../common/format-error.js';
import { parseLineComment } from '../common/image-comments.js';
import { checkWhole } from '../common/option-checks.js';
import { refuseFieldPixels, refuseMarkedField } from '../distance-fields/refusal.js';
import type { Rectangle } from '../images/bitmap.js';
import { decodeImage } from '../images/decode-image.js';
import { cutSprites } from '../reading/cut-sprites.js';
import { finishImport, type ImportedFont, type ImportOptions } from '../reading/imported-font.js';
import { nameCells, type SheetLayout } from './name-cells.js';

export interface SheetOptions extends ImportOptions, SheetLayout {
  /** The image's path or address, for messages and for the family. */
  file: string;
  /** Rows from a cell's top to the baseline. By default it lies under the capitals. */
  baseline?: number;
  /** Each glyph advances by its ink and one pixel, not by its cell. */
  proportional?: boolean;
}

/** The commonest bottom of the capitals and digits, or else of all glyphs. */
function findBaseline(glyphs: Glyph[]): number | undefined {
  const inked = glyphs.filter(({ width }) => width);
  const capitals = inked.filter(({ text }) => /^[A-Z\d]$/.test(text));
  const counts = new Map<number, number>();
  for (const { top, height } of capitals.length ? capitals : inked) {
    counts.set(top + height, (counts.get(top + height) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0];
}

const tighten = (glyph: Glyph): Glyph =>
  glyph.width
    ? { ...glyph, left: 0, advance: glyph.width + 1 }
    : { ...glyph, advance: Math.ceil(glyph.advance / 2) };

/** Whether most letters have no clear column on either side. */
function lettersTouch(glyphs: Glyph[], separatorWidth: number): boolean {
  const letters = glyphs.filter(({ text, width }) => width && /[\p{L}\p{N}]/u.test(text));
  // With TIGR's thin separators, a colour glyph's own shadow or outline keeps it apart.
  const touching = letters.filter(
    ({ width, advance, isColor }) => width >= advance && (separatorWidth > 1 || !isColor),
  );
  return touching.length > letters.length / 2;
}

const separatorWidthOf = ([first, second]: Rectangle[]) =>
  second?.y === first.y ? second.x - first.x - first.width : 1;

/** A sheet in a fixed order has a blank cell, one pixel wide, for each character that it lacks. */
const isPlaceholder = (text: string, sprite: Sprite, cellWidth: number) =>
  !sprite.width && cellWidth === 1 && text !== ' ';

/** A sheet of 128 cells or more may start at 0. Then its blank space falls where `@` was expected. */
const startsAtSpace = (byText: Map<string, Glyph>, cellCount: number) =>
  !byText.get(' ')?.width && (cellCount < 128 || !!byText.get('@')?.width);

/**
 * Reads a PNG or TGA sheet: a grid, a strip with a separator colour, or a TIGR sheet.
 *
 * @example
 * readSheet(bytes, { file: 'digits.png', cell: [8, 12], characters: '0123456789' });
 */
export function readSheet(bytes: Uint8Array, options: SheetOptions): ImportedFont {
  const { file, cell, spacing } = options;
  const image = decodeImage(bytes, file);
  const fail = (problem: string) => new FormatError(file, undefined, problem);
  refuseMarkedField(image, file);
  const notices: string[] = [];
  const cells = nameCells(image, options, file, notices).map((area) => ({ ...area, image, left: 0, top: 0 }));
  if (cells.some(({ width, height }) => Math.max(width, height) > MAX_GLYPH_SIDE)) {
    throw fail(`it has a cell of over ${MAX_GLYPH_SIDE} px a side, which is the limit`);
  }

  refuseFieldPixels(cells, options, file);

  // A list skips cells by repeating a character, so its first cell counts.
  const byText = new Map<string, Glyph>();
  cutSprites(cells, options, false).forEach((sprite, i) => {
    const { text, width } = cells[i];
    if (!byText.has(text) && !isPlaceholder(text, sprite, width))
      byText.set(text, { ...sprite, text, advance: width });
  });
  const found = [...byText.values()];
  const underCapitals = findBaseline(found);
  if (underCapitals === undefined) throw fail('none of its cells has any ink');
  const cellsInImage = (image.width * image.height) / (cells[0].width * cells[0].height);
  const isTakenForAscii = cell && (options.characters ?? options.encoding) === undefined;
  if (isTakenForAscii && !startsAtSpace(byText, cellsInImage)) {
    throw fail('its cells do not start at the space, as ASCII does; give their characters, such as cp437');
  }

  const { height } = cells[0];
  checkWhole('baseline', options.baseline, 0, height);
  const comment = options.baseline === undefined ? parseLineComment(image.comment) : undefined;
  const kept = comment && comment.ascent + comment.descent === height ? comment : undefined;
  const ascent = options.baseline ?? kept?.ascent ?? underCapitals;
  const glyphs = found
    .map((glyph) => (glyph.width ? { ...glyph, top: glyph.top - ascent } : glyph))
    .map((glyph) => (options.proportional ? tighten(glyph) : glyph))
    .map((glyph) => (cell ? glyph : { ...glyph, advance: glyph.advance + (spacing ?? 0) }));
  if (!cell && spacing === undefined && !kept && lettersTouch(glyphs, separatorWidthOf(cells))) {
    notices.push(
      `${file} has letters that fill their cells from side to side, and so touch; --spacing ${separatorWidthOf(cells)} sets them as far apart as in the image.`,
    );
  }
  const line = kept ?? completeLineMetrics({ ascent, descent: height - ascent });
  return finishImport({ file, size: height, line, glyphs, notices }, options);
}
