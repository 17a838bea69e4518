/** The three ways in which a sheet is divided. Each gives rectangles in reading order. */
import { MAX_GLYPHS } from '../../font/limits.js';
import type { RgbaImage } from '../../font/model.js';
import { FormatError } from '../common/format-error.js';
import type { Rectangle } from '../images/bitmap.js';
import { pixelsOf } from '../reading/cell.js';
import { readWatermark } from '../tigr/watermark.js';

export interface Grid {
  cell: readonly [width: number, height: number];
  margin: number;
  spacing: number;
}

const tooMany = (file: string) =>
  new FormatError(file, undefined, `it has ${MAX_GLYPHS} cells or more, which is the limit`);

/** Row by row. What is left over at the right and the bottom belongs to no cell. */
export function gridCells(
  image: RgbaImage,
  { cell: [width, height], margin, spacing }: Grid,
  file: string,
): Rectangle[][] {
  const columns = Math.floor((image.width - margin + spacing) / (width + spacing));
  const rows = Math.floor((image.height - margin + spacing) / (height + spacing));
  if (columns < 1 || rows < 1) {
    throw new FormatError(
      file,
      undefined,
      `it is ${image.width}×${image.height} px, too small for a cell of ${width}×${height}`,
    );
  }
  if (columns * rows >= MAX_GLYPHS) throw tooMany(file);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      return { x: margin + column * (width + spacing), y: margin + row * (height + spacing), width, height };
    }),
  );
}

/** Whether an area is all one colour. */
export const isPlain = (image: RgbaImage, area: Rectangle) =>
  pixelsOf({ ...area, image }).every((value, at, pixels) => value === pixels[at % 4]);

/**
 * Cells between pixels of a separator's colour, as in TIGR sheets, LÖVE's image fonts and SFont strips.
 * A cell's top edge gives its width, and its left edge its height. Undefined if the heights differ.
 *
 *     ###########
 *     #..#...#.##    three cells
 *     #..#...#.##
 */
export function separatedCells(
  image: RgbaImage,
  separator: ArrayLike<number>,
  file: string,
): Rectangle[] | undefined {
  const { data } = image;
  const [red, green, blue, alpha] = Array.from(separator);
  // TIGR compares RGB alone. But clear pixels are mostly black or white, so there alpha must tell them apart.
  const needsAlpha = red === green && red === blue && red % 255 === 0;
  const isCell = (x: number, y: number) => {
    const at = (y * image.width + x) * 4;
    const isSeparator = data[at] === red && data[at + 1] === green && data[at + 2] === blue;
    return x < image.width && y < image.height && !(isSeparator && (!needsAlpha || data[at + 3] === alpha));
  };

  const cells: Rectangle[] = [];
  for (let y = 0, rowHeight = 1; y < image.height; y += rowHeight) {
    rowHeight = 1;
    for (let x = 0; x < image.width; x++) {
      if (!isCell(x, y)) continue;
      const cell = { x, y, width: 1, height: 1 };
      while (isCell(x + cell.width, y)) cell.width++;
      while (isCell(x, y + cell.height)) cell.height++;
      if (cells.length && cell.height !== cells[0].height) {
        // The unused rest of a last row often has no border below it. To TIGR it is one more cell.
        return isPlain(image, cell)
          ? [...cells, { ...cell, height: Math.min(cell.height, cells[0].height) }]
          : undefined;
      }
      cells.push(cell);
      if (cells.length >= MAX_GLYPHS) throw tooMany(file);
      rowHeight = cell.height;
      x += cell.width;
    }
  }
  return cells;
}

/** The cells of a utf32 TIGR sheet, which names its own characters. Undefined for any other image. */
export function watermarkedCells(
  image: RgbaImage,
  file: string,
): (Rectangle & { text: string })[] | undefined {
  const corner = readWatermark(image, 0, 0);
  if (!corner) return undefined;
  const { large: count, small: height } = corner;
  if (count >= MAX_GLYPHS) throw tooMany(file);
  let [x, y] = [1, 0];
  return Array.from({ length: count }, (_, index) => {
    if (!readWatermark(image, x, y)) [x, y] = [0, y + height];
    const { large: code = -1, small: width = 0 } = readWatermark(image, x, y) ?? {};
    if (code < 0 || code > 0x10ffff || !height || x + 1 + width > image.width || y + height > image.height) {
      throw new FormatError(
        file,
        undefined,
        `the watermark of cell ${index + 1} of ${count}, at ${x},${y}, is damaged`,
      );
    }
    x += 1 + width;
    return { text: String.fromCodePoint(code), x: x - width, y, width, height };
  });
}
