/** What the pages tell of a descriptor that is wrong or cut. */
import type { Sprite } from '../../font/model.js';
import { FormatError } from '../common/format-error.js';
import type { Bitmap } from '../images/bitmap.js';
import { commonestColor } from '../reading/background.js';
import { type Cell, cellMask, rgbAt } from '../reading/cell.js';
import type { Descriptor } from './gather-records.js';

/** In place of a colour, for a pixel that hardly shows. */
const CLEAR = -1;
/** A faint shadow is often clipped by its rectangle. */
const MIN_ALPHA = 64;
/** How far ink must run past a rectangle to count as cut. Glyph Designer's strokes spill over by one pixel. */
const MIN_OVERRUN_PX = 2;
/** A sound font may have a few glyphs that touch a neighbour which it does not name. */
const MAX_CLIPPED_FRACTION = 0.25;

/** Tools crop pages and leave the sizes as they were, so only a page that looks enlarged is doubted. */
function doubtOfSize({ common }: Descriptor, pages: Bitmap[]): string | undefined {
  const [width, height] = [+common.text('scaleW'), +common.text('scaleH')];
  const enlarged = pages.find((page) => page.width > width && page.width * height === page.height * width);
  if (!enlarged || width <= 1) return undefined;
  return `is for pages of ${width}×${height} px, and has one of ${enlarged.width}×${enlarged.height}`;
}

function colorAt({ data }: Bitmap, index: number, minAlpha: number): number {
  return data[index * 4 + 3] < minAlpha ? CLEAR : rgbAt(data, index * 4);
}

function* colorsOutside(mask: Uint8Array, page: Bitmap, minAlpha: number): Generator<number> {
  for (let index = 0; index < mask.length; index++) if (!mask[index]) yield colorAt(page, index, minAlpha);
}

/** The cells of a page whose ink runs on over their edge, into pixels that belong to no cell. */
function clippedCells(cells: Cell[], page: Bitmap): Cell[] {
  const mask = cellMask(cells, page);
  const background = commonestColor(colorsOutside(mask, page, MIN_ALPHA)).color;
  const isInk = (x: number, y: number) => {
    const isOnPage = x >= 0 && x < page.width && y >= 0 && y < page.height;
    const color = isOnPage ? colorAt(page, y * page.width + x, MIN_ALPHA) : CLEAR;
    return color !== CLEAR && color !== background;
  };
  const runsOn = (x: number, y: number, stepX: number, stepY: number) => {
    for (let steps = 0; steps <= MIN_OVERRUN_PX; steps++) {
      if (!isInk(x + steps * stepX, y + steps * stepY)) return false;
    }
    return !mask[(y + stepY) * page.width + x + stepX];
  };

  return cells.filter(({ image, x, y, width, height }) => {
    if (image !== page) return false;
    for (let column = x; column < x + width; column++) {
      if (runsOn(column, y, 0, -1) || runsOn(column, y + height - 1, 0, 1)) return true;
    }
    for (let row = y; row < y + height; row++) {
      if (runsOn(x, row, -1, 0) || runsOn(x + width - 1, row, 1, 0)) return true;
    }
    return false;
  });
}

function doubtOfInk(cells: Cell[], sprites: Sprite[], pages: Bitmap[]): string | undefined {
  const visible = cells.filter(({ text }) => /[^\s\p{C}]/u.test(text)).length;
  const inked = sprites.filter(({ width }) => width).length;
  if (visible && !inked) return 'finds no ink on its page';
  const clipped = [...new Set(pages)].flatMap((page) => clippedCells(cells, page)).length;
  if (clipped <= Math.max(1, inked * MAX_CLIPPED_FRACTION)) return undefined;
  return `has ${clipped} rectangles that cut through the ink of its page`;
}

/** A page from an earlier export, from another font or upside down would give garbage for letters. */
export function noteWrongPages(
  descriptor: Descriptor,
  cells: Cell[],
  sprites: Sprite[],
  pages: Bitmap[],
  file: string,
): void {
  const doubt = doubtOfSize(descriptor, pages) ?? doubtOfInk(cells, sprites, pages);
  if (doubt) descriptor.notices.push(`${file} ${doubt}; it may be the wrong image.`);
}

const hasInkBetween = (cells: Cell[], page: Bitmap) =>
  commonestColor(colorsOutside(cellMask(cells, page), page, 1)).kinds > 1;

/**
 * A text descriptor that stops among its chars has lost glyphs if its pages hold some that it does not name.
 * A count that is merely wrong, as some tools write it, leaves none behind.
 */
export function checkForLostGlyphs(
  descriptor: Descriptor,
  cells: Cell[],
  pages: Bitmap[],
  file: string,
): void {
  const { counts, endAmongChars, common, notices } = descriptor;
  const { declared, found } = counts.chars;
  const isShort = declared > found;
  if (!endAmongChars || (declared && !isShort)) return;
  const hasUnnamedGlyphs =
    descriptor.pages.size > pages.length || pages.some((page) => hasInkBetween(cells, page));
  // Packed glyphs lie over each other, so a lost one may not show between the others.
  if (isShort && (hasUnnamedGlyphs || common.isSet('packed'))) {
    throw new FormatError(
      file,
      endAmongChars,
      `the file is cut short: it declares ${declared} chars and has ${found}, so glyphs are lost; if they were taken out on purpose, correct the count`,
    );
  }
  if (hasUnnamedGlyphs) notices.push(`${file} does not name every glyph on its pages; it may be cut short.`);
}
