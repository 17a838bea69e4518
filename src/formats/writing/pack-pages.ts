import type { Sprite } from '../../font/model.js';
import type { ExportOptions } from './export-options.js';

export interface Placement {
  page: number;
  x: number;
  y: number;
}

export interface Packing {
  /** All pages are one size, as BMFont requires. */
  width: number;
  height: number;
  pages: number;
  /** The top left corner of each sprite's padded rectangle. */
  placements: Map<Sprite, Placement>;
}

/** A sprite with its padding. */
type Item = { sprite: Sprite & { text?: string }; width: number; height: number };

const powerOfTwoFrom = (length: number) => 2 ** (32 - Math.clz32(length - 1));
const powerOfTwoWithin = (length: number) => 2 ** (31 - Math.clz32(length));

/** The greatest width and height that the options allow. */
export function greatestPage({ pageSize = 2048, powerOfTwo, square }: ExportOptions): number[] {
  const sides = typeof pageSize === 'number' ? [pageSize, pageSize] : pageSize;
  return sides
    .map((side) => (square ? Math.min(...sides) : side))
    .map((side) => (powerOfTwo ? powerOfTwoWithin(side) : side));
}

/** The least width and height, from those given, that the options allow. */
export function pageSides(width: number, height: number, { powerOfTwo, square }: ExportOptions): number[] {
  const sides = [width, height].map((side) => (powerOfTwo ? powerOfTwoFrom(side) : side));
  return sides.map((side) => (square ? Math.max(...sides) : side));
}

/**
 * Puts each item, tallest first, on the first shelf with room. Glyphs differ little in height, so this packs
 * about as tightly as MaxRects, whose time grows with the square of their number.
 */
function shelve(items: Item[], pageWidth: number, pageHeight: number, spacing: number): Packing {
  const packing: Packing = { width: 1, height: 1, pages: 1, placements: new Map() };
  const narrowest = items.reduce((min, item) => Math.min(min, item.width), pageWidth);
  const open: Placement[] = [];
  let nextY = 0;
  for (const { sprite, width, height } of items) {
    let shelf = open.find(({ x }) => x + width <= pageWidth);
    if (!shelf) {
      if (nextY + height > pageHeight) [nextY, packing.pages] = [0, packing.pages + 1];
      shelf = { page: packing.pages - 1, x: 0, y: nextY };
      open.push(shelf);
      nextY += height + spacing;
    }
    packing.placements.set(sprite, { ...shelf });
    packing.width = Math.max(packing.width, shelf.x + width);
    packing.height = Math.max(packing.height, shelf.y + height);
    shelf.x += width + spacing;
    if (shelf.x + narrowest > pageWidth) open.splice(open.indexOf(shelf), 1);
  }
  return packing;
}

/** The smallest single page that is found, or else as many of the greatest size as it takes. */
export function packPages(sprites: Item['sprite'][], options: ExportOptions): Packing {
  const { padding = 0, spacing = 1, powerOfTwo } = options;
  const [maxWidth, maxHeight] = greatestPage(options);

  const items = sprites
    .map((sprite) => ({ sprite, width: sprite.width + 2 * padding, height: sprite.height + 2 * padding }))
    .sort((a, b) => b.height - a.height || b.width - a.width);
  let area = 0;
  let widest = 1;
  for (const { sprite, width, height } of items) {
    if (width > maxWidth || height > maxHeight) {
      throw new RangeError(
        `The glyph for ${JSON.stringify(sprite.text)} needs ${width}×${height} px, and pages are at most ${maxWidth}×${maxHeight}; raise the page size`,
      );
    }
    area += (width + spacing) * (height + spacing);
    widest = Math.max(widest, width);
  }

  const packAt = (pageWidth: number): Packing => {
    const packing = shelve(
      items,
      Math.min(maxWidth, powerOfTwo ? powerOfTwoFrom(pageWidth) : pageWidth),
      maxHeight,
      spacing,
    );
    const [width, height] = pageSides(packing.width, packing.height, options);
    return { ...packing, width, height };
  };
  const widths = [0.95, 1, 1.05, 1.1, 1.2].map((factor) => Math.ceil(Math.sqrt(area) * factor));
  const packings = [...widths.filter((width) => width < maxWidth), maxWidth].map((width) =>
    packAt(Math.max(widest, width)),
  );
  // The longer side counts too, since a GPU limits sides: a thin strip wins only if nothing else fits.
  const cost = ({ width, height }: Packing) => width * height + Math.max(width, height) ** 2 / 8;
  return packings.sort((a, b) => a.pages - b.pages || cost(a) - cost(b))[0];
}
