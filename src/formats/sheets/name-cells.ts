/** Divides a sheet, and says which character each cell holds. */
import { wrong } from '../../font/checks.js';
import type { RgbaImage } from '../../font/model.js';
import { parseColor } from '../../paint/color.js';
import { windows1252Characters } from '../common/code-pages.js';
import { FormatError } from '../common/format-error.js';
import { checkWhole } from '../common/option-checks.js';
import { checkEncoding, decodeAs } from '../common/text-files.js';
import type { Rectangle } from '../images/bitmap.js';
import { gridCells, isPlain, separatedCells, watermarkedCells } from './find-cells.js';
import { sheetCharacters } from './sheet-characters.js';

export interface SheetLayout {
  /** The size of a grid's cells. Without it the sheet is divided by a separator colour. */
  cell?: readonly [width: number, height: number];
  /** Pixels before a grid's first cell. */
  margin?: number;
  /** Pixels between a grid's cells. In a strip, pixels to add to each advance. */
  spacing?: number;
  /** The CSS colour between the glyphs of a strip. That of the top left pixel by default. */
  separator?: string;
  /** In the order of the cells: see `sheetCharacters`. By default they start at the space, as in ASCII. */
  characters?: string | readonly string[];
  /** In place of `characters`: the cells are this code page, from 0 if there are 256, and else from the space. */
  encoding?: string;
}

export type NamedCell = Rectangle & { text: string };

const ASCII_CELLS = 95;

function named(cells: Rectangle[], texts: string[], file: string, where = 'it'): NamedCell[] {
  if (texts.length > cells.length) {
    throw new FormatError(
      file,
      undefined,
      `${where} has ${cells.length} cells for ${texts.length} characters`,
    );
  }
  return texts.map((text, i) => ({ ...cells[i], text }));
}

function charactersFor({ characters, encoding }: SheetLayout, cellCount: number): SheetLayout['characters'] {
  if (characters !== undefined || encoding === undefined) return characters;
  checkEncoding(encoding);
  const first = cellCount >= 256 ? 0 : 32;
  const bytes = Array.from({ length: Math.min(cellCount, 256 - first) }, (_, i) => first + i);
  return bytes.map((byte) => decodeAs(encoding, Uint8Array.of(byte)) ?? '\ufffd');
}

function nameGrid(rows: Rectangle[][], layout: SheetLayout, file: string): NamedCell[] {
  const cells = rows.flat();
  const characters = charactersFor(layout, cells.length);
  const lines = sheetCharacters(characters ?? 'ascii');
  if (characters === undefined) return named(cells, lines[0].slice(0, cells.length), file);
  if (lines.length === 1) return named(cells, lines[0], file);
  return lines.flatMap((line, row) => named(rows[row] ?? [], line, file, `its row ${row + 1}`));
}

/** Ink that no character gets is the sign of a wrong cell size, or of a list that was not read as meant. */
function doubtsAbout(image: RgbaImage, rows: Rectangle[][], cells: NamedCell[]): string[] {
  const doubts: string[] = [];
  const taken = new Set(cells.map(({ x, y }) => `${x},${y}`));
  const unnamed = rows.flat().filter((cell) => !taken.has(`${cell.x},${cell.y}`) && !isPlain(image, cell));
  if (unnamed.length) {
    doubts.push(
      `has ${unnamed.length} more cells with ink than the ${cells.length} that are named; check its characters.`,
    );
  }
  const last = rows[rows.length - 1][rows[0].length - 1];
  const [right, bottom] = [last.x + last.width, last.y + last.height];
  const leftovers = [
    { x: right, y: 0, width: image.width - right, height: image.height },
    { x: 0, y: bottom, width: image.width, height: image.height - bottom },
  ];
  if (!leftovers.every((area) => isPlain(image, area))) {
    doubts.push(
      `is ${image.width}×${image.height} px, and has ink beyond its last whole cell; check the cell's size.`,
    );
  }
  return doubts;
}

function nameStrip(image: RgbaImage, layout: SheetLayout, file: string, notices: string[]): NamedCell[] {
  const { separator } = layout;
  const given = separator === undefined ? undefined : parseColor(separator, 'separator');
  const color =
    given === undefined ? image.data.subarray(0, 4) : [0, 8, 16, 24].map((shift) => (given >> shift) & 255);
  const cells = separatedCells(image, color, file);
  if (!cells?.length || (cells.length === 1 && cells[0].width === image.width)) {
    throw new FormatError(
      file,
      undefined,
      'no separator colour divides it into cells of one height; for a grid, give the size of its cells, and for a BMFont, import its descriptor (.fnt)',
    );
  }
  const characters = charactersFor(layout, cells.length);
  if (characters !== undefined) {
    const texts = sheetCharacters(characters).flat();
    if (texts.length < cells.length)
      notices.push(`${file} has ${cells.length} cells; the first ${texts.length} are named and kept.`);
    return named(cells, texts, file);
  }
  if (cells.length < ASCII_CELLS) {
    throw new FormatError(
      file,
      undefined,
      `it has ${cells.length} cells, too few for ASCII; give their characters, or for a grid the size of its cells, and for a BMFont, import its descriptor (.fnt)`,
    );
  }
  const all = windows1252Characters();
  const texts = all.slice(
    0,
    cells.length >= all.length ? all.length : Math.min(cells.length, ASCII_CELLS + 1),
  );
  if (texts.length < cells.length) {
    notices.push(
      `${file} has ${cells.length} cells; the first ${texts.length} are read as TIGR reads them. Give all the characters to keep the rest.`,
    );
  }
  return named(cells, texts, file);
}

export function nameCells(
  image: RgbaImage,
  layout: SheetLayout,
  file: string,
  notices: string[],
): NamedCell[] {
  const { cell, margin = 0, spacing = 0 } = layout;
  checkWhole('spacing', spacing, 0, 8192);
  if (!cell) return watermarkedCells(image, file) ?? nameStrip(image, layout, file, notices);
  if (!Array.isArray(cell)) wrong('cell', cell, '[width, height]');
  for (const side of [cell[0], cell[1]]) checkWhole('cell', side ?? Number.NaN, 1, 8192);
  checkWhole('margin', margin, 0, 8192);
  const rows = gridCells(image, { cell, margin, spacing }, file);
  const cells = nameGrid(rows, layout, file);
  notices.push(...doubtsAbout(image, rows, cells).map((doubt) => `${file} ${doubt}`));
  return cells;
}
