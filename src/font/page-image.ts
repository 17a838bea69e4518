import type { RgbaImage, Sprite } from './model.js';

export interface PageLayout {
  width: number;
  height: number;
  /** The top left corner of each sprite on the page. */
  places: Map<Sprite, [x: number, y: number]>;
}

/**
 * Where sprites lie when a page is seen as a picture: on shelves, tallest first, with no gaps.
 * It follows from the metrics alone, so no file stores it, and the rule is part of the asset format.
 */
export function layOutPage(sprites: readonly Sprite[]): PageLayout {
  let area = 0;
  let width = 1;
  for (const sprite of sprites) {
    area += sprite.width * sprite.height;
    width = Math.max(width, sprite.width);
  }
  width = Math.max(width, Math.ceil(Math.sqrt(area)));

  const places: PageLayout['places'] = new Map();
  let x = 0;
  let y = 0;
  let height = 1;
  for (const sprite of [...sprites].sort((a, b) => b.height - a.height)) {
    if (x + sprite.width > width) [x, y] = [0, height];
    places.set(sprite, [x, y]);
    x += sprite.width;
    height = Math.max(height, y + sprite.height);
  }
  return { width, height, places };
}

/** Calls `visit` with each pixel's index in its sprite and its byte offset in the page's RGBA. */
function eachPixel(
  { width, places }: PageLayout,
  visit: (sprite: Sprite, index: number, offset: number) => void,
) {
  for (const [sprite, [x, y]] of places) {
    for (let index = 0; index < sprite.width * sprite.height; index++) {
      visit(sprite, index, ((y + Math.floor(index / sprite.width)) * width + x + (index % sprite.width)) * 4);
    }
  }
}

/** The page as a picture. Coverage becomes the alpha of white, ready to be tinted by multiplying. */
export function drawPage(layout: PageLayout): RgbaImage & { data: Uint8ClampedArray } {
  const data = new Uint8ClampedArray(layout.width * layout.height * 4);
  eachPixel(layout, ({ isColor, pixels = [] }, index, offset) => {
    if (isColor)
      for (let channel = 0; channel < 4; channel++) data[offset + channel] = pixels[index * 4 + channel];
    else if (pixels[index]) data.fill(255, offset, offset + 3)[offset + 3] = pixels[index];
  });
  return { width: layout.width, height: layout.height, data };
}

/** The reverse of `drawPage`: gives each sprite its pixels. */
export function cutPage(layout: PageLayout, data: Uint8Array): void {
  eachPixel(layout, (sprite, index, offset) => {
    if (!index) sprite.pixels = new Uint8Array(sprite.width * sprite.height * (sprite.isColor ? 4 : 1));
    const pixels = sprite.pixels as Uint8Array;
    if (sprite.isColor)
      for (let channel = 0; channel < 4; channel++) pixels[index * 4 + channel] = data[offset + channel];
    else pixels[index] = data[offset + 3];
  });
}
