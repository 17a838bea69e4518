/** What the pages tell of a descriptor that is wrong or cut. */
import { FormatError } from '../common/format-error.js';
import type { Bitmap } from '../images/bitmap.js';
import { offsetsBetween } from '../reading/background.js';
import { type Cell, rgbAt } from '../reading/cell.js';
import type { Descriptor } from './gather-records.js';

/** Tools crop pages and leave the sizes as they were, so only a page that looks enlarged is doubted. */
export function checkPageSizes({ common, notices }: Descriptor, pages: Bitmap[], file: string): void {
  const [width, height] = [+common.text('scaleW'), +common.text('scaleH')];
  const enlarged = pages.find((page) => page.width > width && page.width * height === page.height * width);
  if (enlarged && width > 1) {
    notices.push(
      `${file} is for pages of ${width}×${height} px, and has one of ${enlarged.width}×${enlarged.height}; it may be the wrong image.`,
    );
  }
}

function hasInkBetween(cells: Cell[], page: Bitmap): boolean {
  const seen = new Set<number>();
  for (const at of offsetsBetween(cells, page)) {
    if (seen.add(page.data[at + 3] ? rgbAt(page.data, at) : -1).size > 1) return true;
  }
  return false;
}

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
