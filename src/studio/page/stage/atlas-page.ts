/** An atlas page as the runtime lays it out, with the glyph that each box belongs to. */
import { decodeFont } from '../../../font/font-decoder.js';
import { type FontData, pagesOf } from '../../../font/font-encoder.js';
import type { FontProperties } from '../../../font/font-properties.js';
import type { Glyph } from '../../../font/model.js';
import { drawPage, layOutPage } from '../../../font/page-image.js';
import { inkedSprites } from '../../../font/sprite.js';
import { atSize } from '../../../formats/writing/rasterize-font.js';
import type { Rectangle } from './pixel-view.js';

export interface AtlasBox extends Rectangle {
  glyph: Glyph;
  isOutline: boolean;
}

export interface AtlasPage {
  image: ImageData;
  /** In reading order. */
  boxes: AtlasBox[];
  /** The fraction of the page that the boxes cover. */
  fullness: number;
}

/** Decodes that page alone, and rasterizes a scalable one. `color` is for the glyphs that have none of their own. */
export function readAtlasPage(
  { metrics, atlases }: FontData,
  properties: FontProperties,
  page: number,
  color: string,
): AtlasPage {
  const font = decodeFont({ metrics, atlases: [atlases[page]] });
  const { glyphs } = atSize({ ...font, glyphs: pagesOf(font)[page] }, properties);
  const layout = layOutPage(inkedSprites(glyphs));
  const { width, height, data } = drawPage(layout);
  const rgb = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  const boxes: AtlasBox[] = [];
  for (const glyph of glyphs) {
    for (const sprite of inkedSprites([glyph])) {
      const [x, y] = layout.places.get(sprite) as [number, number];
      boxes.push({ x, y, width: sprite.width, height: sprite.height, glyph, isOutline: sprite !== glyph });
      for (let i = 0; !sprite.isColor && i < sprite.width * sprite.height; i++) {
        data.set(rgb, ((y + Math.floor(i / sprite.width)) * width + x + (i % sprite.width)) * 4);
      }
    }
  }
  return {
    image: new ImageData(data as ImageDataArray, width, height),
    boxes: boxes.sort((a, b) => a.y - b.y || a.x - b.x),
    fullness: boxes.reduce((sum, box) => sum + box.width * box.height, 0) / (width * height),
  };
}

/** The page's shelves with `gap` pixels between the boxes, which makes single glyphs easier to tell. */
export function spreadOut(boxes: AtlasBox[], gap: number): Rectangle[] {
  let [row, column] = [0, 0];
  return boxes.map(({ x, y, width, height }, index) => {
    if (index) [row, column] = y === boxes[index - 1].y ? [row, column + 1] : [row + 1, 0];
    return { x: x + column * gap, y: y + row * gap, width, height };
  });
}
