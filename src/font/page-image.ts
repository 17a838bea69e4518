import type { RgbaImage, Sprite } from './model.js';
import { totalArea } from './sprite.js';

/** Its data is over a plain `ArrayBuffer`, as `ImageData` asks, in words that older TypeScript knows too. */
export interface AtlasImage extends RgbaImage {
  data: ReturnType<Uint8ClampedArray['slice']>;
}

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
  const side = Math.ceil(Math.sqrt(totalArea(sprites)));
  const width = sprites.reduce((most, sprite) => Math.max(most, sprite.width), side || 1);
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

/**
 * Calls `visit` for each byte of each sprite, with that byte's offset in the page's RGBA.
 * Coverage is the alpha there.
 */
function eachByte(
  { width, places }: PageLayout,
  visit: (sprite: Sprite, index: number, offset: number) => void,
) {
  for (const [sprite, [x, y]] of places) {
    const step = sprite.isColor ? 1 : 4;
    for (let row = 0, index = 0; row < sprite.height; row++) {
      const start = ((y + row) * width + x) * 4;
      for (let byte = step - 1; byte < sprite.width * 4; byte += step) visit(sprite, index++, start + byte);
    }
  }
}

/** The page as a picture. Coverage becomes the alpha of white, ready to be tinted by multiplying. */
export function drawPage(layout: PageLayout): AtlasImage {
  const { width, height } = layout;
  const data = new Uint8ClampedArray(width * height * 4);
  eachByte(layout, ({ isColor, pixels }, index, offset) => {
    data[offset] = (pixels as Uint8Array)[index];
    if (data[offset] && !isColor) data.fill(255, offset - 3, offset);
  });
  return { width, height, data };
}

/** The reverse of `drawPage`: gives each sprite its pixels. */
export function cutPage(layout: PageLayout, data: Uint8Array): void {
  eachByte(layout, (sprite, index, offset) => {
    sprite.pixels ??= new Uint8Array(sprite.width * sprite.height * (sprite.isColor ? 4 : 1));
    sprite.pixels[index] = data[offset];
  });
}
